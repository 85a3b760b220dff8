using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The weighted level ancestor index of the paper's section 2.5 and appendix A.1, in linear space. A tree of n leaves
/// is cut into a top tree, of the nodes with at least √n leaves, and the bottom trees that hang from it by middle
/// edges. A leaf's record tells from three depths whether the answer lies in the top tree, in its bottom tree or on one
/// edge, so a query reads O(log log n) records. Both trees are contracted and indexed in the same way, the bottom ones
/// without their leaves. A contracted edge keeps the depths along it in an <see cref="OrderedSet{T}"/>, whose
/// O(log_B n) pages come on top of Lemma 5's O(log log_B n).
/// </summary>
internal static class WeightedAncestors
{
    // A leaf's record, from the leaf upwards: where to look, and then the depth at which that part begins. A record
    // comes after all that it points to.
    private const int LeafEdge = 0;
    private const int ParentDepth = 1;
    private const int InBottom = 2;
    private const int BottomDepth = 3;
    private const int MiddleEdge = 4;
    private const int TopDepth = 5;
    private const int InTop = 6;

    /// <summary>Returns, for each node, the cell of the record to start from.</summary>
    public static uint[] Build(LargeArray<TreeNode> nodes, CellHeap heap)
    {
        var tree = new List<Member>(checked((int)nodes.Length));
        for (uint node = 0; node < nodes.Length; node++)
        {
            tree.Add(new Member(node, (int)nodes[node].Parent));
        }

        return new Builder(nodes, heap).Add(tree);
    }

