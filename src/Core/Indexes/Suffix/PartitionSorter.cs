using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>Sorts DNA suffixes that share their first bases, in linear time.</summary>
/// <remarks>
/// Each suffix becomes one 64-bit item, its next 16 bases above its position: with six bases shared, the suffix at 100
/// has the key of bases 106 to 121. The items are radix sorted without touching the text. Items that tie take their
/// next 16 bases and are sorted again. A partition too large for the scratch, as in a text of one letter, is first
/// split in place, four bases at a time.
/// <para>
/// The text is read less than 32 bases past a position of its own, so always within its padding.
/// </para>
/// </remarks>
internal sealed unsafe class PartitionSorter(DnaText text, int capacity, CancellationToken cancellation) : IDisposable
{
    private const int KeyBases = 16;
    private const int DigitBits = 11;
    private const int Digits = 1 << DigitBits;
    private const int Passes = 3;
    private const int SplitBases = 4;
    private const int Ahead = 24;
    private const int MostForInsertion = 24;

    /// <summary>Below this, clearing and summing the radix counters costs more than comparing.</summary>
    private const int LeastForRadix = 256;

    private const long CancellationMask = (1 << 22) - 1;

    private readonly ulong* _words = text.Words.Pointer;
    private readonly LargeArray<ulong> _scratch = LargeArray<ulong>.Allocate(2L * capacity);
    private readonly uint[] _counters = new uint[Passes * Digits];

    public static long BytesFor(int capacity) => (2L * sizeof(ulong) * capacity) + (Passes * Digits * sizeof(uint));

    /// <summary>
    /// Sorts suffixes that agree in <paramref name="depth"/> bases, and fills their zeroed part of the prefix table,
    /// counting from <paramref name="firstRank"/>.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void Sort(uint* suffixes, long count, int depth, Span<uint> buckets, uint firstRank)
    {
        // A bucket is named by the top bits. They take two shifts, since a table of one bucket needs a shift by 64.
        int shift = 63 - BitOperations.Log2((uint)buckets.Length);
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

        CountsToStarts(buckets, firstRank);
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
    private static ulong Item(ulong bases, uint position) => (bases & 0xFFFF_FFFF_0000_0000) | position;

    [MethodImpl(Kernel.Inline)]
    private static bool HaveSameKey(ulong item, ulong other) => (item ^ other) >> 32 == 0;

    /// <summary>For a loop over the suffixes: it also prefetches for a later one, and obeys the cancellation.</summary>
    [MethodImpl(Kernel.Inline)]
    private ulong BasesAt(uint* suffixes, long i, long count, int depth)
    {
        if ((i & CancellationMask) == 0)
        {
            cancellation.ThrowIfCancellationRequested();
        }

        if (i + Ahead < count)
        {
            Prefetch.Line(_words + (suffixes[i + Ahead] >> 5));
        }

        return DnaText.Bases32(_words, (long)suffixes[i] + depth);
    }

    /// <summary>Leaves the items, ordered by their first keys, at the front of the scratch.</summary>
    [MethodImpl(Kernel.Hot)]
    private void SortInScratch(uint* suffixes, int count, int depth)
    {
        // The scratch holds the items, and as many spare ones after them.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, capacity);
        ulong* items = _scratch.Pointer;
        ulong* spare = items + count;
        for (int i = 0; i < count; i++)
        {
            spare[i] = Item(BasesAt(suffixes, i, count, depth), suffixes[i]);
        }

        SortItems(spare, items, count);
        for (int i = 0; i < count; i++)
        {
            suffixes[i] = (uint)items[i];
        }

        if (depth + KeyBases >= DnaSuffixes.SortedDepth)
        {
            return;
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

                BreakTie(suffixes + first, i - first, depth + KeyBases, items + first, spare);
            }
        }
    }

    /// <summary>Borrows the tie's own items as scratch, and gives them back their shared key.</summary>
    [MethodImpl(Kernel.Hot)]
    private void BreakTie(uint* suffixes, int count, int depth, ulong* items, ulong* spare)
    {
        ulong shared = items[0];
        for (int i = 0; i < count; i++)
        {
            spare[i] = Item(DnaText.Bases32(_words, (long)suffixes[i] + depth), suffixes[i]);
        }

        SortItems(spare, items, count);
        for (int i = 0; i < count; i++)
        {
            suffixes[i] = (uint)items[i];
            items[i] = shared;
        }
    }

    /// <summary>Sorts by key into <paramref name="target"/>, and spoils <paramref name="source"/>.</summary>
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
    /// Swaps each suffix into the part for its next four bases, and sorts each part.
    /// Source: McIlroy, Bostic and McIlroy, "Engineering Radix Sort" (the American flag sort).
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void Split(uint* suffixes, long count, int depth)
    {
        const int Parts = 1 << (2 * SplitBases);
        const int Shift = 64 - (2 * SplitBases);
        if (count < 2 || depth >= DnaSuffixes.SortedDepth)
        {
            return;
        }

        if (count <= capacity)
        {
            SortInScratch(suffixes, (int)count, depth);
            return;
        }

        Span<uint> borders = stackalloc uint[Parts + 1];
        for (long i = 0; i < count; i++)
        {
            borders[(int)(BasesAt(suffixes, i, count, depth) >> Shift)]++;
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
                uint to = cursors[(int)(BasesAt(suffixes, from, count, depth) >> Shift)]++;
                Prefetch.Line(_words + (suffixes[Math.Min(to + 1L, count - 1)] >> 5));
                (suffixes[from], suffixes[to]) = (suffixes[to], suffixes[from]);
            }
        }

        for (int part = 0; part < Parts; part++)
        {
            Split(suffixes + borders[part], borders[part + 1] - borders[part], depth + SplitBases);
        }
    }
}
