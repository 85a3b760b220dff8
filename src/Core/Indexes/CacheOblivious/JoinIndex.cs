using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>An internal node of the suffix tree. Its <i>heavy</i> child is the one with most leaves.</summary>
/// <param name="FirstRank">That of its first leaf.</param>
/// <param name="EndRank">The rank after its last leaf.</param>
/// <param name="Depth">The length of its string.</param>
/// <param name="HeavyFirstRank">That of the heavy child's first leaf.</param>
/// <param name="HeavyEndRank">The rank after that child's last leaf.</param>
/// <param name="HeavyLeaf">The rank of the leaf that ends its centroid path.</param>
/// <param name="LightSetCell">
/// An ordered set: the ranks of its other leaves' suffixes without the node's string, which keep their order.
/// </param>
internal readonly record struct Branch(
    uint FirstRank, uint EndRank, uint Depth, uint HeavyFirstRank, uint HeavyEndRank, uint HeavyLeaf, uint LightSetCell)
{
    public uint LightCount => EndRank - FirstRank - (HeavyEndRank - HeavyFirstRank);

    /// <summary>The rank of a leaf outside the heavy child, by its number among those.</summary>
    public uint LightLeaf(uint number)
    {
        uint rank = FirstRank + number;
        return rank < HeavyFirstRank ? rank : rank + (HeavyEndRank - HeavyFirstRank);
    }
}

