using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StringIndex.Primitives;

/// <summary>
/// Sorts all suffixes of a text in linear time. A suffix that is a prefix of another comes first, so no sentinel is
/// needed.
/// </summary>
/// <remarks>
/// A suffix is S if it is smaller than the next one and L if larger, and a valley is an S after an L. In "banana"
/// (L S L S L L) the valleys are 1 and 3. With the valleys in order, one pass to the right places every L and one to
/// the left every S. The same two passes sort the hills, each of which runs from a valley to the next. The hills' ranks
/// form a text of at most half the length, and sorting that orders the valleys. Types are read from the text and the
/// bucket borders, so positions keep all 32 bits.
/// Source: Nong, Zhang and Chan, "Two Efficient Algorithms for Linear Time Suffix Array Construction".
/// <para>
/// A long text of bytes uses all threads: <see cref="ValleySort"/> orders the valleys by comparing letters, only
/// <see cref="ValleyTies"/> go into the recursion, and <see cref="ParallelInduction"/> makes the last two passes.
/// </para>
/// <para>
/// Nothing below is bounds-checked. That is safe because every symbol is below the alphabet's size, a bucket gets just
/// the suffixes that were counted for it, and the array holds only positions that the sort itself put there.
/// </para>
/// </remarks>
internal static unsafe class SuffixSort
{
    private const int Ahead = 32;
    private const long CancellationMask = (1 << 20) - 1;

    /// <summary>Below this, the tables of the parallel sort would not fit in <see cref="ScratchBytes"/>.</summary>
    private const int ShortestParallelText = 1 << 20;

    /// <summary>The most memory that a sort takes beside the text and the result.</summary>
    public static long ScratchBytes(long length, long alphabetSize) =>
        Math.Max(2 * length, 2 * sizeof(uint) * alphabetSize);

    /// <summary>Fills as many suffixes as the text has symbols. Progress is 0 to 1, on the calling thread.</summary>
    public static void Sort(byte* text, long length, uint* suffixes, Execution execution, Action<double> progress)
    {
        if (length < ShortestParallelText)
        {
            new Level<byte>(text, length, 256, suffixes, execution.Cancellation).Sort();
        }
        else
        {
            bool hasSpareBit = length <= int.MaxValue;
            SortInParallel(new ValleyText(text, length), suffixes, hasSpareBit, execution, progress);
        }
    }

    /// <summary>The way for long texts, though it is right for any that is not empty.</summary>
    public static void SortInParallel(
        ValleyText text, uint* suffixes, bool hasSpareBit, Execution execution, Action<double> progress)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(text.Length, uint.MaxValue);
        var valleys = new ValleySort(text, suffixes, execution);
        valleys.Deal();
        progress(0.1);
        using (var ties = new ValleyTies(text, valleys.Count))
        {
            valleys.Sort(ties, done => progress(0.1 + (0.5 * done)));
            ties.Resolve(suffixes, execution.Cancellation);
        }

