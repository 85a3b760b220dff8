using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Orders a text's valleys by their first letters, on all threads, at the front of the suffix array. In most texts that
/// settles nearly all of them, and the rest are marked as <see cref="ValleyTies"/>.
/// </summary>
/// <remarks>
/// The valleys are dealt by two letters. Groups too large for a <see cref="ValleyGroupSorter"/> are split, with the
/// array's second half as spare room: at most every other position is a valley.
/// </remarks>
internal sealed unsafe class ValleySort(ValleyText text, uint* suffixes, Execution execution)
{
    private const int Pairs = 1 << 16;
    private const int ShortestPart = 1 << 19;
    private const int ListedAtOnce = 1 << 11;
    private const int LargestGroup = 1 << 18;
    private const int Ahead = 32;

    /// <summary>The sorters of all threads together take no more bytes than the text has letters.</summary>
    private readonly int _capacity =
        (int)Math.Clamp(text.Length / ValleyGroupSorter.BytesPerValley / execution.Threads, 2, LargestGroup);

    private List<ValleyGroup> _groups = [];

    public long Count { get; private set; }

    /// <summary>How many valleys start with each letter.</summary>
    public long[] CountOfLetter { get; } = new long[256];

    /// <summary>Counts the valleys, and orders them by two letters.</summary>
    public void Deal()
    {
        Chunks.For(text.Length, 8 * ShortestPart, execution, TouchPages);
        int parts = (int)Math.Clamp(text.Length / ShortestPart, 1, execution.Threads);
        using var places = LargeArray<uint>.Allocate((long)parts * Pairs);
        Chunks.For(parts, 1, execution, (part, _) => Visit(part, parts, places.Pointer, isPlacing: false));
        TurnCountsIntoPlaces(places, parts);
        Chunks.For(parts, 1, execution, (part, _) => Visit(part, parts, places.Pointer, isPlacing: true));
    }

    /// <summary>Follows <see cref="Deal"/>. Progress is 0 to 1.</summary>
    public void Sort(ValleyTies ties, Action<double> progress)
    {
        SplitLargeGroups(ties);
        List<int> borders = BatchBorders();
        var idle = new ConcurrentStack<ValleyGroupSorter>();
        try
        {
            foreach (long batch in Chunks.Select(borders.Count - 1, 1, execution, SortBatch))
            {
                progress((batch + 1.0) / borders.Count);
            }
        }
        finally
        {
            foreach (ValleyGroupSorter sorter in idle)
            {
                sorter.Dispose();
            }
        }

        long SortBatch(long batch, int _)
        {
            if (!idle.TryPop(out ValleyGroupSorter? sorter))
            {
                sorter = new ValleyGroupSorter(text, ties, _capacity, execution);
            }

            try
            {
                for (int group = borders[(int)batch]; group < borders[(int)batch + 1]; group++)
                {
                    sorter.Sort(suffixes, _groups[group]);
                }
            }
            finally
            {
                idle.Push(sorter);
            }

            return batch;
        }
    }

    /// <summary>
    /// The system clears a page when it is first written, which threads can share here but not later.
    /// </summary>
    private void TouchPages(long first, int count)
    {
        for (long slot = first; slot < first + count; slot += Environment.SystemPageSize / sizeof(uint))
        {
            suffixes[slot] = 0;
        }
    }

    /// <summary>Counts or places the valleys of one part of the text. A valley is never the last letter.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Visit(long part, int parts, uint* allPlaces, bool isPlacing)
    {
        uint* places = allPlaces + (part * Pairs);
        uint* valleys = stackalloc uint[ListedAtOnce];
        byte* letters = text.Letters;
        long first = Math.Max(1, text.Length * part / parts);
        long end = text.Length * (part + 1) / parts;
        int isSmaller = text.IsSmaller(end - 1) ? 1 : 0;
        for (; end > first; end -= ListedAtOnce)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            int count = text.ListValleys(Math.Max(first, end - ListedAtOnce), end, ref isSmaller, valleys);
            for (int i = 0; i < count; i++)
            {
                long valley = valleys[i];
                uint place = places[(letters[valley] << 8) | letters[valley + 1]]++;
                if (isPlacing)
                {
                    suffixes[place] = (uint)valley;
                }
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void TurnCountsIntoPlaces(LargeArray<uint> places, int parts)
    {
        for (int pair = 0; pair < Pairs; pair++)
        {
            long first = Count;
            for (long part = 0; part < parts; part++)
            {
                ref uint place = ref places[(part * Pairs) + pair];
                uint count = place;
                place = (uint)Count;
                Count += count;
            }

            CountOfLetter[pair >> 8] += Count - first;
            if (Count - first > 1)
            {
                _groups.Add(new ValleyGroup(first, Count - first, Depth: 2));
            }
        }
    }

    private void SplitLargeGroups(ValleyTies ties)
    {
        List<ValleyGroup> waiting = _groups;
        _groups = [];
        while (waiting.Count > 0)
        {
            _groups.AddRange(waiting.Where(group => group.Count > 1 && group.Count <= _capacity));
            ValleyGroup[] large = [.. waiting.Where(group => group.Count > _capacity)];
            waiting = [];
            foreach (ValleyGroup[] parts in Chunks.Select(large.Length, 1, execution, (i, _) => Split(large[i], ties)))
            {
                waiting.AddRange(parts);
            }
        }
    }

    /// <summary>
    /// Splits a group into the keys below, at and above one of its own. Each valley is written to all three places,
    /// and stays only where the count moves past it.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private ValleyGroup[] Split(ValleyGroup group, ValleyTies ties)
    {
        (long first, long count, long depth) = group;
        uint* valleys = suffixes + first;
        if (ties.TryAdd(group, valleys[0]))
        {
            return [];
        }

        ValleyText source = text;
        uint* spare = valleys + Count;
        ulong pivot = ValleyGroupSorter.Median(RandomKey(group), RandomKey(group), RandomKey(group));
        long below = 0;
        long equal = 0;
        long above = 0;
        for (long i = 0; i < count; i++)
        {
            if (i % LargestGroup == 0)
            {
                execution.Cancellation.ThrowIfCancellationRequested();
            }

            Prefetch.Line(source.Letters + valleys[Math.Min(i + Ahead, count - 1)] + depth);
            uint valley = valleys[i];
            ulong key = source.KeyAt(valley + depth);
            valleys[below] = valley;
            spare[equal] = valley;
            spare[count - 1 - above] = valley;
            below += key < pivot ? 1 : 0;
            equal += key == pivot ? 1 : 0;
            above += key > pivot ? 1 : 0;
        }

        Buffer.MemoryCopy(spare, valleys + below, equal * sizeof(uint), equal * sizeof(uint));
        Buffer.MemoryCopy(spare + count - above, valleys + count - above, above * sizeof(uint), above * sizeof(uint));
        return
        [
            new ValleyGroup(first, below, depth),
            new ValleyGroup(first + below, equal, depth + ValleyText.KeyLetters),
            new ValleyGroup(first + count - above, above, depth),
        ];
    }

    private ulong RandomKey(ValleyGroup group) =>
        text.KeyAt(suffixes[group.First + Random.Shared.NextInt64(group.Count)] + group.Depth);

    /// <summary>Cuts the list of groups into batches of about equal work.</summary>
    private List<int> BatchBorders()
    {
        List<int> borders = [0];
        long valleys = 0;
        for (int group = 0; group < _groups.Count; group++)
        {
            valleys += _groups[group].Count;
            if (valleys >= _capacity || group == _groups.Count - 1)
            {
                borders.Add(group + 1);
                valleys = 0;
            }
        }

        return borders;
    }
}
