using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Section 6.4 of the paper's supplement, in linear time. An uncle is a leaf with an internal sibling. A position's
/// base uncle node is the longest A over it whose leaf is an uncle and no child of A. Indexing a position only there,
/// as the paper does, hides it from any longer node that has it under a parent of leaves only. So here its owner is the
/// longest A whose leaf is no child of A, uncle or not.
/// </summary>
internal sealed class UncleSuffixes : IDisposable
{
    private readonly SuffixTree _tree;
    private readonly LargeArray<uint> _parentOfPosition;

    [MethodImpl(Kernel.Hot)]
    public UncleSuffixes(SuffixTree tree)
    {
        _tree = tree;
        _parentOfPosition = LargeArray<uint>.Allocate(tree.Text.Length);
        for (uint node = 0; node < tree.Nodes.Length; node++)
        {
            foreach (TreeChild child in tree.ChildrenOf(node))
            {
                if (child.IsLeaf)
                {
                    _parentOfPosition[tree.Text.Suffixes[child.FirstRank]] = node;
                }
            }
        }
    }

    /// <summary>Turns each position's base node into the node that indexes it.</summary>
    [MethodImpl(Kernel.Hot)]
    public void MoveFromBaseNodes(LargeArray<uint> owners, long first, int count)
    {
        for (long position = first; position < first + count; position++)
        {
            owners[position] = FirstNodeAboveParent(position, owners[position]);
        }
    }

    /// <summary>The paper's choice, for comparison: the first node along the links whose leaf is an uncle.</summary>
    public uint BaseUncleNodeOf(long position, uint baseNode)
    {
        uint node = FirstNodeAboveParent(position, baseNode);
        while (node != OtNumbering.NoNode && HasOnlyLeaves(ParentOfLeaf(node, position)))
        {
            node = FirstNodeAboveParent(position, Shorter(node));
        }

        return node;
    }

    public void Dispose() => _parentOfPosition.Dispose();

    /// <summary>Each step passes a leaf whose parent ends here, so all positions together take linear time.</summary>
    [MethodImpl(Kernel.Inline)]
    private uint FirstNodeAboveParent(long position, uint node)
    {
        while (node != OtNumbering.NoNode && ParentOfLeaf(node, position) == node)
        {
            node = Shorter(node);
        }

        return node;
    }

    private bool HasOnlyLeaves(uint node) => _tree.Nodes[node].After == node + 1;

    private uint Shorter(uint node) => node == 0 ? OtNumbering.NoNode : _tree.Links[node];

    /// <summary>The parent of the leaf that is a node's string followed by the text from a position.</summary>
    [MethodImpl(Kernel.Inline)]
    private uint ParentOfLeaf(uint node, long position) => _parentOfPosition[position - _tree.Nodes[node].Depth];
}
