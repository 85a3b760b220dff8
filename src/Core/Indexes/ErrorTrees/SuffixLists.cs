using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// The OT index of base suffixes (section 6.1 of the paper's supplement, listing 5). The paper keeps, at every node,
/// the sorted OT numbers of its leaves, which is quadratic on one repeated letter. Each such list is a range of one
/// array, the numbers in suffix order, so a wavelet matrix over that holds them all in linear space, built in
/// O(n log n) time. A test takes O(log n) steps, and as many for each occurrence. A short list is read through instead.
/// </summary>
/// <param name="tree">The suffix tree.</param>
/// <param name="ranges">For each node.</param>
/// <param name="numbers">In suffix order. A short list is read from here, in one cache miss.</param>
/// <param name="lists">The same numbers.</param>
/// <param name="positions">For each number.</param>
/// <param name="omitsOwnLeaves">
/// A node's range may lack its own leaf children, which are then checked apart. Only a saved file is like that.
/// </param>
internal sealed class SuffixLists(
    SuffixTree tree,
    ReadOnlyArray<OtRange> ranges,
    ReadOnlyArray<uint> numbers,
    WaveletMatrix lists,
    ReadOnlyArray<uint> positions,
    bool omitsOwnLeaves) : IOtIndex
{
    private const int LongestReadList = 128;

    public long EntryCount { get; } = ranges[0].End;

    /// <summary>Takes each position's node, and frees that array.</summary>
    public static SuffixLists Build(SuffixTree tree, LargeArray<uint> owners, bool areBaseNodes, IndexBuild build)
    {
        var progress = new ProgressMeter(build.Reporter, "Building the OT index");
        LargeArray<OtRange> ranges = OtNumbering.Assign(tree, owners, areBaseNodes, build, progress.Part(0.4));
        LargeArray<uint> numbers = build.Memory.Allocate<uint>(owners.Length);
        LargeArray<uint> positions = build.Memory.Allocate<uint>(owners.Length);

        // The owners have become the numbers, by position.
        Chunks.For(owners.Length, SortedText.ChunkLength, build.Execution, progress.Part(0.2), (first, count) =>
        {
            tree.Text.Gather(owners, numbers, first, count);
            Invert(owners, positions, first, count);
        });
        owners.Dispose();
        WaveletMatrix lists =
            WaveletMatrix.Build(numbers, build.Memory, progress.Part(0.4), build.Execution.Cancellation);
        return new SuffixLists(tree, ranges, numbers, lists, positions, omitsOwnLeaves: false);
    }

    public static SuffixLists Open(SuffixTree tree, bool omitsOwnLeaves, IndexReader reader)
    {
        long length = tree.Text.Length;
        return new SuffixLists(
            tree,
            reader.Array<OtRange>("otRanges", tree.Nodes.Length),
            reader.Array<uint>("otNumbers", length),
            new WaveletMatrix(reader.Array<RankedWord>("otLists", WaveletMatrix.WordsFor(length)), length),
            reader.Array<uint>("otPositions", length),
            omitsOwnLeaves);
    }

    [MethodImpl(Kernel.Inline)]
    public OtRange RangeOf(uint node) => ranges[node];

    /// <summary>Adds the positions where a string starts, of those whose numbers are in a range.</summary>
    [MethodImpl(Kernel.Inline)]
    public void AddPositions(TreePoint point, OtRange range, List<uint> found)
    {
        if (range.First == range.End)
        {
            return;
        }

        int first = found.Count;
        uint leafCount = point.EndRank - point.FirstRank;
        if (leafCount > LongestReadList)
        {
            lists.List(point.FirstRank, point.EndRank, range.First, range.End, found);
        }
        else
        {
            foreach (uint number in numbers.Span(point.FirstRank, (int)leafCount))
            {
                // A number below the range wraps round, so one comparison tests both ends.
                if (number - range.First < range.End - range.First)
                {
                    found.Add(number);
                }
            }
        }

        foreach (ref uint number in CollectionsMarshal.AsSpan(found)[first..])
        {
            number = positions[number];
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void Find(uint node, ReadOnlySpan<byte> rest, TreePoint point, List<uint> starts)
    {
        AddPositions(point, ranges[node], starts);

        // So far the list holds X's positions. The node's string starts its depth earlier.
        uint depth = tree.Nodes[node].Depth;
        foreach (ref uint found in CollectionsMarshal.AsSpan(starts))
        {
            found -= depth;
        }

        if (omitsOwnLeaves && tree.ChildOf(node, tree.Text.SymbolOf(rest[0])) is { IsLeaf: true } leaf)
        {
            tree.AddIfEdgeMatches(leaf, depth, rest, starts);
        }
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("otRanges", ranges);
        writer.Write("otNumbers", numbers);
        writer.Write("otLists", lists.Words);
        writer.Write("otPositions", positions);
    }

    [MethodImpl(Kernel.Hot)]
    private static void Invert(LargeArray<uint> numbers, LargeArray<uint> positions, long first, int count)
    {
        for (long position = first; position < first + count; position++)
        {
            positions[numbers[position]] = (uint)position;
        }
    }
}
