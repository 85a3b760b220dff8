using System.Text;
using StringIndex.Indexes;
using StringIndex.Indexes.ErrorTrees;
using StringIndex.Indexes.Spine;
using StringIndex.Indexes.Trees;
using StringIndex.Indexes.Vpac;

namespace StringIndex.Export;

/// <summary>Draws a small index in Graphviz's DOT language.</summary>
internal sealed class IndexGraph
{
    /// <summary>In characters and record ends. A larger drawing cannot be read.</summary>
    public const int LongestText = 300;

    private const int LongestLabel = 16;
    private const long NodeSpacing = 64;

    private readonly StringBuilder _dot = new();
    private readonly IndexText _text;

    private IndexGraph(IndexText text) => _text = text;

    public static string Draw(TextIndex index)
    {
        using IndexLease lease = index.Lease();
        var graph = new IndexGraph(lease.Index.Text);
        Action draw = lease.Index switch
        {
            SpineIndex spine => () => graph.DrawSpine(spine.Graph),
            VpacTree tree => () => graph.DrawVpac(tree),
            ErrorTree tree => () => graph.DrawSuffixTree(tree.Tree),
            _ => throw new StringIndexException(
                "IndexNotDrawable", ErrorKind.InvalidArgument, $"A {index.Kind} index has no drawing. Only SPINE, the vpac tree and the error tree have one.", index),
        };
        if (graph._text.Length > LongestText)
        {
            throw new StringIndexException(
                "IndexTooLargeToDraw", ErrorKind.LimitsExceeded, $"A drawing takes at most {LongestText} characters and record ends, and this index has {graph._text.Length:N0}. Index a part of the text.", index);
        }

        graph.Line($"digraph {index.Kind} {{");
        graph.Line($"  node [fontname=Helvetica, fontsize=11]; edge [fontname=Helvetica, fontsize=10];");
        try
        {
            draw();
        }
        catch (Exception error) when (index.SourceFile is { } path && IndexFile.IsFailedCheck(error))
        {
            throw IndexFile.Explain(path, error);
        }

        return graph._dot.Append("}\n").ToString();
    }

    private void Line(FormattableString line) => _dot.Append(FormattableString.Invariant(line)).Append('\n');

    /// <summary>Letters for a quoted label, with $ for a record's end. Graphviz reads backslashes and HTML entities there.</summary>
    private string Letters(long start, long count)
    {
        var letters = new StringBuilder();
        for (long position = start; position < Math.Min(start + Math.Min(count, LongestLabel), _text.Length); position++)
        {
            letters.Append(_text.Records.EndOf(_text.Records.RecordAt(position)) == position ? "$" : Printable.Of(_text.ReadString(position, 1)));
        }

        return letters.Append(Math.Min(count, _text.Length - start) > LongestLabel ? "…" : "").Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;").ToString();
    }

    /// <summary>Graphviz takes minutes to lay out a long backbone, so every place is given: forward edges arch above it and links below.</summary>
    private void DrawSpine(SpineGraph graph)
    {
        Line($"  label=\"vertebrae in black, ribs (letter, PT) in blue, extribs (PT, source of the rib) in green, links (LEL) dashed\"; fontname=Helvetica; fontsize=10;");
        Line($"  layout=nop2; node [shape=circle, fixedsize=true, width=0.4];");
        for (uint node = 0; node <= _text.Length; node++)
        {
            Line($"  {node} [pos=\"{NodeSpacing * node},0\"];");
            if (node > 0)
            {
                Line($"  {node - 1} -> {node} [label=\"{Letters(node - 1, 1)}\", lp=\"{(NodeSpacing * node) - (NodeSpacing / 2) - 3},8\", penwidth=2, {Straight(NodeSpacing * (node - 1))}];");
                Arch(node, graph.Link(node).Node, $"{graph.Link(node).Length}", "gray45", "dashed");
            }

            for (int rib = 0; graph.Links[node].HasEdges && rib < graph.Ribs[graph.Links[node].Target].RibCount; rib++)
            {
                Reach edge = graph.Rib(node, rib).Edge;
                Arch(node, edge.Node, $"{Letters(edge.Node - 1, 1)}, {edge.Length}", "#0072b2", "solid");
            }

            if (graph.TryGetExtrib(node, out Reach extrib, out uint family))
            {
                Arch(node, extrib.Node, $"{extrib.Length}, {family}", "#009e73", "solid");
            }
        }

        static string Straight(long x) => FormattableString.Invariant($"pos=\"e,{x + NodeSpacing - 15},0 {x + 15},0 {x + 20},0 {x + 30},0 {x + NodeSpacing - 26},0\"");
    }

