using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Sorts all suffixes of a text in linear time. A suffix that is a prefix of another comes first; no sentinel is needed.
/// </summary>
/// <remarks>
/// A suffix is S if it is smaller than the next one and L if larger, and a valley is an S after an L. With the valleys in
/// order, one pass to the right places every L and one to the left every S. In "banana" (L S L S L L) the valleys are 1
/// and 3. The same two passes sort the pieces between valleys, whose ranks form a text of at most half the length, and
/// sorting that orders the valleys. Types are read from the text and the bucket borders, so positions keep all 32 bits.
/// Source: Nong, Zhang and Chan, "Two Efficient Algorithms for Linear Time Suffix Array Construction".
/// </remarks>
internal static unsafe class SuffixSort
{
    private const int Ahead = 32;
    private const long CancellationMask = (1 << 20) - 1;

    /// <summary>The most memory that a sort takes beside the text and the result.</summary>
    public static long ScratchBytes(long length, long alphabetSize) => Math.Max(2 * length, 2 * sizeof(uint) * alphabetSize);

    /// <summary>Fills the first <paramref name="length"/> entries of <paramref name="suffixes"/>. Progress is 0 to 1.</summary>
    public static void Sort(byte* text, long length, uint* suffixes, CancellationToken cancellation, Action<double>? progress = null) =>
        new Level<byte>(text, length, 256, suffixes, progress, cancellation).Sort();

    /// <summary>As for bytes. Every symbol must be below <paramref name="alphabetSize"/>.</summary>
    public static void Sort(uint* text, long length, long alphabetSize, uint* suffixes, CancellationToken cancellation, Action<double>? progress = null) =>
        new Level<uint>(text, length, alphabetSize, suffixes, progress, cancellation).Sort();

    /// <summary>One level of the recursion. An empty slot holds 0, which is safe because suffix 0 places no other.</summary>
    private readonly struct Level<T>(T* text, long length, long alphabetSize, uint* suffixes, Action<double>? progress, CancellationToken cancellation)
        where T : unmanaged, IBinaryInteger<T>
    {
        /// <summary>Counts of a large alphabet are taken anew each time, which halves the worst-case scratch.</summary>
        private bool KeepsCounts => alphabetSize <= Math.Max(256, length / 2);

        public void Sort()
        {
            Debug.Assert(length <= uint.MaxValue);
            if (length == 0)
            {
                return;
            }

            long valleys = SortPieces();
            progress?.Invoke(0.3);
            long names = NamePieces(valleys);
            progress?.Invoke(0.4);
            if (names < valleys)
            {
                SortValleys(valleys, names);
            }

            progress?.Invoke(0.7);
            using LargeArray<uint> buckets = NewBuckets();
            PlaceSortedValleys(valleys, Borders(buckets, ends: true));
            InduceLarger(Borders(buckets, ends: false));
            progress?.Invoke(0.85);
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
                Debug.Assert(At(text, i) < alphabetSize);
                counts[At(text, i)]++;
            }
        }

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

        /// <summary>Leaves the valleys at the front, ordered by their pieces, and returns their number.</summary>
        [MethodImpl(Kernel.Hot)]
        private long SortPieces()
        {
            using LargeArray<uint> buckets = NewBuckets();
            Clear(suffixes, length);
            uint* ends = Borders(buckets, ends: true);
            for (long valley = ValleyBefore(length), step = 0; valley > 0; valley = ValleyBefore(valley))
            {
                Poll(step++);
                suffixes[--ends[At(text, valley)]] = (uint)valley;
            }

            InduceLarger(Borders(buckets, ends: false));
            long valleys = InduceSmaller(Borders(buckets, ends: true), collectValleys: true);
            Buffer.MemoryCopy(suffixes + length - valleys, suffixes, valleys * sizeof(uint), valleys * sizeof(uint));
            return valleys;
        }

        [MethodImpl(Kernel.Hot)]
        private void InduceLarger(uint* heads)
        {
            T* symbols = text;
            uint* order = suffixes;
            long count = length;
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

        /// <summary>Collected valleys overwrite the end of the array, which the pass has left behind.</summary>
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

        /// <summary>Gives each valley its piece's rank, from 1, in a slot of its own: valleys are never neighbours.</summary>
        [MethodImpl(Kernel.Hot)]
        private long NamePieces(long valleys)
        {
            uint* slots = suffixes + valleys;
            Clear(slots, length - valleys);
            for (long next = length, valley = ValleyBefore(next); valley > 0; next = valley, valley = ValleyBefore(valley))
            {
                // The last piece runs into the text's end and equals no other, so it alone keeps length 0.
                slots[valley / 2] = next == length ? 0 : (uint)(next - valley + 1);
            }

            uint names = 0;
            for (long i = 0, previous = 0, previousLength = -1; i < valleys; i++)
            {
                Poll(i);
                uint coming = suffixes[Math.Min(i + Ahead, valleys - 1)];
                Prefetch.Line(slots + (coming / 2));
                Prefetch.Line(text + coming);
                long valley = suffixes[i];
                long pieceLength = slots[valley / 2];
                long same = 0;
                while (pieceLength == previousLength && same < pieceLength && text[valley + same] == text[previous + same])
                {
                    same++;
                }

                names += same == previousLength && same == pieceLength ? 0u : 1u;
                slots[valley / 2] = names;
                (previous, previousLength) = (valley, pieceLength);
            }

            return names;
        }

        [MethodImpl(Kernel.Hot)]
        private void SortValleys(long valleys, long names)
        {
            uint* reduced = suffixes + length - valleys;
            for (long i = length - 1, top = length - 1; i >= valleys; i--)
            {
                uint name = suffixes[i];
                suffixes[top] = name - 1;
                top -= name != 0 ? 1 : 0;
            }

            new Level<uint>(reduced, valleys, names, suffixes, null, cancellation).Sort();
            for (long valley = ValleyBefore(length), i = valleys; valley > 0; valley = ValleyBefore(valley))
            {
                reduced[--i] = (uint)valley;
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

        private static void Clear(uint* first, long count) =>
            System.Runtime.InteropServices.NativeMemory.Clear(first, (nuint)(count * sizeof(uint)));
    }
}
