using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// The suffixes of packed DNA, in order of their first <see cref="SortedDepth"/> bases. A blank is sorted as the A that
/// stands in its place. That can only lower a distance, so seeds miss nothing and verification settles the rest.
/// </summary>
internal sealed unsafe class DnaSuffixes(
    DnaText text, ReadOnlyArray<uint> positions, ReadOnlyArray<uint> table, int tableBases)
    : SortedSuffixes(positions, table, tableBases)
{
    public const int SortedDepth = 32;

    /// <summary>Above this many ranks, counting by the blanks is tried before counting one by one.</summary>
    public const int ManyRanks = 256;

    public DnaText Text { get; } = text;

    /// <summary>The longest prefix whose table takes at most one byte a base.</summary>
    public static int TableBasesFor(long length) => Math.Max(1, BitOperations.Log2((ulong)length / sizeof(uint)) / 2);

    public static long TableLength(int tableBases) => (1L << (2 * tableBases)) + 1;

    /// <summary>
    /// Of 32 positions, given the blanks from the first one on, those that start with more blanks than a seed has
    /// errors. No seed can match there, so they are left out, and long runs of N cost nothing.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public static uint LeftOut(ulong blanks)
    {
        ulong all = blanks;
        for (int more = 1; more <= Seed.MostErrors; more++)
        {
            all &= blanks >> more;
        }

        return (uint)all;
    }

    /// <summary>The positions of a text that are not <see cref="LeftOut"/>.</summary>
    [MethodImpl(Kernel.Hot)]
    public static long CountIn(DnaText text)
    {
        long count = text.Length;
        for (long next = text.Blanks.NextSet(0); next < text.Length; next = text.Blanks.NextSet(next + 32))
        {
            count -= BitOperations.PopCount(LeftOut(text.Blanks.Bits64(next)));
        }

        return count;
    }

    /// <summary>The bits of a word that hold its first 1 to 32 bases.</summary>
    [MethodImpl(Kernel.Inline)]
    public static ulong MaskOf(int length) => ulong.MaxValue << (64 - (2 * length));

    [MethodImpl(Kernel.Inline)]
    public long KeyOf(ulong bases) => (long)(bases >> (64 - (2 * TableLetters)));

    /// <summary>The suffixes that start with these bases, as far as the table can tell.</summary>
    [MethodImpl(Kernel.Inline)]
    public Ranks BucketsOf<TMeter>(ulong bases, int length, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        long firstKey = KeyOf(bases);
        long endKey = KeyOf(bases | ~MaskOf(length)) + 1;
        meter.Touch(Table, firstKey);
        meter.Touch(Table, endKey);
        return Buckets(firstKey, endKey);
    }

    /// <summary>Those of the ranks that start with exactly these bases.</summary>
    [MethodImpl(Kernel.Hot)]
    public Ranks Narrow<TMeter>(Ranks ranks, ulong bases, int length, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        uint* order = Positions.Pointer;
        ulong* words = Text.Words.Pointer;
        long limit = Text.Length;
        ulong highest = bases | ~MaskOf(length);

        // Two bisections, run in step and without branches so that their cache misses overlap. Each border plus the
        // size stays within the ranks. A saved array may name any position, so each is cut down to the text's length.
        long first = ranks.First;
        long end = first;
        for (long size = ranks.Count; size > 0; size /= 2)
        {
            long half = size / 2;
            long step = size - half;
            TouchSuffix(first + half, meter);
            TouchSuffix(end + half, meter);
            Prefetch.Line(order + first + (half / 2));
            Prefetch.Line(order + first + step + (half / 2));
            ulong atFirst = DnaText.Bases32(words, Math.Min(order[first + half], limit));
            ulong atEnd = DnaText.Bases32(words, Math.Min(order[end + half], limit));
            first += step & -(atFirst < bases ? 1L : 0L);
            end += step & -(atEnd <= highest ? 1L : 0L);
        }

        return new Ranks((uint)Math.Min(first, end), (uint)end);
    }

    /// <summary>
    /// How many of a pattern's exact ranks are true occurrences. The false ones read a blank as A, so they are sought
    /// beside the blanks. Null if there are so many blanks that checking each rank is quicker.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public long? CountWithoutBlanks(Ranks ranks, ulong bases, int length)
    {
        long count = ranks.Count;
        long budget = count;
        for (long done = 0; done < Text.Length;)
        {
            long run = Text.Blanks.NextSet(done);
            if (run == Text.Length)
            {
                break;
            }

            if (budget < 0)
            {
                return null;
            }

            // A false occurrence reaches into the run, or starts in its last blanks: the others are not in the array.
            long runEnd = Text.Blanks.NextClear(run);
            count -= Occurrences(Math.Max(done, run - length + 1), run, bases, length);
            count -= Occurrences(Math.Max(run, runEnd - Seed.MostErrors), runEnd, bases, length);
            budget -= length + Seed.MostErrors;
            done = runEnd;
        }

        return Math.Max(count, 0);
    }

    public override SeedCosts CostsOf(IndexJob job) => SeedCosts.ForDna(job, Text.Length, TableLetters);

    public override IndexSearcher CreateSearcher(SuffixPlan plan) => plan.Job.PageSize > 0
        ? new DnaSearcher<PageMeter>(this, plan, new PageMeter(plan.Job.PageSize))
        : new DnaSearcher<NoMeter>(this, plan, default);

    [MethodImpl(Kernel.Inline)]
    private void TouchSuffix<TMeter>(long rank, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        if (TMeter.IsOn)
        {
            meter.Touch(Text.Words, meter.Read(Positions, rank) >> 5, 2);
        }
    }

    /// <summary>How many of some positions are in the array and start with the bases, with blanks read as A.</summary>
    [MethodImpl(Kernel.Hot)]
    private int Occurrences(long first, long end, ulong bases, int length)
    {
        int count = 0;
        for (long position = first; position < end; position++)
        {
            bool matches = (Text.Bases32(position) & MaskOf(length)) == bases;
            if (matches && (LeftOut(Text.Blanks.Bits64(position)) & 1) == 0)
            {
                count++;
            }
        }

        return count;
    }
}