    /// <summary>
    /// The highest ancestor of a node, or itself, that is at least so deep. The depth is from 1 to the node's.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static uint Find<TMeter>(ReadOnlyArray<uint> cells, long recordCell, uint depth, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        while (true)
        {
            int field = FieldFor(cells, recordCell, depth, meter);
            long nextCell = meter.Read(cells, recordCell + field);
            if (field is LeafEdge or MiddleEdge)
            {
                var depths = new OrderedSet<uint>(cells, nextCell + 1, meter.Read(cells, nextCell));
                return meter.Read(cells, depths.EndCell + depths.CountBelow(depth, meter));
            }

            if (nextCell >= recordCell)
            {
                throw new InvalidDataException("A record of the ancestor index leads the wrong way.");
            }

            recordCell = nextCell;
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static int FieldFor<TMeter>(ReadOnlyArray<uint> cells, long recordCell, uint depth, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        if (depth > meter.Read(cells, recordCell + ParentDepth))
        {
            return LeafEdge;
        }

        if (depth > meter.Read(cells, recordCell + BottomDepth))
        {
            return InBottom;
        }

        return depth > meter.Read(cells, recordCell + TopDepth) ? MiddleEdge : InTop;
    }

    /// <summary>A node as it stands in one tree of the recursion, whose members are listed in preorder.</summary>
    /// <param name="Node">Its number in the suffix tree.</param>
    /// <param name="Parent">The index of its parent in the list.</param>
    private readonly record struct Member(uint Node, int Parent);

    /// <summary>A tree cut into its top and bottom trees. Contracting passes over members with one child.</summary>
    private readonly struct Decomposition
    {
        [MethodImpl(Kernel.Hot)]
        public Decomposition(List<Member> tree)
        {
            ChildCounts = new int[tree.Count];
            Parents = new int[tree.Count];
            Places = new int[tree.Count];
            Top = [tree[0]];
            Bottoms = [];
            int[] leafCounts = new int[tree.Count];
            for (int i = tree.Count - 1; i > 0; i--)
            {
                leafCounts[i] = Math.Max(leafCounts[i], 1);
                leafCounts[tree[i].Parent] += leafCounts[i];
                ChildCounts[tree[i].Parent]++;
            }

            int leastInTop = Math.Max(2, (int)Math.Ceiling(Math.Sqrt(leafCounts[0])));
            for (int i = 1; i < tree.Count; i++)
            {
                int parent = tree[i].Parent;
                if (parent > 0 && ChildCounts[parent] == 1)
                {
                    parent = Parents[parent];
                }

                Parents[i] = parent;
                if (ChildCounts[i] == 1)
                {
                    continue;
                }

                if (leafCounts[i] >= leastInTop)
                {
                    Places[i] = Top.Count;
                    Top.Add(new Member(tree[i].Node, Places[parent]));
                }
                else if (parent == 0 || leafCounts[parent] >= leastInTop)
                {
                    Bottoms.Add([i]);
                }
                else
                {
                    Bottoms[^1].Add(i);
                }
            }
        }

        public int[] ChildCounts { get; }

        /// <summary>For each member, its parent after contracting.</summary>
        public int[] Parents { get; }

        /// <summary>For each member, its index in the top tree or, once that is listed, in its bottom tree.</summary>
        public int[] Places { get; }

        public List<Member> Top { get; }

        /// <summary>The members of each bottom tree, its root first.</summary>
        public List<List<int>> Bottoms { get; }
    }

    private sealed class Builder(LargeArray<TreeNode> nodes, CellHeap heap)
    {
        private readonly List<uint> _edge = [];

        /// <summary>Writes the records of a tree's leaves, and gives each member that of a leaf below it.</summary>
        [MethodImpl(Kernel.Hot)]
        public uint[] Add(List<Member> tree)
        {
            uint[] records = new uint[tree.Count];
            if (tree.Count == 1)
            {
                return records;
            }

            var parts = new Decomposition(tree);
            uint[] recordsInTop = Add(parts.Top);
            foreach (List<int> members in parts.Bottoms)
            {
                AddBottom(tree, parts, members, recordsInTop, records);
            }

            for (int i = tree.Count - 1; i > 0; i--)
            {
                records[tree[i].Parent] = records[i];
            }

            return records;
        }

        /// <summary>Indexes a bottom tree without its leaves, and then writes the leaves' records.</summary>
        [MethodImpl(Kernel.Hot)]
        private void AddBottom(
            List<Member> tree, in Decomposition parts, List<int> members, uint[] recordsInTop, uint[] records)
        {
            int root = members[0];
            uint rootNode = tree[root].Node;
            List<Member> inner = [new Member(rootNode, 0)];
            foreach (int member in members)
            {
                if (member != root && parts.ChildCounts[member] > 0)
                {
                    parts.Places[member] = inner.Count;
                    inner.Add(new Member(tree[member].Node, parts.Places[parts.Parents[member]]));
                }
            }

            uint[] recordsInBottom = Add(inner);
            int above = parts.Parents[root];
            uint middleEdge = AddEdge(tree[above].Node, rootNode);
            Span<uint> record = stackalloc uint[InTop + 1];
            record[BottomDepth] = nodes[rootNode].Depth;
            record[MiddleEdge] = middleEdge;
            record[TopDepth] = nodes[tree[above].Node].Depth;
            record[InTop] = recordsInTop[parts.Places[above]];
            foreach (int member in members)
            {
                if (parts.ChildCounts[member] == 0)
                {
                    // If the bottom tree is a lone leaf, the middle edge is the leaf's own.
                    int parent = parts.Parents[member];
                    record[LeafEdge] = member == root ? middleEdge : AddEdge(tree[parent].Node, tree[member].Node);
                    record[ParentDepth] = nodes[tree[parent].Node].Depth;
                    record[InBottom] = member == root ? 0 : recordsInBottom[parts.Places[parent]];
                    records[member] = heap.Add(record);
                }
            }
        }

        /// <summary>Writes the number of nodes below one down to another, their depths, and then the nodes.</summary>
        [MethodImpl(Kernel.Hot)]
        private uint AddEdge(uint upperNode, uint lowerNode)
        {
            _edge.Clear();
            for (uint node = lowerNode; node != upperNode; node = nodes[node].Parent)
            {
                _edge.Add(node);
            }

            _edge.Reverse();
            List<uint> depths = _edge.ConvertAll(node => nodes[node].Depth);
            uint edgeCell = heap.Add((uint)_edge.Count);
            heap.AddSet(CollectionsMarshal.AsSpan(depths));
            heap.Add(CollectionsMarshal.AsSpan(_edge));
            return edgeCell;
        }
    }
}
