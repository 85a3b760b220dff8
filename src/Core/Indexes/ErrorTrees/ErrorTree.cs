using StringIndex.Indexes;
using StringIndex.Indexes.ErrorTrees;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>
/// A suffix tree with an OT index, from Al-okaily and Tbakhi, "Linear Approximate Pattern Matching Algorithm".
/// </summary>
public sealed class ErrorTree : TextIndex
{
    /// <summary>
    /// The saved indexing of <see cref="UncleLists"/>. Under the enumeration's own value, a file lists each position at
    /// the longest node that is not its leaf's parent. A reader that knows only that layout would lose matches in this
    /// one, and refuses the number.
    /// </summary>
    private const long SavedUncleLists = 4;

    internal ErrorTree(
        IndexText text, SuffixTree tree, ErrorTreeIndexing indexing, IOtIndex? otIndex, MemoryArena memory)
        : base(text, memory)
    {
        Tree = tree;
        Indexing = indexing;
        OtIndex = otIndex;
        NodeCount = tree.Nodes.Length;
    }

    public override string Kind => ErrorTreeRecipe.KindName;

    public ErrorTreeIndexing Indexing { get; }

    /// <summary>The internal nodes of the suffix tree, which are all the nodes of the OSHR tree.</summary>
    public long NodeCount { get; }

    /// <summary>The suffixes or paths in the OT index.</summary>
    public long EntryCount => OtIndex?.EntryCount ?? 0;

    internal SuffixTree Tree { get; }

    internal IOtIndex? OtIndex { get; }

    internal static ErrorTree Open(IndexText text, IndexReader reader)
    {
        ReadOnlyArray<TreeNode> nodes = reader.Array<TreeNode>("nodes");
        bool hasRoot = nodes.Length > 0 && nodes[0] is { FirstRank: 0, Depth: 0 } && nodes[0].EndRank == text.Length;
        reader.Require(hasRoot, "its tree has no root");
        var sorted = new SortedText(
            text, reader.Array<byte>("symbols", text.Length), reader.Array<uint>("suffixes", text.Length));
        var tree = new SuffixTree(sorted, nodes, reader.Array<uint>("links", nodes.Length));
        long saved = reader.Number("indexing", 0, SavedUncleLists);
        ErrorTreeIndexing indexing =
            saved == SavedUncleLists ? ErrorTreeIndexing.BaseUncleSuffix : (ErrorTreeIndexing)saved;
        IOtIndex? otIndex = indexing switch
        {
            ErrorTreeIndexing.None => null,
            ErrorTreeIndexing.BasePath => PathLists.Open(tree, reader),
            _ when saved == SavedUncleLists => UncleLists.Open(tree, reader),
            _ => SuffixLists.Open(tree, omitsOwnLeaves: indexing == ErrorTreeIndexing.BaseUncleSuffix, reader),
        };
        return new ErrorTree(text, tree, indexing, otIndex, reader.Memory);
    }

    internal override IndexPlan Plan(IndexJob job) => new ErrorTreePlan(Tree, OtIndex, job);

    internal override void Save(IndexWriter writer)
    {
        writer.Write("symbols", Tree.Text.Symbols);
        writer.Write("suffixes", Tree.Text.Suffixes);
        writer.Write("nodes", Tree.Nodes);
        writer.Write("links", Tree.Links);
        writer.Write("indexing", OtIndex is UncleLists ? SavedUncleLists : (long)Indexing);
        OtIndex?.Save(writer);
    }
}
