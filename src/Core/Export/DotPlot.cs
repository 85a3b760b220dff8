using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace StringIndex.Export;

/// <summary>
/// Draws maximal matches as SVG, with the reference along the bottom and the query upwards. Ends are snapped to a grid and equal lines
/// drawn once, so the file's size is bounded by the picture and not by the matches.
/// </summary>
internal sealed class DotPlot
{
    private const int Side = 720, Left = 80, Top = 64, Right = 40, Bottom = 60;
    private const int Cells = Side / 2;
    private const int WidthOfLetter = 7;

    /// <summary>The borders of narrower records would hide the matches.</summary>
    private const int NarrowestFramed = 6;

    /// <summary>Blue and vermilion, which colour-blind readers can tell apart.</summary>
    private static readonly (bool IsReverse, string Name, string Colour)[] Strands = [(false, "forward", "#0072b2"), (true, "reverse", "#d55e00")];

    private readonly PlotAxis _reference = new("Reference"), _query = new("Query");
    private readonly List<(int Record, int QueryRecord, long Start, long QueryStart, long Length, bool IsReverse)> _matches = [];

    public void Add(MatchFacts match)
    {
        if (!match.IsMaximal)
        {
            throw MatchFacts.NotHeld("A dot plot shows only the matches of Find-MaximalMatch.");
        }

        (long start, _, long total) = match.Query;
        _matches.Add((
            _reference.Add(match.Path, match.Record ?? $"line {match.Number(nameof(StringMatch.LineNumber))}", match.RecordLength),
            _query.Add(match.Text(nameof(MaximalMatch.QueryPath)), match.Name ?? $"line {match.Number(nameof(MaximalMatch.QueryLineNumber))}", total),
            match.Start - 1, start - 1, match.Length, match.IsReverse));
    }

    public XElement Draw()
    {
        _reference.Arrange();
        _query.Arrange();
        return Element(
            "svg",
            ("width", Left + Side + Right), ("height", Top + Side + Bottom), ("viewBox", $"0 0 {Left + Side + Right} {Top + Side + Bottom}"), ("font-family", "sans-serif"), ("font-size", 12))
            .With(
                Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")),
                Label(Left, 24, FormattableString.Invariant($"{_matches.Count:N0} maximal matches"), "start", 15),
                Strands.Select((strand, i) => Label(Left + Side - (85 * (1 - i)), 24, $"— {strand.Name}", "end", 13).With(new XAttribute("fill", strand.Colour))),
                Element("g", ("transform", $"translate({Left} {Top + Side})")).With(DrawAxis(_reference, isUpright: false)),
                Element("g", ("transform", $"translate({Left} {Top + Side}) rotate(-90)")).With(DrawAxis(_query, isUpright: true)),
                Element("g", ("transform", $"translate({Left} {Top + Side}) scale({Side / Cells} -{Side / Cells})"), ("fill", "none"), ("stroke-linecap", "round")).With(DrawMatches()),
                Element("rect", ("x", Left), ("y", Top), ("width", Side), ("height", Side), ("fill", "none"), ("stroke", "#444")));
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new((XNamespace)"http://www.w3.org/2000/svg" + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement Label(int x, int y, string text, string anchor = "middle", int size = 12) =>
        Element("text", ("x", x), ("y", y), ("text-anchor", anchor), ("font-size", size)).With(Printable.Of(text));

    private static int Scale(long position, PlotAxis axis, int size) => (int)Math.Clamp(Math.Round((double)position * size / Math.Max(1, axis.Length)), 0, size);

    /// <summary>Along x from the plot's corner. An upright axis is turned afterwards, so its outside is above.</summary>
    private static IEnumerable<XElement> DrawAxis(PlotAxis axis, bool isUpright)
    {
        int outwards = isUpright ? -1 : 1;
        var lines = new StringBuilder();
        foreach ((string name, long offset, long length) in axis.Records)
        {
            int from = Scale(offset, axis, Side), to = Scale(offset + length, axis, Side), room = (to - from - 4) / WidthOfLetter;
            if (to - from >= NarrowestFramed)
            {
                lines.Append(CultureInfo.InvariantCulture, $"M{from} 0v{-outwards * Side}M{to} 0v{-outwards * Side}");
            }

            if (room >= Math.Min(name.Length, 6))
            {
                yield return Label((from + to) / 2, isUpright ? Side + 16 : -Side - 8, name.Length <= room ? name : name[..(room - 1)] + "…");
            }
        }

        yield return Element("path", ("d", lines.ToString()), ("stroke", "#ccc"));
        foreach ((long position, string label) in axis.Ticks())
        {
            yield return Element("path", ("d", FormattableString.Invariant($"M{Scale(position, axis, Side)} 0v{5 * outwards}")), ("stroke", "#444"));
            yield return Label(Scale(position, axis, Side), isUpright ? -10 : 19, label);
        }

        yield return Label(Side / 2, isUpright ? -36 : 44, axis.Title, size: 14);
    }

    /// <summary>Among many matches, those far smaller than a cell are faint dots, so that the long ones stand out from the repeats.</summary>
    private IEnumerable<XElement> DrawMatches()
    {
        long shortestBold = (_reference.Length + _query.Length) / (100 * Cells);
        shortestBold = _matches.Count > 1000 && _matches.Exists(match => match.Length >= shortestBold) ? shortestBold : 0;
        foreach (bool isFaint in new[] { true, false })
        {
            foreach ((bool isReverse, _, string colour) in Strands)
            {
                var lines = new SortedSet<(int X, int Y, int Across, int Up)>();
                foreach (var match in _matches.Where(match => match.IsReverse == isReverse && (match.Length < shortestBold) == isFaint))
                {
                    long start = _reference.PositionOf(match.Record, match.Start), low = _query.PositionOf(match.QueryRecord, match.QueryStart);
                    (long from, long to) = isReverse ? (low + match.Length, low) : (low, low + match.Length);
                    int x = Scale(start, _reference, Cells), y = Scale(from, _query, Cells);
                    lines.Add((x, y, Scale(start + match.Length, _reference, Cells) - x, Scale(to, _query, Cells) - y));
                }

                var path = new StringBuilder("M0 0");
                (int X, int Y) pen = default;
                foreach ((int x, int y, int across, int up) in lines)
                {
                    path.Append(CultureInfo.InvariantCulture, $"m{x - pen.X} {y - pen.Y}").Append(up == 0 ? FormattableString.Invariant($"h{across}") : FormattableString.Invariant($"l{across} {up}"));
                    pen = (x + across, y + up);
                }

                yield return Element("path", ("d", path.ToString()), ("stroke", colour), ("stroke-width", isFaint ? 0.9 : 1.2), ("opacity", isFaint ? 0.35 : 1));
            }
        }
    }
}

file static class Elements
{
    public static XElement With(this XElement element, params object[] content)
    {
        element.Add(content);
        return element;
    }
}
