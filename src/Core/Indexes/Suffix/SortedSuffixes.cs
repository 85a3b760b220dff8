using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>The ranks of a suffix array from <see cref="First"/> up to, but without, <see cref="End"/>.</summary>
internal readonly record struct Ranks(uint First, uint End)
{
    public uint Count => End - First;
}

/// <summary>
/// A suffix array, and a table of the rank at which each prefix of <see cref="TableLetters"/> letters begins. Neither
/// is read when a file is opened, so that a first query is quick; instead every value is bounded where it is used.
/// A prefix's number in the table is its key, and the suffixes with one key are a bucket.
/// </summary>
internal abstract unsafe class SortedSuffixes(
    ReadOnlyArray<uint> positions, ReadOnlyArray<uint> table, int tableLetters)
{
    public ReadOnlyArray<uint> Positions { get; } = positions;

    public ReadOnlyArray<uint> Table { get; } = table;

    public int TableLetters { get; } = tableLetters;

    /// <summary>
    /// The suffixes from one key up to, but without, another. Whatever the table holds, the ranks lie within the array:
    /// unchecked reads of <see cref="Positions"/> rely on that.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public Ranks Buckets(long firstKey, long endKey)
    {
        uint end = (uint)Math.Min(Table[endKey], Positions.Length);
        return new Ranks(Math.Min(Table[firstKey], end), end);
    }

    /// <summary>Starts loading a range's first cache lines. The processor follows a longer one by itself.</summary>
    [MethodImpl(Kernel.Inline)]
    public void PrefetchRanks(Ranks ranks)
    {
        const int RanksPerLine = 16;
        const long MostRanks = 256;
        long end = Math.Min(ranks.End, ranks.First + MostRanks) + RanksPerLine - 1;
        for (long rank = ranks.First; rank < end; rank += RanksPerLine)
        {
            Prefetch.Line(Positions.Pointer + rank);
        }
    }

    public abstract SeedCosts CostsOf(IndexJob job);

    public abstract IndexSearcher CreateSearcher(SuffixPlan plan);
}
