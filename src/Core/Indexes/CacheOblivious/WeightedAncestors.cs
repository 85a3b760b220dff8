using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The weighted level ancestor index of the paper's appendix, in linear space. A tree of n leaves is cut into a top tree, of the nodes
/// with at least √n leaves, and the bottom trees that hang from it. A leaf's record tells from three depths whether the answer lies in
/// the top tree, in its bottom tree or on one edge, so a query reads O(log log n) records. Both trees are contracted and indexed in the
/// same way, the bottom ones without their leaves. A contracted edge keeps the depths along it in an <see cref="OrderedSet{T}"/>.
/// </summary>
internal static class WeightedAncestors
{
    // A leaf's record. It comes after all that it points to.
    private const int LeafEdge = 0, ParentDepth = 1, InBottom = 2, BottomDepth = 3, MiddleEdge = 4, TopDepth = 5, InTop = 6;

    /// <summary>Returns the record to start from for each node.</summary>
    public static uint[] Build(LargeArray<TreeNode> nodes, CellHeap heap)
    {
        var tree = new List<Member>(checked((int)nodes.Length));
        for (uint node = 0; node < nodes.Length; node++)
        {
            tree.Add(new Member(node, (int)nodes[node].Parent));
        }

        return new Builder(nodes, heap).Add(tree);
    }

    /// <summary>The highest ancestor of a node, or itself, that is at least so deep. The depth is above 0 and at most the node's.</summary>
    [MethodImpl(Kernel.Hot)]
    public static uint Find<TMeter>(ReadOnlyArray<uint> cells, long record, uint depth, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        while (true)
        {
            int field = depth > meter.Read(cells, record + ParentDepth) ? LeafEdge
                : depth > meter.Read(cells, record + BottomDepth) ? InBottom
                : depth > meter.Read(cells, record + TopDepth) ? MiddleEdge
                : InTop;
            long next = meter.Read(cells, record + field);
            if (field is LeafEdge or MiddleEdge)
            {
                var depths = new OrderedSet<uint>(cells, next + 1, meter.Read(cells, next));
                return meter.Read(cells, depths.First + depths.Count + depths.CountBelow(depth, meter));
            }

            record = next < record ? next : throw new InvalidDataException("A record of the ancestor index leads the wrong way.");
        }
    }

    /// <summary>A node of a tree in the recursion, which lists them in preorder, with the place of its parent there.</summary>
    private readonly record struct Member(uint Node, int Parent);

    private sealed class Builder(LargeArray<TreeNode> nodes, CellHeap heap)
    {
        private readonly List<uint> _edge = [];

        /// <summary>Gives each member the record of a leaf below it.</summary>
        [MethodImpl(Kernel.Hot)]
        public uint[] Add(List<Member> tree)
        {
            uint[] records = new uint[tree.Count];
            if (tree.Count == 1)
            {
                return records;
            }

            int[] children = new int[tree.Count], leaves = new int[tree.Count], parents = new int[tree.Count], places = new int[tree.Count];
            for (int i = tree.Count - 1; i > 0; i--)
            {
                children[tree[i].Parent]++;
                leaves[tree[i].Parent] += leaves[i] = Math.Max(leaves[i], 1);
            }

            // Contracting passes over the members with one child. Places are those in the top tree, or in a bottom tree.
            List<Member> top = [tree[0]];
            var bottoms = new List<List<int>>();
            int leastInTop = Math.Max(2, (int)Math.Ceiling(Math.Sqrt(leaves[0])));
            for (int i = 1; i < tree.Count; i++)
            {
                int parent = parents[i] = tree[i].Parent > 0 && children[tree[i].Parent] == 1 ? parents[tree[i].Parent] : tree[i].Parent;
                if (children[i] != 1 && leaves[i] >= leastInTop)
                {
                    places[i] = top.Count;
                    top.Add(new Member(tree[i].Node, places[parent]));
                }
                else if (children[i] != 1)
                {
                    bottoms.AddRange(parent == 0 || leaves[parent] >= leastInTop ? [[]] : []);
                    bottoms[^1].Add(i);
                }
            }

            uint[] inTop = Add(top);
            foreach (List<int> members in bottoms)
            {
                List<Member> bottom = [new Member(tree[members[0]].Node, 0)];
                foreach (int i in members.Skip(1).Where(i => children[i] > 0))
                {
                    places[i] = bottom.Count;
                    bottom.Add(new Member(tree[i].Node, places[parents[i]]));
                }

                uint[] inBottom = Add(bottom);
                uint root = bottom[0].Node, above = tree[parents[members[0]]].Node, middle = AddEdge(above, root);
                foreach (int i in members.Where(i => children[i] == 0))
                {
                    uint parent = tree[parents[i]].Node;
                    (uint edge, uint next) = i == members[0] ? (middle, 0) : (AddEdge(parent, tree[i].Node), inBottom[places[parents[i]]]);
                    records[i] = heap.Add(edge, nodes[parent].Depth, next, nodes[root].Depth, middle, nodes[above].Depth, inTop[places[parents[members[0]]]]);
                }
            }

            for (int i = tree.Count - 1; i > 0; i--)
            {
                records[tree[i].Parent] = records[i];
            }

            return records;
        }

        /// <summary>The number of nodes below one down to another, their depths, and then the nodes.</summary>
        [MethodImpl(Kernel.Hot)]
        private uint AddEdge(uint above, uint node)
        {
            _edge.Clear();
            for (; node != above; node = nodes[node].Parent)
            {
                _edge.Add(node);
            }

            _edge.Reverse();
            uint start = heap.Add((uint)_edge.Count);
            heap.AddSet(CollectionsMarshal.AsSpan(_edge.ConvertAll(member => nodes[member].Depth)));
            heap.Add(CollectionsMarshal.AsSpan(_edge));
            return start;
        }
    }
}
