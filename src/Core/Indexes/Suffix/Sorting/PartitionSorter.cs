using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Sorts DNA suffixes that share their first bases, by the rest of their first <see cref="DnaSuffixes.SortedDepth"/>
/// and then by position, in linear time.
/// </summary>
/// <remarks>
/// Each suffix is read from the text once, since in a large text that misses every cache. It becomes two 64-bit items.
/// With six bases shared, the suffix at 100 has bases 106 to 121 as the key of its first item, above its number in the
/// partition, and bases 122 to 131 as the key of its second, above its position. The first items are radix sorted, and
/// where they tie, the second ones. A partition too large for the scratch, as in a text of one letter, is first split
/// in place, four bases at a time.
/// </remarks>
internal sealed unsafe class PartitionSorter(
    DnaText text, int capacity, int mostBuckets, CancellationToken cancellation) : IDisposable
{
    /// <summary>Two items and a spare one.</summary>
    public const int BytesPerSuffix = 3 * sizeof(ulong);

    private const int DigitBits = 11;
    private const int Digits = 1 << DigitBits;
    private const int Passes = 3;
    private const int SplitBases = 4;
    private const int Ahead = 48;
    private const int MostForInsertion = 24;

    /// <summary>Below this, clearing and summing the radix counters costs more than comparing.</summary>
    private const int LeastForRadix = 256;

    private const long CancellationMask = (1 << 22) - 1;

    private readonly ulong* _words = text.Words.Pointer;
    private readonly LargeArray<ulong> _scratch = LargeArray<ulong>.Allocate(3L * capacity);
    private readonly uint[] _counters = new uint[Passes * Digits];
    private readonly uint[] _buckets = new uint[mostBuckets];

    public static long BytesFor(int capacity, int mostBuckets) =>
        ((long)BytesPerSuffix * capacity) + (((Passes * Digits) + mostBuckets) * sizeof(uint));

    /// <summary>Returns the rank at which each bucket starts, which lasts until the next call.</summary>
    /// <param name="suffixes">In order of position.</param>
    /// <param name="ranks">Those that they will have.</param>
    /// <param name="depth">They agree in so many bases, at least one.</param>
    /// <param name="bucketCount">A power of four: a bucket is named by the bases that come next.</param>
    [MethodImpl(Kernel.Hot)]
    public ReadOnlySpan<uint> Sort(uint* suffixes, Ranks ranks, int depth, int bucketCount)
    {
        long count = ranks.Count;
        Span<uint> buckets = _buckets.AsSpan(0, bucketCount);
        buckets.Clear();

        // A bucket is named by the top bits. They take two shifts, since a table of one bucket needs a shift by 64.
        int shift = 63 - BitOperations.Log2((uint)bucketCount);
        if (count <= capacity)
        {
            SortInScratch(suffixes, (int)count, depth);
            ulong* items = _scratch.Pointer;
            for (int i = 0; i < count; i++)
            {
                buckets[(int)(items[i] >> 1 >> shift)]++;
            }
        }
        else
        {
            for (long i = 0; i < count; i++)
            {
                buckets[(int)(BasesAt(suffixes, i, count, depth) >> 1 >> shift)]++;
            }

            Split(suffixes, count, depth);
        }

        CountsToStarts(buckets, ranks.First);
        return buckets;
    }

    public void Dispose() => _scratch.Dispose();

    [MethodImpl(Kernel.Hot)]
    private static void CountsToStarts(Span<uint> counts, uint sum)
    {
        foreach (ref uint slot in counts)
        {
            uint count = slot;
            slot = sum;
            sum += count;
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static ulong Item(ulong key, uint number) => (key & 0xFFFF_FFFF_0000_0000) | number;

    [MethodImpl(Kernel.Inline)]
    private static bool HaveSameKey(ulong item, ulong other) => (item ^ other) >> 32 == 0;

    [MethodImpl(Kernel.Hot)]
    private static bool Ascends(uint* positions, long count)
    {
        long ascending = 1;
        while (ascending < count && positions[ascending - 1] < positions[ascending])
        {
            ascending++;
        }

        return ascending >= count;
    }

    /// <summary>
    /// A suffix's sorted bases from a depth on, and then zeros. It is for a loop over the suffixes: it also prefetches
    /// for a later one, and obeys the cancellation.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private ulong BasesAt(uint* suffixes, long i, long count, int depth)
    {
        if ((i & CancellationMask) == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }

        if (i + Ahead < count)
        {
            // One time in eight, the two words of a read lie in two cache lines.
            ulong* coming = _words + (suffixes[i + Ahead] >> 5);
            Prefetch.Line(coming);
            Prefetch.Line(coming + 1);
        }

        // Two shifts, because one by 64 would do nothing.
        return DnaText.Bases32(_words, suffixes[i]) << depth << depth;
    }

    /// <summary>Takes suffixes in order of position. Leaves their sorted first items at the scratch's front.</summary>
    [MethodImpl(Kernel.Hot)]
    private void SortInScratch(uint* suffixes, int count, int depth)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, capacity);
        ulong* items = _scratch.Pointer;
        ulong* spare = items + count;
        ulong* seconds = spare + count;
        for (int i = 0; i < count; i++)
        {
            ulong bases = BasesAt(suffixes, i, count, depth);
            spare[i] = Item(bases, (uint)i);
            seconds[i] = Item(bases << 32, suffixes[i]);
        }

        SortItems(spare, items, count);
        for (int i = 0; i < count; i++)
        {
            spare[i] = seconds[(uint)items[i]];
            suffixes[i] = (uint)spare[i];
        }

        for (int i = 1; i < count; i++)
        {
            if (HaveSameKey(items[i], items[i - 1]))
            {
                int first = i - 1;
                while (i < count && HaveSameKey(items[i], items[first]))
                {
                    i++;
                }

                SortPositionsOf(spare + first, seconds, i - first, suffixes + first);
            }
        }
    }

    /// <summary>Sorts items, and writes their low halves. It spoils the items and as many spare ones.</summary>
    [MethodImpl(Kernel.Hot)]
    private void SortPositionsOf(ulong* items, ulong* spare, int count, uint* positions)
    {
        SortItems(items, spare, count);
        for (int i = 0; i < count; i++)
        {
            positions[i] = (uint)spare[i];
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void SortByPosition(uint* suffixes, int count)
    {
        ulong* items = _scratch.Pointer;
        for (int i = 0; i < count; i++)
        {
            items[i] = Item((ulong)suffixes[i] << 32, suffixes[i]);
        }

        SortPositionsOf(items, items + count, count, suffixes);
    }

    /// <summary>
    /// Sorts into <paramref name="target"/>, and spoils <paramref name="source"/>. Items with the same key must come
    /// in order, since the radix sort looks only at keys.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private void SortItems(ulong* source, ulong* target, int count)
    {
        if (count >= LeastForRadix)
        {
            RadixSort(source, target, count);
        }
        else if (count > MostForInsertion)
        {
            SortByRank(source, target, count);
        }
        else
        {
            InsertionSort(source, target, count);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void InsertionSort(ulong* source, ulong* target, int count)
    {
        for (int i = 0; i < count; i++)
        {
            ulong item = source[i];
            int place = i;
            while (place > 0 && target[place - 1] > item)
            {
                target[place] = target[place - 1];
                place--;
            }

            target[place] = item;
        }
    }

    /// <summary>
    /// Items are distinct, so the number of smaller ones is an item's place. Vectors count them without a branch.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private static void SortByRank(ulong* source, ulong* target, int count)
    {
        int whole = count - (count % Vector<ulong>.Count);
        for (int i = 0; i < count; i++)
        {
            var item = new Vector<ulong>(source[i]);
            Vector<ulong> smaller = Vector<ulong>.Zero;
            for (int j = 0; j < whole; j += Vector<ulong>.Count)
            {
                // A lane that compares true is all ones, which is -1.
                smaller -= Vector.LessThan(Vector.Load(source + j), item);
            }

            ulong place = Vector.Sum(smaller);
            for (int j = whole; j < count; j++)
            {
                place += source[j] < source[i] ? 1u : 0u;
            }

            target[place] = source[i];
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void RadixSort(ulong* source, ulong* target, int count)
    {
        Array.Clear(_counters);
        fixed (uint* counters = _counters)
        {
            for (int i = 0; i < count; i++)
            {
                ulong key = source[i] >> 32;
                counters[key % Digits]++;
                counters[Digits + ((key >> DigitBits) % Digits)]++;
                counters[(2 * Digits) + (key >> (2 * DigitBits))]++;
            }

            // The items go to the target, back, and to the target again.
            for (int pass = 0; pass < Passes; pass++)
            {
                uint* cursors = counters + (pass * Digits);
                CountsToStarts(new Span<uint>(cursors, Digits), 0);
                ulong* from = pass == 1 ? target : source;
                ulong* to = pass == 1 ? source : target;
                int shift = 32 + (pass * DigitBits);
                for (int i = 0; i < count; i++)
                {
                    ulong item = from[i];
                    to[cursors[(item >> shift) % Digits]++] = item;
                }
            }
        }
    }

    /// <summary>
    /// The part that a suffix goes to in a split: its next four bases. After the sorted bases, the bytes of its
    /// position count as four bases each.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private int PartOf(uint* suffixes, long i, long count, int depth)
    {
        ulong key = depth < DnaSuffixes.SortedDepth
            ? BasesAt(suffixes, i, count, depth)
            : (ulong)suffixes[i] << (32 + (2 * (depth - DnaSuffixes.SortedDepth)));
        return (int)(key >> (64 - (2 * SplitBases)));
    }

    /// <summary>
    /// Swaps each suffix into its part, and sorts each part. The swaps lose the order of position.
    /// Source: McIlroy, Bostic and McIlroy, "Engineering Radix Sort" (the American flag sort).
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void Split(uint* suffixes, long count, int depth)
    {
        const int Parts = 1 << (2 * SplitBases);
        bool hasBasesLeft = depth < DnaSuffixes.SortedDepth;
        if (count < 2 || (!hasBasesLeft && Ascends(suffixes, count)))
        {
            return;
        }

        cancellation.ThrowIfCancellationRequested();
        if (count <= capacity)
        {
            SortByPosition(suffixes, (int)count);
            if (hasBasesLeft)
            {
                SortInScratch(suffixes, (int)count, depth);
            }

            return;
        }

        Span<uint> borders = stackalloc uint[Parts + 1];
        for (long i = 0; i < count; i++)
        {
            borders[PartOf(suffixes, i, count, depth)]++;
        }

        bool isOnePart = borders.Contains((uint)count);
        CountsToStarts(borders, 0);
        Span<uint> cursors = stackalloc uint[Parts + 1];
        borders.CopyTo(cursors);
        for (int part = 0; part < Parts && !isOnePart; part++)
        {
            while (cursors[part] < borders[part + 1])
            {
                uint from = cursors[part];
                uint to = cursors[PartOf(suffixes, from, count, depth)]++;
                Prefetch.Line(_words + (suffixes[Math.Min(to + 1L, count - 1)] >> 5));
                (suffixes[from], suffixes[to]) = (suffixes[to], suffixes[from]);
            }
        }

        int nextDepth = hasBasesLeft ? Math.Min(depth + SplitBases, DnaSuffixes.SortedDepth) : depth + SplitBases;
        for (int part = 0; part < Parts; part++)
        {
            Split(suffixes + borders[part], borders[part + 1] - borders[part], nextDepth);
        }
    }
}
