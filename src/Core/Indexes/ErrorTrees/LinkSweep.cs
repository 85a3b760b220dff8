using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Finds all suffix links and all base suffixes (section 4 of the paper's supplement) in one pass over the leaves. A
/// position's <i>base node</i> is the longest node whose string ends just before it. If a leaf's suffix follows the
/// symbol c, then for each of its ancestors A, either cA is a node and links to A, or A is the base node where it ends.
/// </summary>
/// <remarks>
/// The nodes that start with c come in the same order as their links, so a cursor for each symbol finds them. An
/// ancestor is looked at once for each symbol that occurs before it, and there are only linearly many such pairs.
/// </remarks>
internal static class LinkSweep
{
    /// <summary>Fills in the tree's links and each position's base node. Each child of the root is one task.</summary>
    public static void Run(SuffixTree tree, LargeArray<uint> baseNodes, IndexBuild build, ProgressMeter progress)
    {
        var parts = new List<TreeChild>();
        foreach (TreeChild child in tree.ChildrenOf(0))
        {
            parts.Add(child);
        }

        using LargeArray<byte> preceding = LargeArray<byte>.Allocate(tree.Text.Length);
        uint[] CountPreceding(long part, int _) => FindPreceding(tree.Text, parts[(int)part], preceding);
        uint[][] countsOfPart = [.. Chunks.Select(parts.Count, 1, build.Execution, CountPreceding)];
        Chunks.For(parts.Count, 1, build.Execution, (part, _) =>
        {
            Cursor[] cursors = StartCursors(tree, parts, countsOfPart[..(int)part]);
            TreeChild child = parts[(int)part];
            ProgressMeter ofChild = progress.Part((double)(child.EndRank - child.FirstRank) / tree.Text.Length);
            Sweep(tree, child, cursors, preceding, baseNodes, ofChild, build.Execution.Cancellation);
        });
    }

    /// <summary>
    /// Notes the symbol before each suffix, and counts them. Before the text stands its last symbol, with which no node
    /// starts.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private static uint[] FindPreceding(SortedText text, TreeChild part, LargeArray<byte> preceding)
    {
        uint[] counts = new uint[byte.MaxValue + 1];
        for (uint rank = part.FirstRank; rank < part.EndRank; rank++)
        {
            long position = text.Suffixes[rank];
            preceding[rank] = text.Symbols[position == 0 ? text.Length - 1 : position - 1];
        }

        for (uint rank = part.FirstRank; rank < part.EndRank; rank++)
        {
            counts[preceding[rank]]++;
        }

        return counts;
    }

    [MethodImpl(Kernel.Hot)]
    private static unsafe void Sweep(
        SuffixTree tree,
        TreeChild part,
        Cursor[] cursors,
        LargeArray<byte> preceding,
        LargeArray<uint> baseNodes,
        ProgressMeter progress,
        CancellationToken cancellation)
    {
        const int Ahead = 16;

        // Base nodes are about as deep as a random text's repeats are long.
        const int TypicalDepth = 10;
        SortedText text = tree.Text;
        ReadOnlyArray<TreeNode> nodes = tree.Nodes;
        LargeArray<uint> links = tree.Links.Writable;
        var ancestors = new List<Ancestor>();
        uint nextNode = part.Node;
        var way = new LoopProgress(progress, part.FirstRank, part.EndRank);
        for (uint rank = part.FirstRank; rank < part.EndRank; rank++)
        {
            cancellation.ThrowIfCancellationRequested();
            way.Reach(rank);

            // The address is only prefetched, so it may lie past the array.
            uint laterPosition = text.Suffixes[Math.Min((long)rank + Ahead, text.Length - 1)];
            Prefetch.Line(baseNodes.Pointer + laterPosition + TypicalDepth);

            DropClosed(ancestors, rank);
            while (nextNode < nodes.Length && nodes[nextNode].FirstRank == rank)
            {
                ancestors.Add(new Ancestor(nextNode, nodes[nextNode].Depth, nodes[nextNode].EndRank));
                nextNode++;
            }

            uint position = text.Suffixes[rank];
            Cursor cursor = cursors[preceding[rank]];
            DropClosed(cursor.Unlinked, rank);
            Span<Ancestor> path = CollectionsMarshal.AsSpan(ancestors);
            int seenCount = path.Length;
            while (seenCount > 0 && path[seenCount - 1].Node >= cursor.FirstUnseenNode)
            {
                seenCount--;
            }

            foreach (Ancestor ancestor in path[seenCount..])
            {
                bool isExtended = cursor.Node < nodes.Length
                    && nodes[cursor.Node].FirstRank == cursor.Rank
                    && nodes[cursor.Node].Depth == ancestor.Depth + 1;
                if (isExtended)
                {
                    links[cursor.Node] = ancestor.Node;
                    cursor.Node++;
                }
                else
                {
                    cursor.Unlinked.Add(ancestor);
                }
            }

            cursor.FirstUnseenNode = nextNode;
            cursor.Rank++;
            foreach (Ancestor ancestor in CollectionsMarshal.AsSpan(cursor.Unlinked))
            {
                baseNodes[position + ancestor.Depth] = ancestor.Node;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void DropClosed(List<Ancestor> ancestors, uint rank)
    {
        while (ancestors.Count > 0 && ancestors[^1].EndRank <= rank)
        {
            ancestors.RemoveAt(ancestors.Count - 1);
        }
    }

    /// <summary>Where each symbol's leaves and nodes stand after the earlier parts.</summary>
    private static Cursor[] StartCursors(SuffixTree tree, List<TreeChild> parts, uint[][] earlierCounts)
    {
        var cursors = new Cursor[byte.MaxValue + 1];
        foreach (TreeChild child in parts)
        {
            byte symbol = tree.Text.Symbols[tree.Text.Suffixes[child.FirstRank]];
            uint rank = child.FirstRank + (uint)earlierCounts.Sum(counts => counts[symbol]);
            uint node = (uint)Bisection.First(0, tree.Nodes.Length, new IsStillToLink(tree.Nodes, rank));
            cursors[symbol] = new Cursor { Rank = rank, Node = node };

            // If the symbol alone is no node, nothing that starts with it links to the root.
            if (child.Depth != 1)
            {
                cursors[symbol].Unlinked.Add(new Ancestor(Node: 0, Depth: 0, EndRank: uint.MaxValue));
            }
        }

        return cursors;
    }

    private readonly record struct Ancestor(uint Node, uint Depth, uint EndRank);

    /// <summary>Holds for the nodes that open at a rank or later. A node of depth 1 has its link already.</summary>
    private readonly struct IsStillToLink(ReadOnlyArray<TreeNode> nodes, uint rank) : IBisectionTest
    {
        public bool Holds(long index)
        {
            TreeNode node = nodes[index];
            return node.FirstRank > rank || (node.FirstRank == rank && node.Depth > 1);
        }
    }

    private sealed class Cursor
    {
        /// <summary>The next leaf whose string starts with the symbol.</summary>
        public uint Rank;

        /// <summary>The next such node.</summary>
        public uint Node;

        /// <summary>The nodes from here on were opened after the symbol was last met.</summary>
        public uint FirstUnseenNode;

        /// <summary>The open nodes A for which the symbol and A are no node.</summary>
        public List<Ancestor> Unlinked { get; } = [];
    }
}
