using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>A match in positions of an index's text. One pattern's hits compare in the order of the output.</summary>
internal readonly record struct TextHit(uint Start, int Length, int Variant, int Distance, int EarlierStarts = 0) : IComparable<TextHit>
{
    public long End => (long)Start + Length;

    [MethodImpl(Kernel.Inline)]
    public int CompareTo(TextHit other) =>
        Start != other.Start ? Start.CompareTo(other.Start)
        : Length != other.Length ? Length - other.Length
        : Variant - other.Variant;
}

/// <summary>The record at a position, which is looked up only when the position leaves the last one.</summary>
internal struct RecordFinder(RecordTable records)
{
    public long Record { get; private set; } = -1;

    public long Start { get; private set; }

    /// <summary>The position of the blank after the record.</summary>
    public long End { get; private set; } = -1;

    /// <summary>True if the record has changed.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool MoveTo(long position)
    {
        if (position >= Start && position <= End)
        {
            return false;
        }

        Record = records.RecordAt(position);
        (Start, End) = (records.StartOf(Record), records.EndOf(Record));
        return true;
    }
}
