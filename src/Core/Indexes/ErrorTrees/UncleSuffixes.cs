using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Finds the base uncle suffixes (section 6.4 of the paper's supplement, listing 9). An <i>uncle</i> is a leaf with an
/// internal sibling. A position's <i>base uncle node</i> is the longest A over it for which the leaf that starts with
/// that A is an uncle and no child of A. All positions together take O(n log n) time.
/// </summary>
/// <remarks>
/// The listing tries the links one by one, which is quadratic on two copies of a long run. Each link moves to the leaf
/// of the next position, so here the first uncle is looked up by position, and its node is reached by jumps.
/// </remarks>
internal sealed class UncleSuffixes : IDisposable
{
    private readonly SuffixTree _tree;
    private readonly MemoryArena _memory = new();

    // For each node, one farther along its links. The jumps have the lengths of a skew-binary number's digits (Myers,
    // "An applicative random-access stack"), so any node along the links is O(log n) steps away.
    private readonly LargeArray<uint> _jumps;

    // For each position, where the string of its leaf's parent ends. This never falls from one position to the next.
    private readonly LargeArray<uint> _parentEnds;

    // For each position, the first from there on whose leaf is an uncle; the text's length if there is none.
    private readonly LargeArray<uint> _nextUncles;

    public UncleSuffixes(SuffixTree tree)
    {
        _tree = tree;
        _jumps = _memory.Allocate<uint>(tree.Nodes.Length);
        FindJumps();
        _parentEnds = _memory.Allocate<uint>(tree.Text.Length);
        _nextUncles = _memory.Allocate<uint>(tree.Text.Length);
        FindUncles();
    }

    /// <summary>Replaces base nodes by base uncle nodes. As in listing 10, a position without one stays.</summary>
    [MethodImpl(Kernel.Hot)]
    public void MoveFromBaseNodes(LargeArray<uint> owners, long first, int count)
    {
        for (long position = first; position < first + count; position++)
        {
            owners[position] = BaseUncleNodeOf(position, owners[position]) ?? owners[position];
        }
    }

    /// <summary>Null if the position has none.</summary>
    [MethodImpl(Kernel.Inline)]
    public uint? BaseUncleNodeOf(long position, uint baseNode)
    {
        // Each step passes a leaf whose parent ends here, so all positions together take n steps at most.
        long start = position - _tree.Nodes[baseNode].Depth;
        while (start <= position && _parentEnds[start] == position)
        {
            start++;
        }

        if (start > position || _nextUncles[start] > position)
        {
            return null;
        }

        return Shorten(baseNode, depth: position - _nextUncles[start]);
    }

    public void Dispose() => _memory.Dispose();

    [MethodImpl(Kernel.Hot)]
    private void FindJumps()
    {
        using LargeArray<(uint Node, uint Link)> byDepth = OtNumbering.LinksByDepth(_tree);
        for (long i = 1; i < byDepth.Length; i++)
        {
            (uint node, uint link) = byDepth[i];
            uint once = _jumps[link];
            uint twice = _jumps[once];
            bool areEquallyLong = DepthOf(link) - DepthOf(once) == DepthOf(once) - DepthOf(twice);
            _jumps[node] = areEquallyLong ? twice : link;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void FindUncles()
    {
        uint none = (uint)_tree.Text.Length;
        for (uint node = 0; node < _tree.Nodes.Length; node++)
        {
            bool hasInternalChild = _tree.Nodes[node].After > node + 1;
            foreach (TreeChild child in _tree.ChildrenOf(node))
            {
                if (child.IsLeaf)
                {
                    uint position = _tree.Text.Suffixes[child.FirstRank];
                    _parentEnds[position] = position + DepthOf(node);
                    _nextUncles[position] = hasInternalChild ? position : none;
                }
            }
        }

        for (long position = _nextUncles.Length - 2; position >= 0; position--)
        {
            _nextUncles[position] = Math.Min(_nextUncles[position], _nextUncles[position + 1]);
        }
    }

    /// <summary>The node along the links that has a depth.</summary>
    [MethodImpl(Kernel.Inline)]
    private uint Shorten(uint node, long depth)
    {
        while (DepthOf(node) > depth)
        {
            node = DepthOf(_jumps[node]) >= depth ? _jumps[node] : _tree.Links[node];
        }

        return node;
    }

    [MethodImpl(Kernel.Inline)]
    private uint DepthOf(uint node) => _tree.Nodes[node].Depth;
}
