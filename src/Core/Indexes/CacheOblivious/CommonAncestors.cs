using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The lowest common ancestor of two leaves of the suffix tree (section 2.3 and Lemma 3 of the paper), in O(1) pages
/// and n + (n / 32) log n cells: its depth is the least that any neighbours between them share.
/// </summary>
/// <param name="text">The leaves.</param>
/// <param name="ranks">The inverse of the suffix array.</param>
/// <param name="common">For each rank, what its suffix shares with the one before.</param>
/// <param name="minima">Over <paramref name="common"/>.</param>
internal sealed class CommonAncestors(
    SortedText text, ReadOnlyArray<uint> ranks, ReadOnlyArray<uint> common, RangeMinima minima) : IDisposable
{
    /// <summary>Most suffixes differ within this many symbols, which are quicker to read than the tables.</summary>
    private const int ComparedFirst = 32;

    public SortedText Text => text;

    public ReadOnlyArray<uint> Ranks => ranks;

    public ReadOnlyArray<uint> Common => common;

    [MethodImpl(Kernel.Hot)]
    public static CommonAncestors Build(SortedText text, IndexBuild build)
    {
        var progress = new ProgressMeter(build.Reporter, "Comparing the suffixes");
        LargeArray<uint> ranks = build.Memory.Allocate<uint>(text.Length);
        LargeArray<uint> common = text.CommonPrefixes(build.Memory, build.Execution, progress.Part(0.8));
        for (long rank = 0; rank < text.Length; rank++)
        {
            ranks[text.Suffixes[rank]] = (uint)rank;
        }

        var minima = RangeMinima.Build(
            new ByValue(common), text.Length, build.Memory, progress.Part(0.2), build.Execution.Cancellation);
        return new CommonAncestors(text, ranks, common, minima);
    }

    public static CommonAncestors Open(SortedText text, IndexReader reader) => new(
        text,
        reader.Array<uint>("ranks", text.Length),
        reader.Array<uint>("common", text.Length),
        new RangeMinima(reader.Array<uint>("commonMinima", RangeMinima.EntriesFor(text.Length)), text.Length));

    public void Save(IndexWriter writer)
    {
        writer.Write("ranks", ranks);
        writer.Write("common", common);
        writer.Write("commonMinima", minima.Table);
    }

    /// <summary>The rank of a suffix without its first symbols.</summary>
    [MethodImpl(Kernel.Inline)]
    public uint RankAfter<TMeter>(uint rank, long skipped, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        uint position = meter.Read(text.Suffixes, rank);
        return meter.Read(ranks, position + skipped);
    }

    /// <summary>The depth of two leaves' lowest common ancestor, or the limit if that is less.</summary>
    [MethodImpl(Kernel.Hot)]
    public long DepthOf<TMeter>(uint rank, uint otherRank, long limit, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        if (rank == otherRank)
        {
            return Math.Min(limit, text.Length - meter.Read(text.Suffixes, rank));
        }

        long firstRank = Math.Min(rank, otherRank) + 1L;
        long endRank = Math.Max(rank, otherRank) + 1L;
        if (TMeter.IsOn && minima.EntriesOf(firstRank, endRank) is var (left, right))
        {
            meter.Touch(minima.Table, left);
            meter.Touch(minima.Table, right);
        }

        long rankOfLeast = minima.IndexOfLeast(new MeteredOrder<TMeter>(common, meter), firstRank, endRank);
        return Math.Min(limit, meter.Read(common, rankOfLeast));
    }

    /// <summary>The same for the suffixes at two positions, for a build.</summary>
    [MethodImpl(Kernel.Hot)]
    public long SharedAt(long position, long other, long limit)
    {
        limit = Math.Min(limit, text.Length - Math.Max(position, other));
        long compared = Math.Min(limit, ComparedFirst);
        int equal = 0;
        while (equal < compared && text.Symbols[position + equal] == text.Symbols[other + equal])
        {
            equal++;
        }

        return equal < ComparedFirst ? equal : DepthOf(ranks[position], ranks[other], limit, default(NoMeter));
    }

    /// <summary>Frees the arrays before their arena does.</summary>
    public void Dispose()
    {
        ranks.Dispose();
        common.Dispose();
        minima.Table.Dispose();
    }

    private readonly struct MeteredOrder<TMeter>(ReadOnlyArray<uint> values, TMeter meter) : IElementOrder
        where TMeter : struct, IPageMeter
    {
        [MethodImpl(Kernel.Inline)]
        public bool IsLess(long left, long right) => meter.Read(values, left) < meter.Read(values, right);
    }
}
