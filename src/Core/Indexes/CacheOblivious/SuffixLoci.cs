using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>An internal node of the suffix tree.</summary>
/// <param name="First">The rank of its first leaf.</param>
/// <param name="End">The rank after its last.</param>
/// <param name="Depth">The length of its string.</param>
/// <param name="HeavyFirst">The same for its child with most leaves.</param>
/// <param name="HeavyEnd">The rank after that child's last leaf.</param>
/// <param name="HeavyLeaf">The end of its centroid path.</param>
/// <param name="LightSet">The ranks of its other leaves' suffixes without the node's string, which keep their order.</param>
internal readonly record struct Branch(uint First, uint End, uint Depth, uint HeavyFirst, uint HeavyEnd, uint HeavyLeaf, uint LightSet);

/// <summary>Finds loci in the suffix tree without reading their strings: that of a suffix's prefix, and that of two loci joined.</summary>
/// <param name="ancestors">Over the same leaves.</param>
/// <param name="branches">In preorder.</param>
/// <param name="recordOfLeaf">Where <see cref="WeightedAncestors"/> starts for each leaf's parent.</param>
/// <param name="cells">Its records, and the light sets. A leaf is in O(log n) of those.</param>
internal sealed class SuffixLoci(CommonAncestors ancestors, ReadOnlyArray<Branch> branches, ReadOnlyArray<uint> recordOfLeaf, ReadOnlyArray<uint> cells)
{
    /// <summary>So many neighbours are read in fewer blocks than any structure.</summary>
    private const int FewLeaves = 32;

    public CommonAncestors Ancestors => ancestors;

    public Locus Root => new(0, (uint)recordOfLeaf.Length, 0);

    public static double CellsFor(long length) => length * (7 + (0.5 * Math.Log2(length + 1)));

    [MethodImpl(Kernel.Hot)]
    public static SuffixLoci Build(CommonAncestors ancestors, MemoryBudget budget)
    {
        MemoryArena memory = budget.Build.Memory;
        using LargeArray<TreeNode> nodes = TreeNode.FromCommonPrefixes(ancestors.Common, memory, budget.Build.Execution.Cancellation);
        var heap = new CellHeap(budget, CellsFor(ancestors.Text.Length));
        uint[] records = WeightedAncestors.Build(nodes, heap), light = [];
        LargeArray<Branch> branches = memory.Allocate<Branch>(nodes.Length);
        LargeArray<uint> recordOfLeaf = memory.Allocate<uint>(ancestors.Text.Length);
        for (long number = nodes.Length - 1; number >= 0; number--)
        {
            TreeNode node = nodes[number];
            var heavy = new TreeChild(node.First, node.First, TreeChild.Leaf, 0);
            foreach (TreeChild child in new TreeChildren(nodes, (uint)number))
            {
                heavy = child.End - child.First > heavy.End - heavy.First ? child : heavy;
                if (child.IsLeaf)
                {
                    recordOfLeaf[child.First] = records[number];
                }
            }

            Span<uint> shifted = Scratch.Reserve(ref light, (int)(node.End - node.First - (heavy.End - heavy.First)));
            for (int i = 0; i < shifted.Length; i++)
            {
                shifted[i] = ancestors.RankAfter(LightLeaf(node.First + (uint)i, heavy.First, heavy.End), node.Depth, default(NoMeter));
            }

            branches[number] = new Branch(
                node.First, node.End, node.Depth, heavy.First, heavy.End, heavy.IsLeaf ? heavy.First : branches[heavy.Node].HeavyLeaf, (uint)heap.AddSet(shifted).Start);
        }

        return new SuffixLoci(ancestors, branches, recordOfLeaf, heap.ToArray());
    }

    public static SuffixLoci Open(SortedText text, IndexReader reader) => new(
        CommonAncestors.Open(text, reader), reader.Array<Branch>("branches"), reader.Array<uint>("recordOfLeaf", text.Length), reader.Array<uint>("branchCells"));

