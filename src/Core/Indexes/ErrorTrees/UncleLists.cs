using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// The OT index of base uncle suffixes (section 6.4 of the paper's supplement, listing 10). A position is listed at its
/// base uncle node, and so is in the range of no longer node. The paper's test, which looks only in A's range, misses
/// it there. So this one also looks among the positions listed at each node along A's links, and keeps those that A
/// precedes. A test takes O(|A| log n) steps, and O(|A| + log n) for each position found in those lists.
/// </summary>
/// <param name="tree">The suffix tree.</param>
/// <param name="lists">The positions, numbered by base uncle node.</param>
/// <param name="firstOwnNumbers">For each node, where its range passes from longer nodes' positions to its own.</param>
internal sealed class UncleLists(SuffixTree tree, SuffixLists lists, ReadOnlyArray<uint> firstOwnNumbers) : IOtIndex
{
    public long EntryCount => lists.EntryCount;

    public SuffixLists Lists => lists;

    /// <summary>Takes each position's base node, and frees that array.</summary>
    [MethodImpl(Kernel.Hot)]
    public static UncleLists Build(SuffixTree tree, LargeArray<uint> owners, IndexBuild build)
    {
        var progress = new ProgressMeter(build.Reporter, "Finding the base uncle suffixes");
        using (var uncles = new UncleSuffixes(tree))
        {
            Chunks.For(owners.Length, SortedText.ChunkLength, build.Execution, progress, (first, count) =>
                uncles.MoveFromBaseNodes(owners, first, count));
        }

        SuffixLists lists = SuffixLists.Build(tree, owners, areBaseNodes: false, build);
        LargeArray<uint> firstOwn = build.Memory.Allocate<uint>(tree.Nodes.Length);
        for (uint node = 1; node < firstOwn.Length; node++)
        {
            OtRange range = lists.RangeOf(node);
            uint link = tree.Links[node];
            firstOwn[node] = Math.Max(firstOwn[node], range.First);
            firstOwn[link] = Math.Max(firstOwn[link], range.End);
        }

        return new UncleLists(tree, lists, firstOwn);
    }

    public static UncleLists Open(SuffixTree tree, IndexReader reader) => new(
        tree,
        SuffixLists.Open(tree, omitsOwnLeaves: false, reader),
        reader.Array<uint>("otFirstOwn", tree.Nodes.Length));

    [MethodImpl(Kernel.Hot)]
    public void Find(uint node, ReadOnlySpan<byte> rest, TreePoint point, List<uint> starts)
    {
        lists.Find(node, rest, point, starts);
        int certainCount = starts.Count;

        // Counting the links, and not waiting for the root, also ends the loop in a damaged tree.
        uint shorter = node;
        for (uint link = 0; link < tree.Nodes[node].Depth; link++)
        {
            shorter = tree.Links[shorter];
            lists.AddPositions(point, new OtRange(firstOwnNumbers[shorter], lists.RangeOf(shorter).End), starts);
        }

        KeepPrecededBy(tree.Nodes[node], starts, certainCount);
    }

    public void Save(IndexWriter writer)
    {
        lists.Save(writer);
        writer.Write("otFirstOwn", firstOwnNumbers);
    }

    /// <summary>Turns the positions from an index on into the starts of a node's string before them, if any.</summary>
    [MethodImpl(Kernel.Inline)]
    private void KeepPrecededBy(TreeNode node, List<uint> found, int first)
    {
        SortedText text = tree.Text;
        int kept = first;
        for (int i = first; i < found.Count; i++)
        {
            long start = (long)found[i] - node.Depth;
            ReadOnlySpan<byte> name = text.Symbols.Span(text.Suffixes[node.FirstRank], (int)node.Depth);
            if (start >= 0 && text.Symbols.Span(start, name.Length).SequenceEqual(name))
            {
                found[kept++] = (uint)start;
            }
        }

        found.RemoveRange(kept, found.Count - kept);
    }
}
