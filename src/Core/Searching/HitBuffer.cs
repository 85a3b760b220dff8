using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>
/// Collects one scan's hits in pooled memory. Past its limit it drops them and says so, and the caller scans again in
/// smaller steps: that bounds memory without any engine knowing of it.
/// </summary>
internal sealed class HitBuffer(int limit = int.MaxValue) : IDisposable
{
    private const int LargestInsertionSort = 24;

    private Hit[] _hits = [];

    public int Count { get; private set; }

    public int Limit { get; set; } = limit;

    /// <summary>Hits were dropped. A scanner that sees this may return at once.</summary>
    public bool Overflowed { get; set; }

    public Span<Hit> Hits => _hits.AsSpan(0, Count);

    [MethodImpl(Kernel.Inline)]
    public void Add(Hit hit)
    {
        if (Count < _hits.Length || Grow())
        {
            _hits[Count++] = hit;
        }
    }

    public void Truncate(int count) => Count = count;

    public void Clear()
    {
        Count = 0;
        Overflowed = false;
    }

    /// <summary>Hits spread over a window, so one pass of bucketing by start leaves little to sort.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Sort()
    {
        Span<Hit> hits = Hits;
        int least = int.MaxValue, greatest = 0;
        bool sorted = true;
        for (int i = 0; i < hits.Length; i++)
        {
            least = Math.Min(least, hits[i].Start);
            greatest = Math.Max(greatest, hits[i].Start);
            sorted &= i == 0 || hits[i - 1].CompareTo(hits[i]) <= 0;
        }

        if (sorted)
        {
            return;
        }

        int shift = BitOperations.Log2((uint)((greatest - least) / hits.Length) + 1);
        int bucketCount = ((greatest - least) >> shift) + 1;
        int[] cursors = ArrayPool<int>.Shared.Rent(bucketCount + 1);
        Hit[] scattered = ArrayPool<Hit>.Shared.Rent(_hits.Length);
        Array.Clear(cursors, 0, bucketCount + 1);
        foreach (Hit hit in hits)
        {
            cursors[((hit.Start - least) >> shift) + 1]++;
        }

        for (int bucket = 1; bucket < bucketCount; bucket++)
        {
            cursors[bucket] += cursors[bucket - 1];
        }

        foreach (Hit hit in hits)
        {
            scattered[cursors[(hit.Start - least) >> shift]++] = hit;
        }

        for (int bucket = 0, start = 0; bucket < bucketCount; start = cursors[bucket++])
        {
            if (cursors[bucket] - start > 1)
            {
                SortBucket(scattered.AsSpan(start, cursors[bucket] - start));
            }
        }

        ArrayPool<int>.Shared.Return(cursors);
        Replace(scattered);
    }

    public void Dispose()
    {
        Replace([]);
        Clear();
    }

    [MethodImpl(Kernel.Hot)]
    private static void SortBucket(Span<Hit> hits)
    {
        if (hits.Length > LargestInsertionSort)
        {
            hits.Sort();
            return;
        }

        for (int i = 1; i < hits.Length; i++)
        {
            Hit hit = hits[i];
            int at = i;
            for (; at > 0 && hits[at - 1].CompareTo(hit) > 0; at--)
            {
                hits[at] = hits[at - 1];
            }

            hits[at] = hit;
        }
    }

    private bool Grow()
    {
        if (Count >= Limit)
        {
            Overflowed = true;
            return false;
        }

        Hit[] larger = ArrayPool<Hit>.Shared.Rent(Math.Max(Math.Min(1024, Limit), 2 * Count));
        Hits.CopyTo(larger);
        Replace(larger);
        return true;
    }

    private void Replace(Hit[] hits)
    {
        ArrayPool<Hit>.Shared.Return(_hits);
        _hits = hits;
    }
}
