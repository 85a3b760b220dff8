using StringIndex.Indexes.Spine;

namespace StringIndex.Export;

/// <summary>
/// Draws a SPINE. Graphviz takes minutes to lay out a long backbone, so every place is given, in points: the nodes
/// stand in a row, forward edges arch above it and links below. An edge's pos is its arrow's tip, after "e,", and then
/// the four points of a Bézier curve; its lp is the place of its label.
/// </summary>
internal static class SpineDrawing
{
    private const long NodeSpacing = 64;
    private const string RibColour = "#0072b2";
    private const string ExtribColour = "#009e73";

    public static void Draw(DotWriter dot, SpineGraph graph, long textLength)
    {
        dot.Caption(
            "vertebrae in black, ribs (letter, PT) in blue, extribs (PT, source of the rib) in green, "
            + "links (LEL) dashed");
        dot.Line("layout=nop2; node [shape=circle, fixedsize=true, width=0.4];");
        for (uint node = 0; node <= textLength; node++)
        {
            dot.Add($"{node}", $"pos=\"{NodeSpacing * node},0\"");
            if (node > 0)
            {
                DrawVertebra(dot, node);
                Reach link = graph.Link(node);
                DrawArch(dot, node, link.Node, $"{link.Length}", "gray45", "dashed");
            }

            int ribCount = graph.Links[node].HasEdges ? graph.Ribs[graph.Links[node].Target].RibCount : 0;
            for (int rib = 0; rib < ribCount; rib++)
            {
                Reach edge = graph.Rib(node, rib).Edge;
                DrawArch(dot, node, edge.Node, $"{dot.Letters(edge.Node - 1, 1)}, {edge.Length}", RibColour, "solid");
            }

            if (graph.TryGetExtrib(node, out Reach extrib, out uint family))
            {
                DrawArch(dot, node, extrib.Node, $"{extrib.Length}, {family}", ExtribColour, "solid");
            }
        }
    }

    /// <summary>The straight edge into a node from the one before it.</summary>
    private static void DrawVertebra(DotWriter dot, uint node)
    {
        long from = NodeSpacing * (node - 1);
        long to = NodeSpacing * node;
        dot.Add(
            $"{node - 1} -> {node}",
            $"label=\"{dot.Letters(node - 1, 1)}\"",
            $"lp=\"{((from + to) / 2) - 3},8\"",
            $"penwidth=2",
            $"pos=\"e,{to - 15},0 {from + 15},0 {from + 20},0 {from + 30},0 {to - 26},0\"");
    }

    private static void DrawArch(DotWriter dot, long from, long to, string label, string colour, string style)
    {
        // 1 for an edge forwards and above the row, and -1 for one backwards and below.
        long side = Math.Sign(to - from);
        long startX = (NodeSpacing * from) + (4 * side);
        long endX = (NodeSpacing * to) - (4 * side);
        long rimY = 14 * side;

        // Longer arches are higher, so that they clear the shorter ones. The curve reaches 3/4 of this height.
        long controlY = side * (long)(70 * Math.Sqrt(Math.Abs(to - from)));
        dot.Add(
            $"{from} -> {to}",
            $"label=\"{label}\"",
            $"lp=\"{(startX + endX) / 2},{(controlY * 3 / 4) + (12 * side)}\"",
            $"color=\"{colour}\"",
            $"fontcolor=\"{colour}\"",
            $"style={style}",
            $"pos=\"e,{endX},{rimY} {startX},{rimY} {startX},{controlY} {endX},{controlY} {endX},{24 * side}\"");
    }
}