/// <summary>
/// Finds strings in the suffix tree without reading them: a suffix's prefix, and two strings joined (section 2.6 and
/// Lemma 6 of the paper). Either takes a constant number of ancestor and predecessor queries, from O(n log n) cells.
/// The paper takes the method from Cole, Gottlieb and Lewenstein, and does not describe it.
/// </summary>
/// <param name="ancestors">Over the same leaves.</param>
/// <param name="branches">In preorder.</param>
/// <param name="recordOfLeaf">The cell where <see cref="WeightedAncestors"/> starts for each leaf's parent.</param>
/// <param name="cells">Its records, and the light sets. A leaf is in O(log n) of those.</param>
internal sealed class JoinIndex(
    CommonAncestors ancestors,
    ReadOnlyArray<Branch> branches,
    ReadOnlyArray<uint> recordOfLeaf,
    ReadOnlyArray<uint> cells)
{
    /// <summary>So many neighbours are read in fewer pages than any structure.</summary>
    private const int FewLeaves = 32;

    public CommonAncestors Ancestors => ancestors;

    /// <summary>The empty string.</summary>
    public PrefixRange Root => new(0, (uint)recordOfLeaf.Length, 0);

    public static double CellsFor(long length) => length * (7 + (0.5 * Math.Log2(length + 1)));

    [MethodImpl(Kernel.Hot)]
    public static JoinIndex Build(CommonAncestors ancestors, MemoryBudget budget)
    {
        MemoryArena memory = budget.Build.Memory;
        CancellationToken cancellation = budget.Build.Execution.Cancellation;
        var progress = new ProgressMeter(budget.Build.Reporter, "Building the suffix tree");
        using LargeArray<TreeNode> nodes =
            TreeNode.FromCommonPrefixes(ancestors.Common, memory, progress, cancellation);
        var heap = new CellHeap(budget, CellsFor(ancestors.Text.Length));
        uint[] recordOfNode = WeightedAncestors.Build(nodes, heap);
        LargeArray<Branch> branches = memory.Allocate<Branch>(nodes.Length);
        LargeArray<uint> recordOfLeaf = memory.Allocate<uint>(ancestors.Text.Length);
        uint[] scratch = [];

        // Backwards, so that a node's heavy child is done before it.
        for (long number = nodes.Length - 1; number >= 0; number--)
        {
            TreeNode node = nodes[number];
            var heavy = new TreeChild(node.FirstRank, node.FirstRank, TreeChild.Leaf, 0);
            foreach (TreeChild child in new TreeChildren(nodes, (uint)number))
            {
                if (child.LeafCount > heavy.LeafCount)
                {
                    heavy = child;
                }

                if (child.IsLeaf)
                {
                    recordOfLeaf[child.FirstRank] = recordOfNode[number];
                }
            }

            uint heavyLeaf = heavy.IsLeaf ? heavy.FirstRank : branches[heavy.Node].HeavyLeaf;
            var branch = new Branch(
                node.FirstRank, node.EndRank, node.Depth, heavy.FirstRank, heavy.EndRank, heavyLeaf, LightSetCell: 0);
            Span<uint> lightSet = Scratch.Reserve(ref scratch, (int)branch.LightCount);
            for (int i = 0; i < lightSet.Length; i++)
            {
                lightSet[i] = ancestors.RankAfter(branch.LightLeaf((uint)i), node.Depth, default(NoMeter));
            }

            branches[number] = branch with { LightSetCell = (uint)heap.AddSet(lightSet).StartCell };
        }

        return new JoinIndex(ancestors, branches, recordOfLeaf, heap.ToArray());
    }

    public static JoinIndex Open(SortedText text, IndexReader reader) => new(
        CommonAncestors.Open(text, reader),
        reader.Array<Branch>("branches"),
        reader.Array<uint>("recordOfLeaf", text.Length),
        reader.Array<uint>("branchCells"));

    public void Save(IndexWriter writer)
    {
        ancestors.Save(writer);
        writer.Write("branches", branches);
        writer.Write("recordOfLeaf", recordOfLeaf);
        writer.Write("branchCells", cells);
    }

    /// <summary>The range of a suffix's first symbols.</summary>
    [MethodImpl(Kernel.Hot)]
    public PrefixRange OfPrefix<TMeter>(uint rank, int length, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        uint first = rank;
        uint end = rank + 1;
        while (end - first <= FewLeaves && first > 0 && meter.Read(ancestors.Common, first) >= length)
        {
            first--;
        }

        while (end - first <= FewLeaves && end < recordOfLeaf.Length && meter.Read(ancestors.Common, end) >= length)
        {
            end++;
        }

        if (end - first > FewLeaves && BranchAt(rank, length, meter) is { } branch)
        {
            return new PrefixRange(branch.FirstRank, branch.EndRank, length);
        }

        return new PrefixRange(first, end, length);
    }

    /// <summary>
    /// The join if it is whole, else null. If the second string is rare, the text before each of its occurrences is
    /// tested instead; many joins with the same second string then touch the same pages.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public PrefixRange? JoinWhole<TMeter>(PrefixRange left, PrefixRange right, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        int length = left.Length + right.Length;
        if (right.Count > FewLeaves)
        {
            PrefixRange joined = Join(left, right, meter);
            return joined.Length == length ? joined : null;
        }

        for (uint rank = right.FirstRank; rank < right.EndRank; rank++)
        {
            long start = (long)meter.Read(ancestors.Text.Suffixes, rank) - left.Length;
            if (start < 0)
            {
                continue;
            }

            uint rankOfStart = meter.Read(ancestors.Ranks, start);
            if (rankOfStart >= left.FirstRank && rankOfStart < left.EndRank)
            {
                return OfPrefix(rankOfStart, length, meter);
            }
        }

        return null;
    }

    /// <summary>
    /// The LCP query of two strings that occur, one after the other. The second follows the first one's centroid path
    /// for some way. If it leaves that at a node, its neighbours in the node's light set are the suffixes that go on
    /// longest with it.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public PrefixRange Join<TMeter>(PrefixRange left, PrefixRange right, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        if (left.Length == 0 || right.Length == 0)
        {
            return left.Length == 0 ? right : left;
        }

        uint leaf = left.FirstRank;
        if (left.Count > 1 && BranchAt(left.FirstRank, left.Length, meter) is { } top)
        {
            leaf = top.HeavyLeaf;
        }

        uint rankAfterLeft = ancestors.RankAfter(leaf, left.Length, meter);
        int alongPath = (int)ancestors.DepthOf(rankAfterLeft, right.FirstRank, right.Length, meter);
        int depth = left.Length + alongPath;
        int beyondPath = 0;
        if (alongPath < right.Length && BranchAt(leaf, depth, meter) is { } branch && branch.Depth == depth)
        {
            var lightSet = new OrderedSet<uint>(cells, branch.LightSetCell, branch.LightCount);
            uint rankOfRest = ancestors.RankAfter(right.FirstRank, alongPath, meter);
            long successor = lightSet.CountBelow(rankOfRest, meter);
            for (long i = Math.Max(successor - 1, 0); i <= successor && i < lightSet.Count; i++)
            {
                uint neighbour = meter.Read(cells, lightSet.FirstValueCell + i);
                int shared = (int)ancestors.DepthOf(neighbour, rankOfRest, right.Length - alongPath, meter);
                if (shared > beyondPath)
                {
                    beyondPath = shared;
                    leaf = branch.LightLeaf((uint)i);
                }
            }
        }

        return OfPrefix(leaf, depth + beyondPath, meter);
    }

    /// <summary>A leaf's highest ancestor that is at least so deep; null if that is the leaf itself.</summary>
    [MethodImpl(Kernel.Hot)]
    private Branch? BranchAt<TMeter>(uint rank, int depth, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        uint sharedWithPrevious = meter.Read(ancestors.Common, rank);
        uint sharedWithNext = rank + 1 < recordOfLeaf.Length ? meter.Read(ancestors.Common, rank + 1) : 0;
        uint parentDepth = Math.Max(sharedWithPrevious, sharedWithNext);
        if (depth > parentDepth)
        {
            return null;
        }

        uint node = depth == 0 ? 0 : WeightedAncestors.Find(cells, meter.Read(recordOfLeaf, rank), (uint)depth, meter);
        return meter.Read(branches, node);
    }
}
