using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>
/// What an engine finds: a stretch of the searched text, in that text's <i>positions</i>. Those are bytes in a block
/// and characters in an index, and only a <see cref="RecordCursor"/> needs to know which. Hits compare in text order.
/// </summary>
internal readonly record struct Hit : IComparable<Hit>
{
    // An index has fewer than 2^32 positions, and small hits sort faster.
    private readonly uint _start;

    [MethodImpl(Kernel.Inline)]
    public Hit(long start, int length, int variant, int distance = 0)
    {
        _start = (uint)start;
        Length = length;
        Variant = variant;
        Distance = distance;
    }

    public long Start
    {
        get => _start;
        init => _start = (uint)value;
    }

    public int Length { get; init; }

    /// <summary>The position after the last letter.</summary>
    public long End => Start + Length;

    /// <summary>The pattern and strand, as <see cref="Text.PatternSet"/> numbers them.</summary>
    public int Variant { get; init; }

    /// <summary>The number of errors: 0 outside approximate search.</summary>
    public int Distance { get; init; }

    /// <summary>Empty outside scaled search.</summary>
    public OuterRuns OuterRuns { get; init; }

    /// <summary>In a binary file only. No scaled search reads one, so this takes the room of the runs.</summary>
    public bool IsUtf16
    {
        get => OuterRuns.Bounding != 0;
        init => OuterRuns = new OuterRuns(value ? 1 : 0, 0);
    }

    [MethodImpl(Kernel.Inline)]
    public int CompareTo(Hit other)
    {
        if (_start != other._start)
        {
            return _start < other._start ? -1 : 1;
        }

        return Length != other.Length ? Length - other.Length : Variant - other.Variant;
    }
}

/// <summary>
/// What a scaled match must know of the text's runs at its two ends, which reach beyond its own letters.
/// </summary>
/// <param name="Bounding">
/// The length of the first run or, negated, of the last: whichever bounds the scale more.
/// </param>
/// <param name="EarlierStarts">How many positions before this one, in the first run, also start a match.</param>
internal readonly record struct OuterRuns(int Bounding, int EarlierStarts);
