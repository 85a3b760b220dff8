using System.Numerics;
using StringIndex.Primitives;

namespace StringIndex.Tests.Indexes.CacheOblivious;

/// <summary>
/// A static Y-fast trie, as a yardstick. Every 16th value enters an X-fast trie: a hash table for each length of
/// prefix, half full, whose entries hold the first and last such value below them. A search halves the range of lengths
/// and then reads one bucket.
/// </summary>
internal sealed class YFastTrie
{
    private const int BucketLength = 16;

    private readonly LargeArray<uint> _values;
    private readonly LargeArray<(uint PrefixPlusOne, int First, int Last)>[] _levels;

    public YFastTrie(uint[] values, int bits, MemoryArena memory)
    {
        _values = memory.Copy<uint>(values);
        _levels = new LargeArray<(uint, int, int)>[bits + 1];
        for (int length = 0; length <= bits; length++)
        {
            IEnumerable<int> buckets = Enumerable.Range(0, (values.Length + BucketLength - 1) / BucketLength);
            IGrouping<uint, int>[] prefixes =
                [.. buckets.GroupBy(bucket => values[bucket * BucketLength] >> (bits - length))];
            _levels[length] =
                memory.Allocate<(uint, int, int)>(BitOperations.RoundUpToPowerOf2(2 * (uint)prefixes.Length));
            foreach (IGrouping<uint, int> prefix in prefixes)
            {
                long slot = SlotOf(length, prefix.Key, default(NoMeter));
                _levels[length][slot] = (prefix.Key + 1, prefix.First(), prefix.Last());
            }
        }
    }

    public long CountBelow(uint value, PageMeter meter)
    {
        int bits = _levels.Length - 1, known = 0;
        for (int most = bits; known < most;)
        {
            int length = (known + most + 1) / 2;
            long slot = SlotOf(length, value >> (bits - length), meter);
            if (_levels[length][slot].PrefixPlusOne != 0)
            {
                known = length;
            }
            else
            {
                most = length - 1;
            }
        }

        (_, int first, int last) = _levels[known][SlotOf(known, value >> (bits - known), meter)];
        bool turnsLeft = known < bits && ((value >> (bits - known - 1)) & 1) == 0;
        long below = BucketLength * (turnsLeft ? Math.Max(first - 1, 0) : last);
        while (below < _values.Length && meter.Read(_values, below) < value)
        {
            below++;
        }

        return below;
    }

    private long SlotOf<TMeter>(int length, uint prefix, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        long mask = _levels[length].Length - 1, slot = (long)((prefix * 0x9E3779B97F4A7C15) >> 33) & mask;
        while (meter.Read(_levels[length], slot).PrefixPlusOne is > 0 and uint stored && stored != prefix + 1)
        {
            slot = (slot + 1) & mask;
        }

        return slot;
    }
}
