using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The records of a k-errata tree, after Cole, Gottlieb and Lewenstein, "Dictionary matching and indexing with errors
/// and don't cares". Section 3 of the paper calls it a k-error tree; it has nothing to do with <see cref="ErrorTree"/>.
/// A <i>trie</i> is a set of the text's suffixes with a budget of errors. With a budget it is cut into centroid paths,
/// and the strings that leave a path are copied, past their first errors, into tries of smaller budgets. The whole
/// takes O(n log^k n) cells.
/// </summary>
/// <remarks>
/// <code>
/// trie      [root path, with a budget]  count, ordered set of ranks, [a place for each rank];
///           it is known by the cell of its count
/// path      position, node count, its leaf's entries (2), ordered set of depths,
///           for each node its entries (2) and its light children, groups with a trie for each number of errors
/// children  count, ordered set of first symbols, a path for each, groups with one trie
/// groups    a tree over the members in preorder, each group its split and then its tries;
///           the root has tries only if it is the one member
/// </code>
/// An <i>entry</i> is the cell of a rank in its trie's set. With <see cref="CopyNotes"/> it has a <i>place</i>: a
/// position above its note. That is its suffix's in the errata layout, and its check-point in the other.
/// </remarks>
internal sealed record ErrataTree(ReadOnlyArray<uint> Cells, uint Root, int Budget)
{
    // Offsets in a path's record.
    public const int PathPosition = 0;
    public const int PathNodeCount = 1;
    public const int PathLeaf = 2;
    public const int PathDepths = 4;

    // A node's cells in that record.
    public const int NodeChildren = 2;
    public const int NodeSize = 3;

    /// <summary>Fitted to bacterial DNA. The true number is checked as the tree grows.</summary>
    public static double CellsFor(long suffixes, int budget)
    {
        double cells = 1.2;
        for (int errors = 1; errors <= budget; errors++)
        {
            cells = 20 + (cells * 1.7 * Math.Log2(suffixes + 1) / errors);
        }

        return cells * suffixes;
    }

    /// <summary>The same for a tree with places.</summary>
    public static double CellsWithPlacesFor(long suffixes, int budget) =>
        CellsFor(suffixes, budget) * (CopyNotes.For(budget, suffixes).AreKept ? 1.6 : 1);

    public static ErrataTree Open(IndexReader reader, string name, int budget) =>
        new(reader.Array<uint>(name), (uint)reader.Number(name + "Root", 0, uint.MaxValue), budget);

    public void Save(IndexWriter writer, string name)
    {
        writer.Write(name, Cells);
        writer.Write(name + "Root", Root);
    }
}
