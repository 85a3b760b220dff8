using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Turns hits into match batches: finds each one's record and column, and copies the letters that it shows.
/// </summary>
internal sealed class HitLocator
{
    private const int PrefetchDistance = 8;

    private readonly RecordCursor _text;
    private readonly MatchBatchBuilder _batch;
    private MatchPlace? _place;
    private MatchRow _row;

    // The batch's text ends with these positions, from its offset _keptOffset on. So values that overlap are stored
    // once.
    private long _keptStart;
    private long _keptEnd;
    private int _keptOffset;

    private HitLocator(RecordCursor text, PatternSet? patterns)
    {
        _text = text;
        _batch = new MatchBatchBuilder(patterns);
    }

    /// <param name="text">The text that the hits lie in.</param>
    /// <param name="hits">In the order of the output.</param>
    /// <param name="patterns">Null for a job without patterns.</param>
    public static List<MatchBatch> Locate(RecordCursor text, ReadOnlySpan<Hit> hits, PatternSet? patterns)
    {
        var batches = new List<MatchBatch>();
        while (!hits.IsEmpty)
        {
            MatchBatch batch = LocateFirst(text, hits, patterns);
            batches.Add(batch);
            hits = hits[batch.Rows.Length..];
        }

        return batches;
    }

    /// <summary>Takes as many of the hits as fit in one batch.</summary>
    [MethodImpl(Kernel.Hot)]
    public static MatchBatch LocateFirst(RecordCursor text, ReadOnlySpan<Hit> hits, PatternSet? patterns)
    {
        var locator = new HitLocator(text, patterns);
        for (int i = 0; i < hits.Length && locator.HasRoomFor(hits[i]); i++)
        {
            if (i + PrefetchDistance < hits.Length)
            {
                text.Prefetch(hits[i + PrefetchDistance].Start);
            }

            locator.Add(hits[i]);
        }

        return locator._batch.Build();
    }

    /// <summary>
    /// A long line or value fills a batch by itself. A new batch for each hit in it would copy it each time.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private bool HasRoomFor(in Hit hit) =>
        !_batch.IsFull || (_batch.HasRoomForRow && hit.Start >= _keptStart && hit.Start < _keptEnd);

    [MethodImpl(Kernel.Inline)]
    private void Add(in Hit hit)
    {
        if (_text.MoveTo(hit.Start) || _place is null)
        {
            BeginRecord();
        }

        if (hit.Start < _keptStart || hit.Start > _keptEnd)
        {
            BeginKeepingAt(hit.Start);
        }

        if (hit.End > _keptEnd)
        {
            KeepUpTo(hit.End);
        }

        int offset = _keptOffset + _text.BytesIn(_keptStart, hit.Start);
        _row.Value = new ByteRange(offset, _text.BytesIn(hit.Start, hit.End));
        _row.Start = _text.ColumnOf(hit.Start) + 1;
        _row.Length = (int)_text.UnitsIn(hit.Start, hit.End);
        _row.Variant = hit.Variant;
        _row.Distance = hit.Distance;
        _row.OuterRuns = hit.OuterRuns;
        _row.IsUtf16 = hit.IsUtf16 && _place!.Origin.Kind == RecordKind.Bytes;
        _batch.Add(_row);
    }

    [MethodImpl(Kernel.Hot)]
    private void BeginRecord()
    {
        MatchPlace place = _text.Describe(out _row.Line);
        if (!ReferenceEquals(place, _place))
        {
            _place = place;
            _row.Place = _batch.AddPlace(place);
        }

        _row.RecordNumber = _text.Number;
        if (place is { Origin: { Kind: RecordKind.Lines, Document: null }, SharedLines: null })
        {
            BeginKeepingAt(_text.Start);
            _row.Line = KeepUpTo(_text.End);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void BeginKeepingAt(long position)
    {
        _keptStart = position;
        _keptEnd = position;
        _keptOffset = _batch.TextLength;
    }

    [MethodImpl(Kernel.Inline)]
    private ByteRange KeepUpTo(long end)
    {
        _text.CopyLetters(_keptEnd, end, _batch.Reserve(_text.BytesIn(_keptEnd, end), out ByteRange range));
        _keptEnd = end;
        return range;
    }
}
