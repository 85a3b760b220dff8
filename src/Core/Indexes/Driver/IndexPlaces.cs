using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// The places of an index's records, remembered for one search, since every pattern comes back to the same ones.
/// Threads share it.
/// </summary>
internal sealed class IndexPlaces(IndexText text)
{
    /// <summary>
    /// A longer line is copied once for the whole search, and not into each batch that has a match in it.
    /// </summary>
    private const int LongestCopiedLine = 1024;
    private const int CacheSize = 1024;

    private readonly ConcurrentDictionary<long, Lazy<MatchPlace>> _longLines = [];
    private readonly Entry?[] _cache = new Entry?[CacheSize];

    [MethodImpl(Kernel.Hot)]
    public MatchPlace Of(long record, int segment)
    {
        TextOrigin origin = text.Records.OriginOf(segment);
        bool isLine = origin.Kind == RecordKind.Lines;
        if (isLine && text.Records.EndOf(record) - text.Records.StartOf(record) > LongestCopiedLine)
        {
            return OfLongLine(record, origin);
        }

        // Short lines share their segment's place. Its key is negative, to differ from every sequence's.
        long key = isLine ? -1L - segment : record;
        ref Entry? slot = ref _cache[key & (CacheSize - 1)];
        Entry? entry = slot;
        if (entry is null || entry.Key != key)
        {
            entry = new Entry(key, isLine ? new MatchPlace(origin) : text.PlaceOf(record));
            slot = entry;
        }

        return entry.Place;
    }

    private MatchPlace OfLongLine(long record, TextOrigin origin)
    {
        var place = new Lazy<MatchPlace>(() => new MatchPlace(origin, SharedLines: Copy(record)));
        return _longLines.GetOrAdd(record, place).Value;
    }

    private byte[] Copy(long record)
    {
        long start = text.Records.StartOf(record);
        long count = text.Records.EndOf(record) - start;
        byte[] line = new byte[checked((int)text.ByteCount(start, count))];
        text.CopyLetters(start, (int)count, line);
        return line;
    }

    private sealed record Entry(long Key, MatchPlace Place);
}
