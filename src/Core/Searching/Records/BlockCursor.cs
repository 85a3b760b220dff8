using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// A cursor in a block, whose positions are bytes. A move costs its distance, since it counts the separators passed.
/// </summary>
/// <param name="block">The text.</param>
/// <param name="isUnrolled">
/// The block comes from <see cref="Rings.Unroll"/>. A record is then the middle one of its copies.
/// </param>
internal class BlockCursor(TextBlock block, bool isUnrolled) : RecordCursor(block.IsAscii)
{
    private int _recordIndex;
    private MatchPlace? _sharedPlace;

    // The last column asked for. The next is counted on from it, so a long line is decoded once and not once a hit.
    private long _knownPosition;
    private long _knownColumn;

    public TextBlock Block => block;

    public override long Number => block.FirstRecordNumber + _recordIndex;

    public override TextOrigin Origin => block.Origin;

    /// <summary>A cursor for another thread, which need not count its way to the position again.</summary>
    public BlockCursor CopyAt(long position)
    {
        if (position > 0)
        {
            MoveTo(position);
            CountColumnsTo(position);
        }

        return (BlockCursor)MemberwiseClone();
    }

    [MethodImpl(Kernel.Hot)]
    public override long ColumnOf(long position)
    {
        CountColumnsTo(position);
        return _knownColumn;
    }

    [MethodImpl(Kernel.Hot)]
    public override void CopyLetters(long start, long end, Span<byte> utf8) =>
        block.Bytes[(int)start..(int)end].CopyTo(utf8);

    public override bool TryMoveToNext() => Last + 1 < block.Length && MoveTo(Last + 1);

    public override bool TryMoveToPrevious() => First > 0 && MoveTo(First - 1);

    public override ReadOnlySpan<byte> Read(long start, long end) => block.Bytes[(int)start..(int)end];

    public override ReadOnlySpan<byte> Before(long position, int characters) => block.Bytes[..(int)position];

    public override ReadOnlySpan<byte> After(long position, int characters) => block.Bytes[(int)position..];

    [MethodImpl(Kernel.Hot)]
    public override MatchPlace Describe(out ByteRange sharedLine)
    {
        sharedLine = new ByteRange((int)Start, (int)(End - Start));
        if (Origin.Kind == RecordKind.Bytes)
        {
            return _sharedPlace ??= new MatchPlace(Origin) { Unfinished = static () => null };
        }

        if (Origin.Kind == RecordKind.Lines)
        {
            // A pooled buffer is used again, so matches cannot keep it.
            return _sharedPlace ??= new MatchPlace(Origin, SharedLines: block.IsPooled ? null : block.Buffer);
        }

        bool isLastInBlock = Last == block.Length - 1;
        return new MatchPlace(Origin, Encoding.UTF8.GetString(block.Names![_recordIndex]))
        {
            Length = UnitsBeforeBlock + UnitsIn(Start, End),
            Unfinished = isLastInBlock ? block.LengthOfUnfinished : null,
        };
    }

    [MethodImpl(Kernel.Hot)]
    protected override SequenceRecord ReadSequence() => block.Frames is { } frames
        ? new SequenceRecord(frames.Around(_recordIndex, Read(Start, End)), Origin.Path, Origin.Alphabet)
        {
            Entry = Origin.Entry,
        }
        : base.ReadSequence();

    [MethodImpl(Kernel.Hot)]
    protected override void Enter(long position)
    {
        ReadOnlySpan<byte> bytes = block.Bytes;
        if (Origin.Kind == RecordKind.Bytes)
        {
            // The separator's byte may stand anywhere in a binary file, and ends nothing.
            Last = End = bytes.Length - 1;
            _knownColumn = UnitsBeforeBlock;
            return;
        }

        int offset = (int)position;
        if (position > Last)
        {
            _recordIndex += bytes[(int)Math.Max(Last, 0)..offset].Count(TextBlock.Separator);
        }
        else
        {
            _recordIndex -= bytes[offset..(int)First].Count(TextBlock.Separator);
        }

        First = bytes[..offset].LastIndexOf(TextBlock.Separator) + 1;
        Last = offset + bytes[offset..].IndexOf(TextBlock.Separator);
        long outerCopy = isUnrolled ? (Last - First) / Rings.Copies : 0;
        Start = First + outerCopy;
        End = Last - outerCopy;
        _knownPosition = Start;
        _knownColumn = UnitsBeforeBlock;
    }

    protected override long CountBytes(long start, long end) => end - start;

    protected override long CountUnits(long start, long end) =>
        Encoding.UTF8.GetCharCount(block.Buffer, (int)start, (int)(end - start));

    /// <summary>Above 0 if the record began in an earlier section.</summary>
    private long UnitsBeforeBlock => _recordIndex == 0 ? block.FirstRecordOffset : 0;

    [MethodImpl(Kernel.Inline)]
    private void CountColumnsTo(long position)
    {
        _knownColumn += position >= _knownPosition
            ? UnitsIn(_knownPosition, position)
            : -UnitsIn(position, _knownPosition);
        _knownPosition = position;
    }
}
