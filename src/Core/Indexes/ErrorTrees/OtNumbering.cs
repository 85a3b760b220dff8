using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>The OT numbers of the positions under a node: those that its string ends just before.</summary>
internal record struct OtRange(uint First, uint End);

/// <summary>
/// Numbers positions in postorder of their nodes in the OSHR tree, so that the positions under any node form one range
/// (the paper's "OT indexing", and section 3 of its supplement). It takes linear time, in passes over arrays and not by
/// walking that tree.
/// </summary>
internal static class OtNumbering
{
    private const int Ahead = 24;

    /// <summary>Replaces each position's node by its number, and returns each node's range.</summary>
    /// <param name="tree">The suffix tree.</param>
    /// <param name="owners">For each position, a node over it.</param>
    /// <param name="areBaseNodes">Then a node's subtree owns all the positions under it, one for each leaf.</param>
    /// <param name="build">Gives the memory.</param>
    /// <param name="progress">Stands for the numbering.</param>
    [MethodImpl(Kernel.Hot)]
    public static unsafe LargeArray<OtRange> Assign(
        SuffixTree tree, LargeArray<uint> owners, bool areBaseNodes, IndexBuild build, ProgressMeter progress)
    {
        // Step 1: count the positions that each subtree of the OSHR tree owns. To save an array, First holds the count.
        LargeArray<OtRange> ranges = build.Memory.Allocate<OtRange>(tree.Nodes.Length);
        using LargeArray<(uint Node, uint Link)> byDepth = LinksByDepth(tree);
        if (areBaseNodes)
        {
            for (long node = 0; node < ranges.Length; node++)
            {
                ranges[node].First = tree.Nodes[node].EndRank - tree.Nodes[node].FirstRank;
            }
        }
        else
        {
            CountOwned(owners, byDepth, ranges);
        }

        // Step 2: from the root down, each node takes that many numbers from its parent. End is a node's next free
        // number, so its range starts empty and grows as its children take theirs.
        build.Execution.Cancellation.ThrowIfCancellationRequested();
        ranges[0] = default;
        progress.Part(0.3).Finish();
        var nodesDone = new LoopProgress(progress.Part(0.3), 0, byDepth.Length);
        for (long i = 1; i < byDepth.Length; i++)
        {
            nodesDone.Reach(i);
            (uint laterNode, uint laterLink) = byDepth[Math.Min(i + Ahead, byDepth.Length - 1)];
            Prefetch.Line(ranges.Pointer + laterNode);
            Prefetch.Line(ranges.Pointer + laterLink);
            ref OtRange range = ref ranges[byDepth[i].Node];
            ref OtRange parent = ref ranges[byDepth[i].Link];
            uint count = range.First;
            range = new OtRange(parent.End, parent.End);
            parent.End += count;
        }

        // Step 3: a node's own positions take the numbers that its children have left.
        build.Execution.Cancellation.ThrowIfCancellationRequested();
        var positionsDone = new LoopProgress(progress.Part(0.4), 0, owners.Length);
        for (long position = 0; position < owners.Length; position++)
        {
            positionsDone.Reach(position);
            Prefetch.Line(ranges.Pointer + owners[Math.Min(position + Ahead, owners.Length - 1)]);
            uint owner = owners[position];
            owners[position] = ranges[owner].End++;
        }

        return ranges;
    }

    /// <summary>
    /// Sorts the nodes by depth, by counting. A link shortens the string by one, so this order has every node after its
    /// parent in the OSHR tree, and no depth is left out.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static LargeArray<(uint Node, uint Link)> LinksByDepth(SuffixTree tree)
    {
        using LargeArray<uint> nextPlace = LargeArray<uint>.Allocate(tree.Nodes.Length + 1);
        var order = LargeArray<(uint Node, uint Link)>.Allocate(tree.Nodes.Length);
        for (long node = 0; node < order.Length; node++)
        {
            nextPlace[tree.Nodes[node].Depth + 1L]++;
        }

        for (long depth = 1; depth < nextPlace.Length && nextPlace[depth] > 0; depth++)
        {
            nextPlace[depth] += nextPlace[depth - 1];
        }

        for (uint node = 0; node < order.Length; node++)
        {
            uint place = nextPlace[tree.Nodes[node].Depth]++;
            order[place] = (node, tree.Links[node]);
        }

        return order;
    }

    [MethodImpl(Kernel.Hot)]
    private static void CountOwned(
        LargeArray<uint> owners, LargeArray<(uint Node, uint Link)> byDepth, LargeArray<OtRange> ranges)
    {
        for (long position = 0; position < owners.Length; position++)
        {
            ranges[owners[position]].First++;
        }

        for (long i = byDepth.Length - 1; i > 0; i--)
        {
            ranges[byDepth[i].Link].First += ranges[byDepth[i].Node].First;
        }
    }
}
