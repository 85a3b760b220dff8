using System.Numerics;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Builds the suffix tree (sections 1 and 2 of the paper's supplement) from the sorted suffixes, in linear time once
/// they are sorted, and then its OT index.
/// </summary>
internal sealed class ErrorTreeRecipe(ErrorTreeIndexing indexing) : IndexRecipe
{
    public const string KindName = "ErrorTree";

    /// <summary>The symbols, the suffix array, up to one node with its link and range, and scratch space.</summary>
    public const int TreeBytesPerPosition = 1 + 4 + 20 + 4 + 8 + ScratchBytesPerPosition;

    private const int ScratchBytesPerPosition = 20;

    public override string Kind => KindName;

    /// <summary>
    /// Random DNA has about a sixth of log2 n base paths a position. Their true number is checked as they are counted.
    /// </summary>
    public override long EstimateBytes(TextShape shape)
    {
        int extraBytesPerPosition = indexing switch
        {
            ErrorTreeIndexing.BasePath => sizeof(ulong) * BitOperations.Log2((ulong)shape.Length + 1) / 6,
            ErrorTreeIndexing.None => -ScratchBytesPerPosition,
            ErrorTreeIndexing.BaseUncleSuffix => 6 + sizeof(uint),
            _ => 6,
        };
        return shape.Length * (TreeBytesPerPosition + extraBytesPerPosition);
    }

    /// <summary>Also gives each position's base node.</summary>
    public static SuffixTree BuildTree(IndexText text, IndexBuild build, out LargeArray<uint> baseNodes)
    {
        SortedText sorted = SortedText.Build(text, build);
        var progress = new ProgressMeter(build.Reporter, "Building the suffix tree");
        LargeArray<TreeNode> nodes;
        using (LargeArray<uint> common = sorted.CommonPrefixes(build.Memory, build.Execution, progress.Part(0.3)))
        {
            nodes = TreeNode.FromCommonPrefixes(common, build.Memory, progress.Part(0.3), build.Execution.Cancellation);
        }

        var tree = new SuffixTree(sorted, nodes, build.Memory.Allocate<uint>(nodes.Length));
        baseNodes = build.Memory.Allocate<uint>(text.Length);
        LinkSweep.Run(tree, baseNodes, build, progress.Part(0.4));
        return tree;
    }

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        // A position's owner is the node that indexes it. At first that is its base node.
        SuffixTree tree = BuildTree(text, build, out LargeArray<uint> owners);
        IOtIndex? index = indexing switch
        {
            ErrorTreeIndexing.None => null,
            ErrorTreeIndexing.BasePath => PathLists.Build(tree, owners, build),
            ErrorTreeIndexing.BaseUncleSuffix => UncleLists.Build(tree, owners, build),
            _ => SuffixLists.Build(tree, owners, areBaseNodes: true, build),
        };
        owners.Dispose();
        return new ErrorTree(text, tree, indexing, index, build.Memory);
    }
}
