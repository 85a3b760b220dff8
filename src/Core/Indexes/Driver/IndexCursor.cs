using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// A cursor in an index's text, whose positions are characters. A move is a bisection in the table of records.
/// </summary>
internal sealed class IndexCursor(IndexText text, IndexPlaces places) : RecordCursor(text.IsAscii)
{
    private long _record;
    private byte[] _letters = [];

    public IndexCursor(IndexText text)
        : this(text, new IndexPlaces(text))
    {
    }

    public override long Number => text.Records.NumberOf(Segment, _record);

    public override TextOrigin Origin => text.Records.OriginOf(Segment);

    private int Segment => text.Records.SegmentOf(_record);

    [MethodImpl(Kernel.Hot)]
    public override long ColumnOf(long position) => UnitsIn(Start, position);

    [MethodImpl(Kernel.Hot)]
    public override void CopyLetters(long start, long end, Span<byte> utf8) =>
        text.CopyLetters(start, (int)(end - start), utf8);

    public override ReadOnlySpan<byte> Before(long position, int characters) =>
        Read(Math.Max(0, position - characters), position);

    public override ReadOnlySpan<byte> After(long position, int characters) =>
        Read(position, Math.Min(text.Length, position + characters));

    public override bool TryMoveToNext() => _record + 1 < text.Records.EndOfSegment(Segment) && MoveTo(Last + 1);

    public override bool TryMoveToPrevious() =>
        _record > 0 && text.Records.SegmentOf(_record - 1) == Segment && MoveTo(First - 1);

    [MethodImpl(Kernel.Hot)]
    public override ReadOnlySpan<byte> Read(long start, long end)
    {
        Span<byte> letters = Scratch.Reserve(ref _letters, BytesIn(start, end));
        CopyLetters(start, end, letters);
        return letters;
    }

    [MethodImpl(Kernel.Hot)]
    public override MatchPlace Describe(out ByteRange sharedLine)
    {
        MatchPlace place = places.Of(_record, Segment);
        sharedLine = new ByteRange(0, place.SharedLines?.Length ?? 0);
        return place;
    }

    [MethodImpl(Kernel.Hot)]
    public override void Prefetch(long position) => text.PrefetchLetters(position);

    [MethodImpl(Kernel.Hot)]
    protected override void Enter(long position)
    {
        _record = text.Records.RecordAt(position);
        First = Start = text.Records.StartOf(_record);
        Last = End = text.Records.EndOf(_record);
    }

    protected override long CountBytes(long start, long end) => text.ByteCount(start, end - start);

    protected override long CountUnits(long start, long end) => text.UnitCount(start, end - start);
}
