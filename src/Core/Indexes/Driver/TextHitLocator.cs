using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Makes match batches of hits in an index's text, with copies of the letters that they show. Threads share it.</summary>
internal sealed class TextHitLocator(IndexText text, PatternSet? patterns)
{
    /// <summary>A longer line is copied once for the whole search, however many patterns and batches hit it.</summary>
    private const int LongestCopiedLine = 1024;
    private const int CachedPlaces = 1024;
    private const int PrefetchDistance = 8;

    private readonly ConcurrentDictionary<long, Lazy<MatchPlace>> _longLines = [];
    private readonly CachedPlace?[] _places = new CachedPlace?[CachedPlaces];

    /// <summary>Takes as many of the hits as fit in one batch.</summary>
    [MethodImpl(Kernel.Hot)]
    public MatchBatch Locate(ReadOnlySpan<TextHit> hits)
    {
        var builder = new MatchBatchBuilder(patterns);
        var record = new RecordFinder(text.Records);
        MatchPlace? place = null;
        MatchRow row = default;

        // The batch's text ends with the positions from keptStart to keptEnd, so overlapping values are stored once.
        // One that lies within them still fits when the text is full.
        long keptStart = 0, keptEnd = 0;
        int keptOffset = 0;
        for (int i = 0; i < hits.Length && (!builder.IsFull || (builder.HasRoomForRow && hits[i].Start >= keptStart && hits[i].End <= keptEnd)); i++)
        {
            TextHit hit = hits[i];
            text.PrefetchLetters(hits[Math.Min(i + PrefetchDistance, hits.Length - 1)].Start);
            bool isNewRecord = record.MoveTo(hit.Start);
            if (isNewRecord)
            {
                int segment = text.Records.SegmentOf(record.Record);
                MatchPlace next = PlaceOf(segment, record);
                row.Place = ReferenceEquals(next, place) ? row.Place : builder.AddPlace(next);
                row.LineNumber = text.Records.NumberOf(segment, record.Record);
                row.Line = new ByteRange(0, next.SharedLines?.Length ?? 0);
                place = next;
            }

            if (isNewRecord && place is { Origin.Kind: RecordKind.Lines, SharedLines: null })
            {
                (keptStart, keptEnd, keptOffset) = (record.Start, record.End, builder.TextLength);
                row.Line = Keep(builder, keptStart, keptEnd);
            }
            else if (hit.Start < keptStart || hit.Start > keptEnd)
            {
                (keptStart, keptEnd, keptOffset) = (hit.Start, hit.Start, builder.TextLength);
            }

            if (hit.End > keptEnd)
            {
                Keep(builder, keptEnd, hit.End);
                keptEnd = hit.End;
            }

            row.Value = new ByteRange(keptOffset + BytesIn(keptStart, hit.Start), BytesIn(hit.Start, hit.End));
            row.Start = text.UnitCount(record.Start, hit.Start - record.Start) + 1;
            row.Length = (int)text.UnitCount(hit.Start, hit.Length);
            row.Variant = hit.Variant;
            row.Distance = hit.Distance;
            row.EarlierStarts = hit.EarlierStarts;
            builder.Add(row);
        }

        return builder.Build();
    }

    [MethodImpl(Kernel.Inline)]
    private int BytesIn(long start, long end) => checked((int)(text.IsAscii ? end - start : text.ByteCount(start, end - start)));

    [MethodImpl(Kernel.Inline)]
    private ByteRange Keep(MatchBatchBuilder builder, long start, long end)
    {
        text.CopyLetters(start, (int)(end - start), builder.Reserve(BytesIn(start, end), out ByteRange range));
        return range;
    }

    [MethodImpl(Kernel.Hot)]
    private MatchPlace PlaceOf(int segment, RecordFinder record)
    {
        TextOrigin origin = text.Records.OriginOf(segment);
        bool isLine = origin.Kind == RecordKind.Lines;
        if (isLine && record.End - record.Start > LongestCopiedLine)
        {
            return LongLine(origin, record.Start, record.End);
        }

        // Short lines share their segment's place.
        long key = isLine ? ~(long)segment : record.Record;
        ref CachedPlace? slot = ref _places[key & (CachedPlaces - 1)];
        return slot is { } cached && cached.Key == key
            ? cached.Place
            : (slot = new CachedPlace(key, isLine ? new MatchPlace(origin) : text.PlaceOf(record.Record))).Place;
    }

    private MatchPlace LongLine(TextOrigin origin, long start, long end) => _longLines.GetOrAdd(start, _ => new Lazy<MatchPlace>(() =>
    {
        byte[] line = new byte[BytesIn(start, end)];
        text.CopyLetters(start, (int)(end - start), line);
        return new MatchPlace(origin, SharedLines: line);
    })).Value;

    private sealed record CachedPlace(long Key, MatchPlace Place);
}
