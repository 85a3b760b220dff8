using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The lowest common ancestor of two leaves of the suffix tree, in constant time: its depth is the least that any neighbours between
/// them share.
/// </summary>
/// <param name="text">The leaves.</param>
/// <param name="ranks">The inverse of the suffix array.</param>
/// <param name="common">For each rank, what its suffix shares with the one before.</param>
/// <param name="minima">Over <paramref name="common"/>.</param>
internal sealed class CommonAncestors(SortedText text, ReadOnlyArray<uint> ranks, ReadOnlyArray<uint> common, RangeMinima minima) : IDisposable
{
    /// <summary>Most suffixes differ within this many symbols, which are quicker to read than the tables.</summary>
    private const int ComparedFirst = 32;

    public SortedText Text => text;

    public ReadOnlyArray<uint> Ranks => ranks;

    public ReadOnlyArray<uint> Common => common;

    [MethodImpl(Kernel.Hot)]
    public static CommonAncestors Build(SortedText text, IndexBuild build)
    {
        LargeArray<uint> ranks = build.Memory.Allocate<uint>(text.Length), common = text.CommonPrefixes(build.Memory, build.Execution);
        for (long rank = 0; rank < text.Length; rank++)
        {
            ranks[text.Suffixes[rank]] = (uint)rank;
        }

        return new CommonAncestors(text, ranks, common, RangeMinima.Build(new ByValue(common), text.Length, build.Memory, build.Execution.Cancellation));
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
    public uint RankAfter<TMeter>(uint rank, long symbols, TMeter meter)
        where TMeter : struct, IBlockMeter => meter.Read(ranks, meter.Read(text.Suffixes, rank) + symbols);

    /// <summary>The depth of two leaves' lowest common ancestor, or the limit if that is less.</summary>
    [MethodImpl(Kernel.Hot)]
    public long DepthOf<TMeter>(uint rank, uint other, long limit, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        if (rank == other)
        {
            return Math.Min(limit, text.Length - meter.Read(text.Suffixes, rank));
        }

        long first = Math.Min(rank, other) + 1L, end = Math.Max(rank, other) + 1L;
        if (TMeter.IsOn && minima.EntriesOf(first, end) is var (left, right))
        {
            meter.Touch(minima.Table, left);
            meter.Touch(minima.Table, right);
        }

        return Math.Min(limit, meter.Read(common, minima.IndexOfLeast(new MeteredOrder<TMeter>(common, meter), first, end)));
    }

    /// <summary>The same for the suffixes at two positions, for a build.</summary>
    [MethodImpl(Kernel.Hot)]
    public long SharedAt(long position, long other, long limit)
    {
        limit = Math.Min(limit, text.Length - Math.Max(position, other));
        int equal = 0;
        while (equal < Math.Min(limit, ComparedFirst) && text.Symbols[position + equal] == text.Symbols[other + equal])
        {
            equal++;
        }

        return equal < ComparedFirst ? equal : DepthOf(ranks[position], ranks[other], limit, default(NoMeter));
    }

    /// <summary>Frees the arrays before their arena does.</summary>
    public void Dispose() => Array.ForEach([ranks, common, minima.Table], array => array.Dispose());

    private readonly struct MeteredOrder<TMeter>(ReadOnlyArray<uint> values, TMeter meter) : IElementOrder
        where TMeter : struct, IBlockMeter
    {
        [MethodImpl(Kernel.Inline)]
        public bool IsLess(long left, long right) => meter.Read(values, left) < meter.Read(values, right);
    }
}
