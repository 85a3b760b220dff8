using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace StringIndex.Primitives;

/// <summary>
/// Sorts one group of valleys at a time, in a cache. Each round fetches the next key of every valley that is still
/// level with another, and sorts by it. Pivots are drawn at random, so no text is slow every time. Any
/// suffixes may stand in for the valleys.
/// </summary>
internal sealed unsafe class ValleyGroupSorter(ValleyText text, ITiedGroups ties, int capacity, Execution execution)
    : IDisposable
{
    /// <summary>An item, and half a run in each of two lists.</summary>
    public const int BytesPerValley = 24;

    private const int LargestSmallSort = 1 << ValleyText.SpareKeyBits;
    private const int Ahead = 32;

    private readonly LargeArray<Item> _items = LargeArray<Item>.Allocate(capacity);
    private readonly LargeArray<Run> _runs = LargeArray<Run>.Allocate(capacity);
    private ulong _random = (ulong)Random.Shared.NextInt64();

    [MethodImpl(Kernel.Inline)]
    public static ulong Median(ulong a, ulong b, ulong c) => Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));

    [MethodImpl(Kernel.Hot)]
    public void Sort(uint* suffixes, ValleyGroup group)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(group.Count, capacity);
        Item* items = _items.Pointer;
        uint* valleys = suffixes + group.First;
        for (long i = 0; i < group.Count; i++)
        {
            items[i].Valley = valleys[i];
        }

        // A run has two items or more, so each list fits in half the room.
        Run* runs = _runs.Pointer;
        Run* nextRuns = runs + (capacity / 2);
        runs[0] = new Run(0, (int)group.Count);
        int runCount = 1;
        for (long depth = group.Depth; runCount > 0; depth += ValleyText.KeyLetters)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            bool mayTie = depth >= ties.LeastDepth;
            int nextCount = 0;
            for (int i = 0; i < runCount; i++)
            {
                Run coming = runs[Math.Min(i + (Ahead / 4), runCount - 1)];
                PrefetchKeys(items + coming.First, Math.Min(coming.Count, Ahead), depth);
                Run run = runs[i];
                var level = new ValleyGroup(group.First + run.First, run.Count, depth);
                if (!mayTie || !ties.TryAdd(level, items[run.First].Valley))
                {
                    FetchKeys(items + run.First, run.Count, depth);
                    SortByKey(items + run.First, run.Count, least: 0);
                    nextCount += ListRuns(items, run, nextRuns + nextCount);
                }
            }

            Run* done = runs;
            runs = nextRuns;
            nextRuns = done;
            runCount = nextCount;
        }

        for (long i = 0; i < group.Count; i++)
        {
            valleys[i] = items[i].Valley;
        }
    }

    public void Dispose()
    {
        _items.Dispose();
        _runs.Dispose();
    }

    /// <summary>Lists the runs of equal keys within a sorted run, and returns their number.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int ListRuns(Item* items, Run sorted, Run* runs)
    {
        int count = 0;
        int end = sorted.First + sorted.Count;
        for (int i = sorted.First + 1; i < end; i++)
        {
            if (items[i].Key == items[i - 1].Key)
            {
                int first = i - 1;
                while (i < end && items[i].Key == items[first].Key)
                {
                    i++;
                }

                runs[count++] = new Run(first, i - first);
            }
        }

        return count;
    }

    /// <summary>Moves the keys below a bound to the front, with no branch on them. Returns their number.</summary>
    [MethodImpl(Kernel.Hot)]
    private static long Partition(Item* items, long count, ulong bound)
    {
        long below = 0;
        for (Item* next = items; next < items + count; next++)
        {
            ulong key = next->Key;
            uint valley = next->Valley;
            Item* border = items + below;
            next->Key = border->Key;
            next->Valley = border->Valley;
            border->Key = key;
            border->Valley = valley;
            below += key < bound ? 1 : 0;
        }

        return below;
    }

    /// <summary>
    /// An item's place is the number of smaller keys, which two vectors count with no branch. Each key gets its item's
    /// number in its spare bits, so that all differ.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private static void SortByRank(Item* items, int count)
    {
        ulong* keys = stackalloc ulong[LargestSmallSort];
        uint* valleys = stackalloc uint[LargestSmallSort];
        for (int i = 0; i < count; i++)
        {
            keys[i] = items[i].Key | (uint)i;
            valleys[i] = items[i].Valley;
        }

        Vector512<ulong> low = Vector512.Load(keys);
        Vector512<ulong> high = Vector512.Load(keys + Vector512<ulong>.Count);
        ulong inUse = (1UL << count) - 1;
        for (int i = 0; i < count; i++)
        {
            var key = Vector512.Create(keys[i]);
            ulong smaller = Vector512.LessThan(low, key).ExtractMostSignificantBits()
                | (Vector512.LessThan(high, key).ExtractMostSignificantBits() << Vector512<ulong>.Count);
            Item* place = items + BitOperations.PopCount(smaller & inUse);
            place->Key = keys[i] - (uint)i;
            place->Valley = valleys[i];
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void SortByInsertion(Item* items, long count)
    {
        for (Item* next = items + 1; next < items + count; next++)
        {
            ulong key = next->Key;
            uint valley = next->Valley;
            Item* place = next;
            for (; place > items && place[-1].Key > key; place--)
            {
                place->Key = place[-1].Key;
                place->Valley = place[-1].Valley;
            }

            place->Key = key;
            place->Valley = valley;
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void PrefetchKeys(Item* items, int count, long depth)
    {
        for (int i = 0; i < count; i++)
        {
            // The key's last letter, since the line of its first was mostly read for the key before.
            Prefetch.Line(text.Letters + items[i].Valley + depth + ValleyText.KeyLetters);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void FetchKeys(Item* items, int count, long depth)
    {
        ValleyText source = text;
        for (int i = 0; i < count; i++)
        {
            if (i + Ahead < count)
            {
                Prefetch.Line(source.Letters + items[i + Ahead].Valley + depth + ValleyText.KeyLetters);
            }

            items[i].Key = source.KeyAt(items[i].Valley + depth);
        }
    }

    /// <summary>Quicksort. No key is below <paramref name="least"/>, so a pivot there sets its equals aside.</summary>
    [MethodImpl(Kernel.Hot)]
    private void SortByKey(Item* items, long count, ulong least)
    {
        while (count > LargestSmallSort)
        {
            ulong pivot = Median(RandomKey(items, count), RandomKey(items, count), RandomKey(items, count));
            long front = Partition(items, count, pivot == least ? pivot + 1 : pivot);
            if (pivot != least)
            {
                SortByKey(items, front, least);
            }

            items += front;
            count -= front;
            least = pivot;
        }

        if (count > 2 && execution.Width == VectorWidth.Bits512)
        {
            SortByRank(items, (int)count);
        }
        else
        {
            SortByInsertion(items, count);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private ulong RandomKey(Item* items, long count)
    {
        _random = (_random * 6364136223846793005) + 1;
        return items[((_random >> 32) * (ulong)count) >> 32].Key;
    }

    private readonly record struct Run(int First, int Count);

    private struct Item
    {
        public ulong Key;
        public uint Valley;
    }
}
