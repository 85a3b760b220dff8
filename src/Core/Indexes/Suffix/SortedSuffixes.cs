using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>The entries of a suffix array from <see cref="First"/> up to, but without, <see cref="End"/>.</summary>
internal readonly record struct Ranks(uint First, uint End)
{
    public uint Count => End - First;
}

/// <summary>
/// A suffix array, and a table of the rank at which each prefix of <see cref="TableLetters"/> letters begins. Neither
/// is read when a file is opened, so that a first query is quick; instead every value is bounded where it is used.
/// </summary>
internal abstract unsafe class SortedSuffixes(ReadOnlyArray<uint> positions, ReadOnlyArray<uint> table, int tableLetters)
{
    public ReadOnlyArray<uint> Positions { get; } = positions;

    public ReadOnlyArray<uint> Table { get; } = table;

    public int TableLetters { get; } = tableLetters;

    /// <summary>The suffixes whose prefixes are numbered from <paramref name="firstKey"/> up to, but without, <paramref name="endKey"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public Ranks Buckets(long firstKey, long endKey)
    {
        uint end = (uint)Math.Min(Table[endKey], Positions.Length);
        return new Ranks(Math.Min(Table[firstKey], end), end);
    }

    /// <summary>Starts loading the first cache lines of a range. The processor follows a longer one by itself.</summary>
    [MethodImpl(Kernel.Inline)]
    public void PrefetchRanks(Ranks ranks)
    {
        for (long rank = ranks.First, end = Math.Min(ranks.End, rank + 256) + 15; rank < end; rank += 16)
        {
            Prefetch.Line(Positions.Pointer + rank);
        }
    }

    public abstract SeedCosts CostsOf(IndexJob job);

    public abstract IndexSearcher CreateSearcher(SuffixPlan plan);
}
