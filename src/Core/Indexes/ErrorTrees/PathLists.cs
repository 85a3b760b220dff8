using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Each base path from A to AY is listed at the node Y under A's place in the OSHR tree. So AY is a node exactly if Y's list
/// has an entry within A's subtree. An occurrence of AX lies at most one edge below the longest such Y that X starts with.
/// </summary>
internal sealed class PathLists(SuffixTree tree, ReadOnlyArray<OtRange> ranges, ReadOnlyArray<long> listStarts, ReadOnlyArray<ulong> entries) : IOtIndex
{
    public long EntryCount { get; } = entries.Length;

    /// <summary>Takes each position's base node, and frees that array. The paths are found twice, first only to count them.</summary>
    [MethodImpl(Kernel.Hot)]
    public static PathLists Build(SuffixTree tree, LargeArray<uint> baseNodes, IndexBuild build)
    {
        LargeArray<OtRange> ranges = OtNumbering.Assign(tree, baseNodes, areBaseNodes: true, build);
        baseNodes.Dispose();
        LargeArray<long> starts = build.Memory.Allocate<long>(tree.Nodes.Length + 1);
        using var paths = new BasePaths(tree);
        long count = 0;
        ForEachPath(tree, paths, build, "Counting the base paths", (_, label) =>
        {
            starts[label]++;
            if (++count % SortedText.ChunkLength == 0)
            {
                build.RequireMemory((ErrorTreeRecipe.TreeBytesPerPosition * tree.Text.Length) + (sizeof(ulong) * count), isPartial: true);
            }
        });
        for (long node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        LargeArray<ulong> entries = build.Memory.Allocate<ulong>(count);
        ForEachPath(tree, paths, build, "Listing the base paths", (top, label) => entries[--starts[label]] = KeyOf(ranges[top].First, tree.Nodes[top].Depth));
        Chunks.For(tree.Nodes.Length, 1 << 12, build.Execution, (first, nodes) =>
        {
            for (long node = first; node < first + nodes; node++)
            {
                entries.Span(starts[node], checked((int)(starts[node + 1] - starts[node]))).Sort();
            }
        });
        return new PathLists(tree, ranges, starts, entries);
    }

    public static PathLists Open(SuffixTree tree, IndexReader reader) =>
        new(tree, reader.Array<OtRange>("otRanges", tree.Nodes.Length), reader.Array<long>("pathStarts", tree.Nodes.Length + 1), reader.Array<ulong>("paths"));

    [MethodImpl(Kernel.Hot)]
    public void Find(uint node, ReadOnlySpan<byte> rest, Locus locus, List<uint> starts)
    {
        uint label = locus.Node, depth = tree.Nodes[node].Depth;
        while (label != 0 && !IsNode(node, label))
        {
            label = tree.Nodes[label].Parent < label ? tree.Nodes[label].Parent : throw new InvalidDataException("A node's parent comes after it.");
        }

        // The path is known to be there, so only its branching letters are read.
        TreeChild below = new(tree.Nodes[node].First, tree.Nodes[node].End, node, depth);
        while (below.End > 0 && below.Depth - depth <= tree.Nodes[label].Depth && below.Depth - depth < rest.Length)
        {
            below = tree.ChildOf(below.Node, tree.Text.SymbolOf(rest[(int)(below.Depth - depth)]));
        }

        int known = (int)tree.Nodes[label].Depth;
        tree.AddIfEdgeMatches(below, depth + (uint)known, rest[known..], starts);
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("otRanges", ranges);
        writer.Write("pathStarts", listStarts);
        writer.Write("paths", entries);
    }

    /// <summary>Nodes whose ranges start together lie on one chain of links, so these keys are in preorder of the OSHR tree.</summary>
    private static ulong KeyOf(uint firstNumber, uint depth) => ((ulong)firstNumber << 32) | depth;

    /// <summary>Visits each base path's top, and the node of its label.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void ForEachPath(SuffixTree tree, BasePaths paths, IndexBuild build, string status, Action<uint, uint> visit)
    {
        var tops = new List<uint>();
        for (uint bottom = 1; bottom < tree.Nodes.Length; bottom++)
        {
            build.Execution.Cancellation.ThrowIfCancellationRequested();
            if (bottom % SortedText.ChunkLength == 0)
            {
                build.Reporter.Progress(status, (double)bottom / tree.Nodes.Length);
            }

            paths.FindTops(bottom, tops);
            uint label = bottom, dropped = 0;
            for (int i = tops.Count - 1; i >= 0; i--)
            {
                for (; dropped < tree.Nodes[tops[i]].Depth; dropped++)
                {
                    label = tree.Links[label];
                }

                visit(tops[i], label);
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private bool IsNode(uint top, uint label)
    {
        ReadOnlySpan<ulong> list = entries.Span(listStarts[label], (int)(listStarts[label + 1L] - listStarts[label]));
        int place = list.BinarySearch(KeyOf(ranges[top].First, tree.Nodes[top].Depth));
        return place >= 0 || (~place < list.Length && list[~place] < KeyOf(ranges[top].End, 0));
    }
}
