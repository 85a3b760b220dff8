using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>The OT numbers of the positions under a node: those that its string ends just before.</summary>
internal record struct OtRange(uint First, uint End);

/// <summary>Numbers positions in postorder of their nodes in the OSHR tree, so that the positions under any node form one range.</summary>
internal static class OtNumbering
{
    /// <summary>The node of a position that is numbered after all others.</summary>
    public const uint NoNode = uint.MaxValue;

    private const int Ahead = 24;

    /// <summary>Replaces each position's node by its number, and returns each node's range.</summary>
    /// <param name="tree">The suffix tree.</param>
    /// <param name="owners">For each position, a node over it.</param>
    /// <param name="areBaseNodes">Then every position under a node is owned within its subtree, so they are as many as its leaves.</param>
    /// <param name="build">Gives the memory.</param>
    [MethodImpl(Kernel.Hot)]
    public static unsafe LargeArray<OtRange> Assign(SuffixTree tree, LargeArray<uint> owners, bool areBaseNodes, IndexBuild build)
    {
        LargeArray<OtRange> ranges = build.Memory.Allocate<OtRange>(tree.Nodes.Length);
        using LargeArray<(uint Node, uint Link)> byDepth = LinksByDepth(tree);
        for (long node = 0; areBaseNodes && node < ranges.Length; node++)
        {
            ranges[node].First = tree.Nodes[node].End - tree.Nodes[node].First;
        }

        if (!areBaseNodes)
        {
            CountOwned(owners, byDepth, ranges);
        }

        // First holds the size of a node's subtree. Then both are its start, and End moves on as places are given out.
        build.Execution.Cancellation.ThrowIfCancellationRequested();
        uint nextUnowned = ranges[0].First;
        ranges[0] = default;
        for (long i = 1; i < byDepth.Length; i++)
        {
            (uint node, uint link) = byDepth[Math.Min(i + Ahead, byDepth.Length - 1)];
            Prefetch.Line(ranges.Pointer + node);
            Prefetch.Line(ranges.Pointer + link);
            ref OtRange range = ref ranges[byDepth[i].Node], parent = ref ranges[byDepth[i].Link];
            (range, parent.End) = (new OtRange(parent.End, parent.End), parent.End + range.First);
        }

        build.Execution.Cancellation.ThrowIfCancellationRequested();
        for (long position = 0; position < owners.Length; position++)
        {
            Prefetch.Line(ranges.Pointer + owners[Math.Min(position + Ahead, owners.Length - 1)]);
            owners[position] = owners[position] == NoNode ? nextUnowned++ : ranges[owners[position]].End++;
        }

        return ranges;
    }

    [MethodImpl(Kernel.Hot)]
    private static void CountOwned(LargeArray<uint> owners, LargeArray<(uint Node, uint Link)> byDepth, LargeArray<OtRange> ranges)
    {
        for (long position = 0; position < owners.Length; position++)
        {
            if (owners[position] != NoNode)
            {
                ranges[owners[position]].First++;
            }
        }

        for (long i = byDepth.Length - 1; i > 0; i--)
        {
            ranges[byDepth[i].Link].First += ranges[byDepth[i].Node].First;
        }
    }

    /// <summary>A link shortens the string by one, so this order has every node after its parent in the OSHR tree.</summary>
    [MethodImpl(Kernel.Hot)]
    private static LargeArray<(uint Node, uint Link)> LinksByDepth(SuffixTree tree)
    {
        using LargeArray<uint> next = LargeArray<uint>.Allocate(tree.Nodes.Length + 1);
        var order = LargeArray<(uint Node, uint Link)>.Allocate(tree.Nodes.Length);
        for (long node = 0; node < order.Length; node++)
        {
            next[tree.Nodes[node].Depth + 1L]++;
        }

        for (long depth = 1; depth < next.Length && next[depth] > 0; depth++)
        {
            next[depth] += next[depth - 1];
        }

        for (uint node = 0; node < order.Length; node++)
        {
            order[next[tree.Nodes[node].Depth]++] = (node, tree.Links[node]);
        }

        return order;
    }
}
