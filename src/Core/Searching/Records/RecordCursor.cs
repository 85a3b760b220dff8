using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// The searched text as everything after the engines sees it, whether it is a block or an index's text. The cursor
/// stands in one record, and turns positions into columns and letters. One thread owns it.
/// </summary>
internal abstract class RecordCursor(bool isAscii)
{
    /// <summary>The position of the record's first letter.</summary>
    public long Start { get; protected set; }

    /// <summary>The position after the record's last letter.</summary>
    public long End { get; protected set; }

    /// <summary>The record's number in its origin, from 1: a line number or an ordinal.</summary>
    public abstract long Number { get; }

    public abstract TextOrigin Origin { get; }

    /// <summary>Every position is one byte of UTF-8 and one UTF-16 unit.</summary>
    protected bool IsAscii => isAscii;

    /// <summary>
    /// The first position that belongs to the record. Only in a ring does it differ from <see cref="Start"/>.
    /// </summary>
    public long First { get; protected set; }

    /// <summary>The position of the separator that follows the record; -1 before the first move.</summary>
    public long Last { get; protected set; } = -1;

    /// <summary>
    /// The record is circular, and its letters go on beyond <see cref="Start"/> and <see cref="End"/>.
    /// </summary>
    public bool IsRing => First != Start;

    /// <summary>Goes to the record that a position lies in or ends. True if that is another record.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool MoveTo(long position)
    {
        if (position >= First && position <= Last)
        {
            return false;
        }

        Enter(position);
        return true;
    }

    /// <summary>
    /// Goes to the next record of the same origin. False, without a move, if the cursor cannot reach one.
    /// </summary>
    public abstract bool TryMoveToNext();

    public abstract bool TryMoveToPrevious();

    /// <summary>As it was written.</summary>
    public string ReadRecord() => Origin.Document?.Text ?? Encoding.UTF8.GetString(Read(Start, End));

    /// <summary>The record as a user gets it: a line as a string, or a <see cref="SequenceRecord"/>.</summary>
    public object ToObject() => Origin.Kind == RecordKind.Lines ? ReadRecord() : ReadSequence();

    /// <summary>The letters of a range as UTF-8, valid until the next call.</summary>
    public abstract ReadOnlySpan<byte> Read(long start, long end);

    /// <summary>The size of a range as UTF-8.</summary>
    [MethodImpl(Kernel.Inline)]
    public int BytesIn(long start, long end) => checked((int)(isAscii ? end - start : CountBytes(start, end)));

    /// <summary>The size of a range in UTF-16 units.</summary>
    [MethodImpl(Kernel.Inline)]
    public long UnitsIn(long start, long end) => isAscii ? end - start : CountUnits(start, end);

    /// <summary>The UTF-16 units of the record that come before a position in it.</summary>
    public abstract long ColumnOf(long position);

    /// <summary>Fills <see cref="BytesIn"/> bytes with the letters as they were written.</summary>
    public abstract void CopyLetters(long start, long end, Span<byte> utf8);

    /// <summary>
    /// The UTF-8 that ends at a position: so many characters or more, if the text has them. It may hold separators, and
    /// is valid until the next call.
    /// </summary>
    public abstract ReadOnlySpan<byte> Before(long position, int characters);

    /// <summary>Likewise, the UTF-8 that starts at a position.</summary>
    public abstract ReadOnlySpan<byte> After(long position, int characters);

    /// <summary>
    /// What the record's matches share. Records that need no place of their own give the same object.
    /// </summary>
    /// <param name="sharedLine">
    /// Where the record is in <see cref="MatchPlace.SharedLines"/>, if the place has those.
    /// </param>
    public abstract MatchPlace Describe(out ByteRange sharedLine);

    /// <summary>Says that the letters at a position will be read soon.</summary>
    public virtual void Prefetch(long position)
    {
    }

    protected virtual SequenceRecord ReadSequence() =>
        new(Describe(out _).RecordName!, string.Empty, ReadRecord(), quality: null, Origin.Path, Origin.Alphabet)
        {
            Entry = Origin.Entry,
        };

    /// <summary>Sets the four positions of the record that holds <paramref name="position"/>.</summary>
    protected abstract void Enter(long position);

    protected abstract long CountBytes(long start, long end);

    protected abstract long CountUnits(long start, long end);
}