    public void Save(IndexWriter writer)
    {
        ancestors.Save(writer);
        writer.Write("branches", branches);
        writer.Write("recordOfLeaf", recordOfLeaf);
        writer.Write("branchCells", cells);
    }

    /// <summary>The locus of a suffix's first symbols.</summary>
    [MethodImpl(Kernel.Hot)]
    public Locus OfPrefix<TMeter>(uint rank, int length, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        (uint first, uint end) = (rank, rank + 1);
        while (end - first <= FewLeaves && first > 0 && meter.Read(ancestors.Common, first) >= length)
        {
            first--;
        }

        while (end - first <= FewLeaves && end < recordOfLeaf.Length && meter.Read(ancestors.Common, end) >= length)
        {
            end++;
        }

        return end - first > FewLeaves && BranchAt(rank, length, meter) is { } branch ? new Locus(branch.First, branch.End, length) : new Locus(first, end, length);
    }

    /// <summary>The join if it is whole, else null. A rare second string is looked for in the first, which many joins with it can share.</summary>
    [MethodImpl(Kernel.Hot)]
    public Locus? JoinWhole<TMeter>(Locus left, Locus right, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        int length = left.Length + right.Length;
        if (right.End - right.First > FewLeaves)
        {
            return Join(left, right, meter) is var joined && joined.Length == length ? joined : null;
        }

        for (uint rank = right.First; rank < right.End; rank++)
        {
            long start = (long)meter.Read(ancestors.Text.Suffixes, rank) - left.Length;
            if (start >= 0 && meter.Read(ancestors.Ranks, start) is var whole && whole >= left.First && whole < left.End)
            {
                return OfPrefix(whole, length, meter);
            }
        }

        return null;
    }

    /// <summary>
    /// The LCP query of two strings that occur, one after the other. The second follows the first one's centroid path for some way.
    /// If it leaves that at a node, its neighbours in the node's light set are the suffixes that go on longest with it.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public Locus Join<TMeter>(Locus left, Locus right, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        if (left.Length == 0 || right.Length == 0)
        {
            return left.Length == 0 ? right : left;
        }

        uint leaf = left.End - left.First > 1 && BranchAt(left.First, left.Length, meter) is { } top ? top.HeavyLeaf : left.First;
        int along = (int)ancestors.DepthOf(ancestors.RankAfter(leaf, left.Length, meter), right.First, right.Length, meter), beyond = 0;
        if (along < right.Length && BranchAt(leaf, left.Length + along, meter) is { } branch && branch.Depth == left.Length + along)
        {
            var set = new OrderedSet<uint>(cells, branch.LightSet, branch.End - branch.First - (branch.HeavyEnd - branch.HeavyFirst));
            uint rest = ancestors.RankAfter(right.First, along, meter);
            for (long next = set.CountBelow(rest, meter), i = Math.Max(next - 1, 0); i <= next && i < set.Count; i++)
            {
                int shared = (int)ancestors.DepthOf(meter.Read(cells, set.First + i), rest, right.Length - along, meter);
                (beyond, leaf) = shared > beyond ? (shared, LightLeaf(branch.First + (uint)i, branch.HeavyFirst, branch.HeavyEnd)) : (beyond, leaf);
            }
        }

        return OfPrefix(leaf, left.Length + along + beyond, meter);
    }

    private static uint LightLeaf(uint rank, uint heavyFirst, uint heavyEnd) => rank < heavyFirst ? rank : rank + (heavyEnd - heavyFirst);

    /// <summary>A leaf's weighted level ancestor; null if that is the leaf itself.</summary>
    [MethodImpl(Kernel.Hot)]
    private Branch? BranchAt<TMeter>(uint rank, int depth, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        uint parentDepth = Math.Max(meter.Read(ancestors.Common, rank), rank + 1 < recordOfLeaf.Length ? meter.Read(ancestors.Common, rank + 1) : 0);
        return depth > parentDepth ? null : meter.Read(branches, depth == 0 ? 0 : WeightedAncestors.Find(cells, meter.Read(recordOfLeaf, rank), (uint)depth, meter));
    }
}
