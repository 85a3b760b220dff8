using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Finds all suffix links and all base suffixes in one pass over the leaves. If a leaf's suffix follows the symbol c, then
/// for each of its ancestors A, either cA is a node and links to A, or A is the longest node that ends where it does.
/// </summary>
/// <remarks>
/// The nodes that start with c come in the same order as their links, so a cursor for each symbol finds them. An ancestor is
/// looked at once for each symbol that occurs before it, and there are only linearly many such pairs.
/// </remarks>
internal static class LinkSweep
{
    /// <summary>Fills in the tree's links, and for each position its base node. Each child of the root is one piece of work.</summary>
    public static void Run(SuffixTree tree, LargeArray<uint> baseNodes, IndexBuild build)
    {
        build.Reporter.Progress("Finding links and base suffixes", null);
        var parts = new List<TreeChild>();
        foreach (TreeChild child in tree.ChildrenOf(0))
        {
            parts.Add(child);
        }

        using LargeArray<byte> preceding = LargeArray<byte>.Allocate(tree.Text.Length);
        uint[][] counts = [.. Chunks.Select(parts.Count, 1, build.Execution, (part, _) => FindPreceding(tree.Text, parts[(int)part], preceding))];
        Chunks.For(parts.Count, 1, build.Execution, (part, _) =>
            Sweep(tree, parts[(int)part], StartCursors(tree, parts, counts[..(int)part]), preceding, baseNodes, build.Execution.Cancellation));
    }

    /// <summary>Notes the symbol before each suffix, and counts them. Before the text stands its last symbol, with which no node starts.</summary>
    [MethodImpl(Kernel.Hot)]
    private static uint[] FindPreceding(SortedText text, TreeChild part, LargeArray<byte> preceding)
    {
        uint[] counts = new uint[byte.MaxValue + 1];
        for (uint rank = part.First; rank < part.End; rank++)
        {
            preceding[rank] = text.Symbols[(text.Suffixes[rank] == 0 ? text.Length : text.Suffixes[rank]) - 1];
        }

        for (uint rank = part.First; rank < part.End; rank++)
        {
            counts[preceding[rank]]++;
        }

        return counts;
    }

    [MethodImpl(Kernel.Hot)]
    private static unsafe void Sweep(
        SuffixTree tree, TreeChild part, Cursor[] cursors, LargeArray<byte> preceding, LargeArray<uint> baseNodes, CancellationToken cancellation)
    {
        const int Ahead = 16;
        SortedText text = tree.Text;
        ReadOnlyArray<TreeNode> nodes = tree.Nodes;
        var ancestors = new List<Ancestor>();
        for (uint rank = part.First, nextNode = part.Node; rank < part.End; rank++)
        {
            cancellation.ThrowIfCancellationRequested();

            // Base nodes are about as deep as a random text's repeats are long.
            Prefetch.Line(baseNodes.Pointer + text.Suffixes[Math.Min((long)rank + Ahead, text.Length - 1)] + 10);
            DropClosed(ancestors, rank);
            for (; nextNode < nodes.Length && nodes[nextNode].First == rank; nextNode++)
            {
                ancestors.Add(new Ancestor(nextNode, nodes[nextNode].Depth, nodes[nextNode].End));
            }

            uint position = text.Suffixes[rank];
            Cursor cursor = cursors[preceding[rank]];
            DropClosed(cursor.Unlinked, rank);
            Span<Ancestor> path = CollectionsMarshal.AsSpan(ancestors);
            int unseen = path.Length;
            while (unseen > 0 && path[unseen - 1].Node >= cursor.FirstUnseen)
            {
                unseen--;
            }

            foreach (Ancestor ancestor in path[unseen..])
            {
                if (cursor.Node < nodes.Length && nodes[cursor.Node].First == cursor.Rank && nodes[cursor.Node].Depth == ancestor.Depth + 1)
                {
                    tree.Links.Writable[cursor.Node++] = ancestor.Node;
                }
                else
                {
                    cursor.Unlinked.Add(ancestor);
                }
            }

            (cursor.FirstUnseen, cursor.Rank) = (nextNode, cursor.Rank + 1);
            foreach (Ancestor ancestor in CollectionsMarshal.AsSpan(cursor.Unlinked))
            {
                baseNodes[position + ancestor.Depth] = ancestor.Node;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static void DropClosed(List<Ancestor> ancestors, uint rank)
    {
        while (ancestors.Count > 0 && ancestors[^1].End <= rank)
        {
            ancestors.RemoveAt(ancestors.Count - 1);
        }
    }

    /// <summary>Where each symbol's leaves and nodes stand after the earlier parts. A node of one symbol links to the root already.</summary>
    private static Cursor[] StartCursors(SuffixTree tree, List<TreeChild> parts, uint[][] earlierCounts)
    {
        var cursors = new Cursor[byte.MaxValue + 1];
        foreach (TreeChild child in parts)
        {
            byte symbol = tree.Text.Symbols[tree.Text.Suffixes[child.First]];
            uint rank = child.First + (uint)earlierCounts.Sum(counts => counts[symbol]), low = 0;
            for (uint high = (uint)tree.Nodes.Length; low < high;)
            {
                uint middle = low + ((high - low) / 2);
                TreeNode node = tree.Nodes[middle];
                (low, high) = node.First < rank || (node.First == rank && node.Depth <= 1) ? (middle + 1, high) : (low, middle);
            }

            cursors[symbol] = new Cursor { Rank = rank, Node = low };
            cursors[symbol].Unlinked.AddRange(child.Depth == 1 ? [] : [new Ancestor(0, 0, uint.MaxValue)]);
        }

        return cursors;
    }

    private readonly record struct Ancestor(uint Node, uint Depth, uint End);

    private sealed class Cursor
    {
        /// <summary>The next leaf, and the next node, whose string starts with the symbol.</summary>
        public uint Rank;

        public uint Node;

        /// <summary>The nodes from here on were opened after the symbol was last met.</summary>
        public uint FirstUnseen;

        /// <summary>The open nodes A for which the symbol and A are no node.</summary>
        public List<Ancestor> Unlinked { get; } = [];
    }
}