    private void Arch(long from, long to, string label, string colour, string style)
    {
        long side = Math.Sign(to - from), left = (NodeSpacing * from) + (4 * side), right = (NodeSpacing * to) - (4 * side), top = side * (long)(70 * Math.Sqrt(Math.Abs(to - from)));
        Line($"  {from} -> {to} [label=\"{label}\", lp=\"{(left + right) / 2},{(top * 3 / 4) + (12 * side)}\", color=\"{colour}\", fontcolor=\"{colour}\", style={style}, pos=\"e,{right},{14 * side} {left},{14 * side} {left},{top} {right},{top} {right},{24 * side}\"];");
    }

    private void DrawVpac(VpacTree tree)
    {
        Line($"  label=\"a window, its position and its copies; an edge gives the distances to it, and to its parent in brackets\"; fontname=Helvetica; fontsize=10;");
        Line($"  node [shape=box];");
        var open = new Stack<Subtree>(_text.Length == 0 ? [] : [new Subtree(0, (uint)_text.Length)]);
        while (open.TryPop(out Subtree subtree))
        {
            VpacNode node = tree.Arrays.Nodes[subtree.First];
            (Subtree near, Subtree far) = node.EqualCount - 1 < subtree.Size ? subtree.Halves(node.EqualCount) : throw new InvalidDataException();
            Line($"  {subtree.First} [label=\"{Letters(node.Vantage, tree.WindowLength)}\\nat {node.Vantage + 1}{(node.EqualCount > 1 ? $", ×{node.EqualCount}" : "")}\"];");
            foreach ((Subtree half, char sign, DistanceRange range) in new[] { (near, '≤', node.NearFromParent), (far, '≥', node.FarFromParent) }.Where(side => side.Item1.Size > 0))
            {
                Line($"  {subtree.First} -> {half.First} [label=\" {sign} {node.Median}{(tree.AllianceCut && subtree.First > 0 ? $" [{range.Least}, {range.Greatest}]" : "")}\"];");
                open.Push(half);
            }
        }
    }

    private void DrawSuffixTree(SuffixTree tree)
    {
        Line($"  label=\"the suffix tree, with each leaf's position; the dashed links form the OSHR tree\"; fontname=Helvetica; fontsize=10;");
        Line($"  rankdir=LR; ordering=out; nodesep=0.12; node [shape=plain];");
        for (uint node = 0; node < tree.Nodes.Length; node++)
        {
            uint depth = tree.Nodes[node].Depth;
            Line($"  n{node} [shape=ellipse, height=0.3, width=0.4, label=\"{(node == 0 ? "root" : Letters(tree.Text.Suffixes[tree.Nodes[node].FirstRank], depth))}\"];");
            foreach (TreeChild child in tree.ChildrenOf(node))
            {
                long start = tree.Text.Suffixes[child.FirstRank];
                Line($"  n{node} -> {(child.IsLeaf ? start + 1 : $"n{child.Node}")} [label=\"{Letters(start + depth, child.Depth - depth)}\", arrowhead=none];");
            }

            if (node > 0)
            {
                Line($"  n{node} -> n{tree.Links[node]} [style=dashed, color=\"#d55e00\", constraint=false];");
            }
        }
    }
}
