using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// The OT index of base paths (section 6.3 of the paper's supplement). Each base path from A to AY is listed at the
/// node Y, its <i>label</i>, under A's place in the OSHR tree. So AY is a node exactly if Y's list has an entry within
/// A's subtree. An occurrence of AX lies at most one edge below the longest such Y that X starts with, so a test takes
/// up to one binary search for each ancestor of X.
/// </summary>
internal sealed class PathLists(
    SuffixTree tree, ReadOnlyArray<OtRange> ranges, ReadOnlyArray<long> listStarts, ReadOnlyArray<ulong> entries)
    : IOtIndex
{
    private const int ListsPerTask = 1 << 12;

    public long EntryCount { get; } = entries.Length;

    /// <summary>
    /// Takes each position's base node, and frees that array. The paths are found twice, first only to count them.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static PathLists Build(SuffixTree tree, LargeArray<uint> baseNodes, IndexBuild build)
    {
        var numbering = new ProgressMeter(build.Reporter, "Numbering the positions");
        LargeArray<OtRange> ranges = OtNumbering.Assign(tree, baseNodes, areBaseNodes: true, build, numbering);
        baseNodes.Dispose();
        LargeArray<long> starts = build.Memory.Allocate<long>(tree.Nodes.Length + 1);
        using var paths = new BasePaths(tree);
        long treeBytes = ErrorTreeRecipe.TreeBytesPerPosition * tree.Text.Length;
        long count = 0;
        ForEachPath(tree, paths, build, "Counting the base paths", (_, label) =>
        {
            starts[label]++;
            count++;
            if (count % SortedText.ChunkLength == 0)
            {
                build.RequireMemory(treeBytes + (sizeof(ulong) * count), isPartial: true);
            }
        });

        // The sums are the lists' ends. Each list is filled backwards, which turns its end into its start.
        for (long node = 1; node < starts.Length; node++)
        {
            starts[node] += starts[node - 1];
        }

        LargeArray<ulong> entries = build.Memory.Allocate<ulong>(count);
        ForEachPath(tree, paths, build, "Listing the base paths", (top, label) =>
        {
            long place = --starts[label];
            entries[place] = KeyOf(ranges[top].First, tree.Nodes[top].Depth);
        });
        var sorting = new ProgressMeter(build.Reporter, "Sorting the base paths");
        Chunks.For(tree.Nodes.Length, ListsPerTask, build.Execution, sorting, (firstNode, nodeCount) =>
        {
            for (long node = firstNode; node < firstNode + nodeCount; node++)
            {
                entries.Span(starts[node], checked((int)(starts[node + 1] - starts[node]))).Sort();
            }
        });
        return new PathLists(tree, ranges, starts, entries);
    }

    public static PathLists Open(SuffixTree tree, IndexReader reader) => new(
        tree,
        reader.Array<OtRange>("otRanges", tree.Nodes.Length),
        reader.Array<long>("pathStarts", tree.Nodes.Length + 1),
        reader.Array<ulong>("paths"));

    [MethodImpl(Kernel.Hot)]
    public void Find(uint node, ReadOnlySpan<byte> rest, TreePoint point, List<uint> starts)
    {
        uint label = point.Node;
        while (label != 0 && !IsNode(node, label))
        {
            uint parent = tree.Nodes[label].Parent;
            if (parent >= label)
            {
                throw new InvalidDataException("A node's parent comes after it.");
            }

            label = parent;
        }

        // The label is known to follow the node, so only its branching letters are read, down to the edge after it.
        TreeNode top = tree.Nodes[node];
        uint known = tree.Nodes[label].Depth;
        var below = new TreeChild(top.FirstRank, top.EndRank, node, top.Depth);
        uint passed = 0;
        while (below.Exists && passed <= known && passed < rest.Length)
        {
            below = tree.ChildOf(below.Node, tree.Text.SymbolOf(rest[(int)passed]));
            passed = below.Depth - top.Depth;
        }

        tree.AddIfEdgeMatches(below, top.Depth + known, rest[(int)known..], starts);
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("otRanges", ranges);
        writer.Write("pathStarts", listStarts);
        writer.Write("paths", entries);
    }

    /// <summary>
    /// Nodes whose ranges start together lie on one chain of links, so these keys are in preorder of the OSHR tree.
    /// </summary>
    private static ulong KeyOf(uint firstNumber, uint depth) => ((ulong)firstNumber << 32) | depth;

    /// <summary>Visits each base path's top, and the node of its label.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void ForEachPath(
        SuffixTree tree, BasePaths paths, IndexBuild build, string status, Action<uint, uint> visit)
    {
        var tops = new List<uint>();
        for (uint bottom = 1; bottom < tree.Nodes.Length; bottom++)
        {
            build.Execution.Cancellation.ThrowIfCancellationRequested();
            if (bottom % SortedText.ChunkLength == 0)
            {
                build.Reporter.Progress(status, (double)bottom / tree.Nodes.Length);
            }

            // A label is the bottom's string without the top's, and each link drops one symbol from the front.
            paths.FindTops(bottom, tops);
            uint label = bottom;
            uint dropped = 0;
            for (int i = tops.Count - 1; i >= 0; i--)
            {
                while (dropped < tree.Nodes[tops[i]].Depth)
                {
                    label = tree.Links[label];
                    dropped++;
                }

                visit(tops[i], label);
            }
        }
    }

    /// <summary>Whether one node's string followed by another's is a node.</summary>
    [MethodImpl(Kernel.Inline)]
    private bool IsNode(uint top, uint label)
    {
        ReadOnlySpan<ulong> list = entries.Span(listStarts[label], (int)(listStarts[label + 1L] - listStarts[label]));
        int found = list.BinarySearch(KeyOf(ranges[top].First, tree.Nodes[top].Depth));
        if (found >= 0)
        {
            return true;
        }

        int next = ~found;
        return next < list.Length && list[next] < KeyOf(ranges[top].End, 0);
    }
}
