using StringIndex.Indexes.ErrorTrees;
using StringIndex.Indexes.Trees;
using StringIndex.Indexes.Vpac;

namespace StringIndex.Export;

/// <summary>Draws the indexes that are trees, which Graphviz lays out by itself.</summary>
internal static class TreeDrawings
{
    public static void DrawVpacTree(DotWriter dot, VpacTree tree, long textLength)
    {
        dot.Caption(
            "a window, its position and its copies; an edge gives the distances to it, and to its parent in brackets");
        dot.Line("node [shape=box];");
        var undrawn = new Stack<Subtree>();
        if (textLength > 0)
        {
            undrawn.Push(new Subtree(0, (uint)textLength));
        }

        while (undrawn.TryPop(out Subtree subtree))
        {
            VpacNode node = tree.Arrays.Nodes[subtree.First];

            // In a damaged file the halves might not shrink, and the walk would never end.
            if (node.EqualCount - 1 >= subtree.Size)
            {
                throw new InvalidDataException();
            }

            string window = dot.Letters(node.Vantage, tree.WindowLength);
            string copies = node.EqualCount > 1 ? $", ×{node.EqualCount}" : "";
            dot.Add($"{subtree.First}", $"label=\"{window}\\nat {node.Vantage + 1}{copies}\"");

            (Subtree near, Subtree far) = subtree.Halves(node.EqualCount);
            DrawEdge(near, '≤', node.NearFromParent);
            DrawEdge(far, '≥', node.FarFromParent);

            void DrawEdge(Subtree half, char sign, DistanceRange fromParent)
            {
                if (half.Size == 0)
                {
                    return;
                }

                bool hasParent = subtree.First > 0;
                string range = tree.AllianceCut && hasParent ? $" [{fromParent.Least}, {fromParent.Greatest}]" : "";
                dot.Add($"{subtree.First} -> {half.First}", $"label=\" {sign} {node.Median}{range}\"");
                undrawn.Push(half);
            }
        }
    }

    public static void DrawSuffixTree(DotWriter dot, SuffixTree tree)
    {
        dot.Caption("the suffix tree, with each leaf's position; the dashed links form the OSHR tree");
        dot.Line("rankdir=LR; ordering=out; nodesep=0.12; node [shape=plain];");
        for (uint node = 0; node < tree.Nodes.Length; node++)
        {
            uint depth = tree.Nodes[node].Depth;
            string label = node == 0 ? "root" : dot.Letters(tree.Text.Suffixes[tree.Nodes[node].FirstRank], depth);
            dot.Add($"n{node}", $"shape=ellipse, height=0.3, width=0.4", $"label=\"{label}\"");
            foreach (TreeChild child in tree.ChildrenOf(node))
            {
                // A leaf needs no statement of its own: its name is its position, which Graphviz shows.
                long start = tree.Text.Suffixes[child.FirstRank];
                string childName = child.IsLeaf ? $"{start + 1}" : $"n{child.Node}";
                string letters = dot.Letters(start + depth, child.Depth - depth);
                dot.Add($"n{node} -> {childName}", $"label=\"{letters}\"", $"arrowhead=none");
            }

            if (node > 0)
            {
                dot.Add($"n{node} -> n{tree.Links[node]}", $"style=dashed, color=\"#d55e00\", constraint=false");
            }
        }
    }
}
