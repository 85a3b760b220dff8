using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Trees;

/// <summary>
/// An internal node of the compact trie of some sorted strings. Nodes are numbered in preorder, from 0 for the root.
/// Leaves are not stored, and are known by their ranks.
/// </summary>
/// <param name="FirstRank">That of its first leaf.</param>
/// <param name="EndRank">The rank after its last leaf.</param>
/// <param name="Depth">The length of its string.</param>
/// <param name="After">The first node that is not below it.</param>
/// <param name="Parent">0 for the root.</param>
internal record struct TreeNode(uint FirstRank, uint EndRank, uint Depth, uint After, uint Parent)
{
    /// <summary>
    /// The nodes of a trie, in linear time, from what each string shares with the one before. The first value is 0.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static LargeArray<TreeNode> FromCommonPrefixes(
        ReadOnlyArray<uint> common, MemoryArena memory, ProgressMeter progress, CancellationToken cancellation)
    {
        // Read from the right, nodes close in reverse preorder. Until they are turned round, After holds the number of
        // nodes that had closed before the node's last leaf.
        LargeArray<TreeNode> nodes = memory.Allocate<TreeNode>(common.Length + 1);
        var open = new Stack<TreeNode>();
        var deepest = new TreeNode(FirstRank: 0, EndRank: (uint)common.Length, Depth: 0, After: 0, Parent: 0);
        uint count = 0;
        var closing = new LoopProgress(progress.Part(0.7), 0, common.Length);
        for (long rank = common.Length - 1; rank >= 0; rank--)
        {
            cancellation.ThrowIfCancellationRequested();
            closing.Reach(common.Length - rank);

            // The node where this leaf and the one before part. It ends where the last node that closes here does.
            var fork = new TreeNode(FirstRank: 0, EndRank: (uint)rank + 1, common[rank], After: count, Parent: 0);
            while (deepest.Depth > fork.Depth)
            {
                nodes[count++] = deepest with { FirstRank = (uint)rank };
                fork = deepest with { Depth = fork.Depth };
                deepest = open.Pop();
            }

            if (fork.Depth > deepest.Depth)
            {
                open.Push(deepest);
                deepest = fork;
            }
        }

        nodes[count++] = deepest;
        nodes.Truncate(count);
        for (long low = 0, high = count - 1; low <= high; low++, high--)
        {
            TreeNode fromLow = nodes[low];
            TreeNode fromHigh = nodes[high];
            nodes[low] = fromHigh with { After = count - fromHigh.After };
            nodes[high] = fromLow with { After = count - fromLow.After };
        }

        var linking = new LoopProgress(progress.Part(0.3), 0, count);
        for (uint node = 0; node < count; node++)
        {
            linking.Reach(node);
            for (uint child = node + 1; child < nodes[node].After; child = nodes[child].After)
            {
                nodes[child].Parent = node;
            }
        }

        return nodes;
    }
}

/// <summary>A node's child: its leaves, and its number and depth if it is no leaf. The default is no child.</summary>
internal readonly record struct TreeChild(uint FirstRank, uint EndRank, uint Node, uint Depth)
{
    public const uint Leaf = uint.MaxValue;

    public bool Exists => EndRank > 0;

    public bool IsLeaf => Node == Leaf;

    public uint LeafCount => EndRank - FirstRank;
}

/// <summary>
/// A node's children in order. Every step is checked to lead down and to the right, so a damaged tree cannot loop.
/// </summary>
internal struct TreeChildren(ReadOnlyArray<TreeNode> nodes, uint parent)
{
    private readonly TreeNode _parent = nodes[parent];
    private uint _nextNode = parent + 1;
    private uint _nextRank = nodes[parent].FirstRank;

    public TreeChild Current { get; private set; }

    public readonly TreeChildren GetEnumerator() => this;

    [MethodImpl(Kernel.Inline)]
    public bool MoveNext()
    {
        if (_nextRank >= _parent.EndRank)
        {
            return false;
        }

        if (_nextNode >= _parent.After || nodes[_nextNode].FirstRank != _nextRank)
        {
            Current = new TreeChild(_nextRank, _nextRank + 1, TreeChild.Leaf, Depth: uint.MaxValue);
            _nextRank++;
            return true;
        }

        TreeNode child = nodes[_nextNode];
        if (child.EndRank <= _nextRank || child.EndRank > _parent.EndRank || child.Depth <= _parent.Depth)
        {
            throw new InvalidDataException("A node does not fit its parent.");
        }

        Current = new TreeChild(_nextRank, child.EndRank, _nextNode, child.Depth);
        _nextRank = child.EndRank;
        _nextNode = child.After;
        return true;
    }
}