        using var induction =
            new ParallelInduction(text, suffixes, hasSpareBit, execution, done => progress(0.7 + (0.3 * done)));
        induction.Run(valleys.CountOfLetter);
    }

    /// <summary>Orders the valleys at the front. After them, slot v / 2 holds valley v's name, and others 0.</summary>
    public static void SortNamedValleys(
        ValleyText text, uint* suffixes, long valleys, long names, CancellationToken cancellation) =>
        new Level<byte>(text.Letters, text.Length, 256, suffixes, cancellation).SortValleys(valleys, names);

    /// <summary>As for bytes. Every symbol must be below <paramref name="alphabetSize"/>.</summary>
    public static void Sort(uint* text, long length, long alphabetSize, uint* suffixes, CancellationToken cancellation)
    {
        for (long i = 0; i < length; i++)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(text[i], alphabetSize);
        }

        new Level<uint>(text, length, alphabetSize, suffixes, cancellation).Sort();
    }

    /// <summary>One level of the recursion. An empty slot holds 0: that is safe, as suffix 0 places no other.</summary>
    private readonly struct Level<T>(
        T* text, long length, long alphabetSize, uint* suffixes, CancellationToken cancellation)
        where T : unmanaged, IBinaryInteger<T>
    {
        /// <summary>Counts of a large alphabet are taken anew each time, which halves the worst-case scratch.</summary>
        private bool KeepsCounts => alphabetSize <= Math.Max(256, length / 2);

        public void Sort()
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(length, uint.MaxValue);
            if (length == 0)
            {
                return;
            }

            long valleys = SortHills();
            long names = NameHills(valleys);

            // If all hills differ, their order is that of the valleys already.
            if (names < valleys)
            {
                SortValleys(valleys, names);
            }

            using LargeArray<uint> buckets = NewBuckets();
            PlaceSortedValleys(valleys, Borders(buckets, ends: true));
            InduceLarger(Borders(buckets, ends: false));
            InduceSmaller(Borders(buckets, ends: true), collectValleys: false);
        }

        [MethodImpl(Kernel.Inline)]
        private static uint At(T* symbols, long position) => uint.CreateTruncating(symbols[position]);

        [MethodImpl(Kernel.Inline)]
        private void Poll(long step)
        {
            if ((step & CancellationMask) == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }

        /// <summary>The nearest valley before a valley or the text's end, or 0 if there is none.</summary>
        [MethodImpl(Kernel.Inline)]
        private long ValleyBefore(long position)
        {
            T* symbols = text;
            long i = position - 1;
            while (i > 0 && symbols[i - 1] >= symbols[i])
            {
                i--;
            }

            while (i > 0 && symbols[i - 1] <= symbols[i])
            {
                i--;
            }

            return i;
        }

        /// <summary>Room for a border of each symbol's bucket, followed by the counts if those are kept.</summary>
        private LargeArray<uint> NewBuckets()
        {
            var buckets = LargeArray<uint>.Allocate(KeepsCounts ? 2 * alphabetSize : alphabetSize);
            if (KeepsCounts)
            {
                Count(buckets.Pointer + alphabetSize);
            }

            return buckets;
        }

        [MethodImpl(Kernel.Hot)]
        private void Count(uint* counts)
        {
            Clear(counts, alphabetSize);
            for (long i = 0; i < length; i++)
            {
                counts[At(text, i)]++;
            }
        }

        /// <summary>Sets each symbol's border to the start, or the end, of its bucket.</summary>
        [MethodImpl(Kernel.Hot)]
        private uint* Borders(LargeArray<uint> buckets, bool ends)
        {
            uint* borders = buckets.Pointer;
            uint* counts = KeepsCounts ? borders + alphabetSize : borders;
            if (!KeepsCounts)
            {
                Count(counts);
            }

            uint sum = 0;
            for (long symbol = 0; symbol < alphabetSize; symbol++)
            {
                uint count = counts[symbol];
                borders[symbol] = ends ? sum + count : sum;
                sum += count;
            }

            return borders;
        }

        /// <summary>Leaves the valleys at the front, ordered by their hills, and returns their number.</summary>
        [MethodImpl(Kernel.Hot)]
        private long SortHills()
        {
            using LargeArray<uint> buckets = NewBuckets();
            Clear(suffixes, length);
            uint* ends = Borders(buckets, ends: true);
            long step = 0;
            for (long valley = ValleyBefore(length); valley > 0; valley = ValleyBefore(valley))
            {
                Poll(step++);
                suffixes[--ends[At(text, valley)]] = (uint)valley;
            }

            InduceLarger(Borders(buckets, ends: false));
            long valleys = InduceSmaller(Borders(buckets, ends: true), collectValleys: true);
            Buffer.MemoryCopy(suffixes + length - valleys, suffixes, valleys * sizeof(uint), valleys * sizeof(uint));
            return valleys;
        }

        /// <summary>From the left, puts the L suffix before each placed one at the head of its bucket.</summary>
        [MethodImpl(Kernel.Hot)]
        private void InduceLarger(uint* heads)
        {
            T* symbols = text;
            uint* order = suffixes;
            long count = length;

            // The last suffix is larger than the empty one, which would come first of all.
            order[heads[At(symbols, count - 1)]++] = (uint)(count - 1);
            for (long i = 0; i < count; i++)
            {
                Poll(i);
                Prefetch.Line(symbols + order[Math.Min(i + Ahead, count - 1)] - 1);
                uint suffix = order[i];
                if (suffix > 0 && symbols[suffix - 1] >= symbols[suffix])
                {
                    order[heads[At(symbols, suffix - 1)]++] = suffix - 1;
                }
            }
        }

        /// <summary>
        /// From the right, puts the S suffix before each placed one at the end of its bucket. Collected valleys
        /// overwrite the end of the array, which the pass has left behind. Returns their number.
        /// </summary>
        [MethodImpl(Kernel.Hot)]
        private long InduceSmaller(uint* ends, bool collectValleys)
        {
            T* symbols = text;
            uint* order = suffixes;
            long top = length;
            for (long i = length - 1; i >= 0; i--)
            {
                Poll(i);
                Prefetch.Line(symbols + order[Math.Max(i - Ahead, 0)] - 1);
                uint suffix = order[i];
                if (suffix == 0)
                {
                    continue;
                }

                uint before = At(symbols, suffix - 1);
                uint first = At(symbols, suffix);

                // A bucket's S suffixes lie from its moving end on. The suffix before is S if its symbol is smaller,
                // or if that is equal and this one is S.
                bool isSmaller = i >= ends[first];
                if (before < first + (isSmaller ? 1L : 0L))
                {
                    order[--ends[before]] = suffix - 1;
                }
                else if (collectValleys && isSmaller)
                {
                    order[--top] = suffix;
                }
            }

            return length - top;
        }

        /// <summary>
        /// Names each valley by its hill's rank, from 1, and returns the highest name. The name of valley v goes to
        /// slot v / 2, which is its own since valleys are never neighbours. Until then that holds the hill's length.
        /// </summary>
        [MethodImpl(Kernel.Hot)]
        private long NameHills(long valleys)
        {
            uint* slots = suffixes + valleys;
            Clear(slots, length - valleys);
            long next = length;
            for (long valley = ValleyBefore(length); valley > 0; valley = ValleyBefore(valley))
            {
                // The last hill runs into the text's end and equals no other, so it alone keeps length 0.
                slots[valley / 2] = next == length ? 0 : (uint)(next - valley + 1);
                next = valley;
            }

            uint names = 0;
            long previous = 0;
            long previousLength = -1;
            for (long i = 0; i < valleys; i++)
            {
                Poll(i);
                uint coming = suffixes[Math.Min(i + Ahead, valleys - 1)];
                Prefetch.Line(slots + (coming / 2));
                Prefetch.Line(text + coming);
                long valley = suffixes[i];
                long hillLength = slots[valley / 2];
                bool isRepeat = hillLength == previousLength && AreEqual(valley, previous, hillLength);
                names += isRepeat ? 0u : 1u;
                slots[valley / 2] = names;
                previous = valley;
                previousLength = hillLength;
            }

            return names;
        }

        [MethodImpl(Kernel.Inline)]
        private bool AreEqual(long start, long other, long count)
        {
            long same = 0;
            while (same < count && text[start + same] == text[other + same])
            {
                same++;
            }

            return same == count;
        }

        /// <summary>Orders the valleys at the front by sorting the text of their names.</summary>
        [MethodImpl(Kernel.Hot)]
        public void SortValleys(long valleys, long names)
        {
            // The names move to the array's end. An empty slot is written too, and overwritten, which needs no branch.
            uint* reduced = suffixes + length - valleys;
            long top = length - 1;
            for (long i = length - 1; i >= valleys; i--)
            {
                uint name = suffixes[i];
                suffixes[top] = name - 1;
                top -= name != 0 ? 1 : 0;
            }

            new Level<uint>(reduced, valleys, names, suffixes, cancellation).Sort();

            // The names are done with. Their room now tells which valley each position of theirs stands for.
            long unlisted = valleys;
            for (long valley = ValleyBefore(length); valley > 0; valley = ValleyBefore(valley))
            {
                reduced[--unlisted] = (uint)valley;
            }

            for (long i = 0; i < valleys; i++)
            {
                Poll(i);
                suffixes[i] = reduced[suffixes[i]];
            }
        }

        [MethodImpl(Kernel.Hot)]
        private void PlaceSortedValleys(long valleys, uint* ends)
        {
            Clear(suffixes + valleys, length - valleys);
            for (long i = valleys - 1; i >= 0; i--)
            {
                Poll(i);
                Prefetch.Line(text + suffixes[Math.Max(i - Ahead, 0)]);
                uint valley = suffixes[i];
                suffixes[i] = 0;
                suffixes[--ends[At(text, valley)]] = valley;
            }
        }

        private static void Clear(uint* first, long count) => NativeMemory.Clear(first, (nuint)(count * sizeof(uint)));
    }
}
