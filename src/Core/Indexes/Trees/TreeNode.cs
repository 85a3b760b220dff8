using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Trees;

/// <summary>An internal node of the compact trie of some sorted strings. Nodes are numbered in preorder, from 0 for the root.</summary>
/// <param name="First">The rank of its first leaf.</param>
/// <param name="End">The rank after its last leaf.</param>
/// <param name="Depth">The length of its string.</param>
/// <param name="After">The first node that is not below it.</param>
/// <param name="Parent">0 for the root.</param>
internal record struct TreeNode(uint First, uint End, uint Depth, uint After, uint Parent)
{
    /// <summary>The nodes of a trie, from what each string shares with the one before it. The first value must be 0.</summary>
    [MethodImpl(Kernel.Hot)]
    public static LargeArray<TreeNode> FromCommonPrefixes(ReadOnlyArray<uint> common, MemoryArena memory, CancellationToken cancellation)
    {
        // Read from the right, nodes close in reverse preorder. Until they are turned round, After counts back from the end.
        LargeArray<TreeNode> nodes = memory.Allocate<TreeNode>(common.Length + 1);
        var open = new Stack<TreeNode>();
        var top = new TreeNode(0, (uint)common.Length, 0, 0, 0);
        uint count = 0;
        for (long rank = common.Length - 1; rank >= 0; rank--)
        {
            cancellation.ThrowIfCancellationRequested();
            var next = new TreeNode(0, (uint)rank + 1, common[rank], count, 0);
            for (; top.Depth > next.Depth; top = open.Pop())
            {
                nodes[count++] = top with { First = (uint)rank };
                next = top with { Depth = next.Depth };
            }

            if (next.Depth > top.Depth)
            {
                open.Push(top);
                top = next;
            }
        }

        nodes[count++] = top;
        nodes.Truncate(count);
        for (long low = 0, high = count - 1; low <= high; low++, high--)
        {
            (nodes[low], nodes[high]) = (nodes[high] with { After = count - nodes[high].After }, nodes[low] with { After = count - nodes[low].After });
        }

        for (uint node = 0; node < count; node++)
        {
            for (uint child = node + 1; child < nodes[node].After; child = nodes[child].After)
            {
                nodes[child].Parent = node;
            }
        }

        return nodes;
    }
}

/// <summary>A node's child: its leaves, and its number and depth if it is no leaf itself.</summary>
internal readonly record struct TreeChild(uint First, uint End, uint Node, uint Depth)
{
    public const uint Leaf = uint.MaxValue;

    public bool IsLeaf => Node == Leaf;
}

/// <summary>A node's children in order. Every step is checked to lead down and to the right, so a damaged tree cannot loop.</summary>
internal struct TreeChildren(ReadOnlyArray<TreeNode> nodes, uint parent)
{
    private readonly TreeNode _parent = nodes[parent];
    private uint _nextNode = parent + 1;
    private uint _nextRank = nodes[parent].First;

    public TreeChild Current { get; private set; }

    public readonly TreeChildren GetEnumerator() => this;

    [MethodImpl(Kernel.Inline)]
    public bool MoveNext()
    {
        if (_nextRank >= _parent.End)
        {
            return false;
        }

        if (_nextNode >= _parent.After || nodes[_nextNode].First != _nextRank)
        {
            Current = new TreeChild(_nextRank, ++_nextRank, TreeChild.Leaf, uint.MaxValue);
            return true;
        }

        TreeNode child = nodes[_nextNode];
        if (child.End <= _nextRank || child.End > _parent.End || child.Depth <= _parent.Depth)
        {
            throw new InvalidDataException("A node does not fit its parent.");
        }

        Current = new TreeChild(_nextRank, child.End, _nextNode, child.Depth);
        (_nextRank, _nextNode) = (child.End, child.After);
        return true;
    }
}
