using System.Globalization;
using System.Text;
using System.Xml.Linq;
using static StringIndex.Export.Svg;

namespace StringIndex.Export;

/// <summary>
/// Draws maximal matches as SVG, with the reference along the bottom and the query upwards. Ends are snapped to a grid
/// and equal lines drawn once, so the file's size is bounded by the picture and not by the matches.
/// </summary>
internal sealed class DotPlot
{
    // In pixels: the square plot, and the margins around it.
    private const int Side = 720;
    private const int Left = 80, Top = 64, Right = 40, Bottom = 60;
    private const int Width = Left + Side + Right;
    private const int Height = Top + Side + Bottom;

    private const int PixelsPerCell = 2;
    private const int Cells = Side / PixelsPerCell;
    private const int WidthOfLetter = 7;
    private const int WidthOfLegendEntry = 85;

    /// <summary>The borders of narrower records would hide the matches.</summary>
    private const int NarrowestFramed = 6;

    /// <summary>A name cut to fewer letters says nothing.</summary>
    private const int ShortestCutName = 6;

    /// <summary>Up to so many matches, none is drawn faint.</summary>
    private const int FewMatches = 1000;

    // Blue and vermilion, which colour-blind readers can tell apart.
    private const string ForwardColour = "#0072b2";
    private const string ReverseColour = "#d55e00";

    private readonly PlotAxis _reference = new("Reference");
    private readonly PlotAxis _query = new("Query");
    private readonly List<PlottedMatch> _matches = [];

    public void Add(MatchFacts match)
    {
        if (!match.IsMaximal)
        {
            throw ExportErrors.NotExportable(
                "A dot plot shows only maximal matches.", new ExportAdvice.GiveMaximalMatches());
        }

        QueryRange query = match.Query;
        string? name = match.Record;
        string? queryName = match.Name;
        if (match.IsInDocument)
        {
            name ??= Path.GetFileName(match.Path) ?? "text";
            queryName ??= Path.GetFileName(match.QueryPath) ?? "text";
        }

        int record = _reference.Add(match.Path, name, match.LineNumber, match.RecordLength);
        int queryRecord = _query.Add(match.QueryPath, queryName, match.QueryLineNumber, query.WholeLength);
        long queryLength = query.End - query.Start + 1;
        _matches.Add(new PlottedMatch(
            record, match.Start - 1, match.Length, queryRecord, query.Start - 1, queryLength, match.IsReverse));
    }

    public XElement Draw()
    {
        _reference.Arrange();
        _query.Arrange();

        string toCorner = $"translate({Left} {Top + Side})";
        string toCells = FormattableString.Invariant($"{toCorner} scale({PixelsPerCell} {-PixelsPerCell})");
        XElement picture = Element(
            "svg",
            ("width", Width), ("height", Height), ("viewBox", $"0 0 {Width} {Height}"),
            ("font-family", "sans-serif"), ("font-size", 12));
        return picture.With(
            Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")),
            Label(Left, 24, FormattableString.Invariant($"{_matches.Count:N0} maximal matches"), "start", 15),
            LegendEntry(Left + Side - WidthOfLegendEntry, "forward", ForwardColour),
            LegendEntry(Left + Side, "reverse", ReverseColour),
            Element("g", ("transform", toCorner)).With(DrawAxis(_reference, isUpright: false)),
            Element("g", ("transform", $"{toCorner} rotate(-90)")).With(DrawAxis(_query, isUpright: true)),
            Element("g", ("transform", toCells), ("fill", "none"), ("stroke-linecap", "round")).With(DrawMatches()),
            Element(
                "rect",
                ("x", Left), ("y", Top), ("width", Side), ("height", Side), ("fill", "none"), ("stroke", "#444")));
    }

    private static XElement LegendEntry(int right, string strand, string colour) =>
        Label(right, 24, $"— {strand}", "end", 13).With(new XAttribute("fill", colour));

    /// <summary>Along x from the plot's corner. An upright axis is turned later, so its outside is above.</summary>
    private static IEnumerable<XElement> DrawAxis(PlotAxis axis, bool isUpright)
    {
        int outwards = isUpright ? -1 : 1;
        int acrossPlot = -outwards * Side;
        var borders = new StringBuilder();
        foreach ((string name, long offset, long length) in axis.Records)
        {
            int from = axis.Scale(offset, Side);
            int to = axis.Scale(offset + length, Side);
            if (to - from >= NarrowestFramed)
            {
                borders.Append(CultureInfo.InvariantCulture, $"M{from} 0v{acrossPlot}M{to} 0v{acrossPlot}");
            }

            // Names stand on the far side of the plot, where they do not meet the ticks.
            int lettersThatFit = (to - from - 4) / WidthOfLetter;
            if (lettersThatFit >= Math.Min(name.Length, ShortestCutName))
            {
                string shown = name.Length <= lettersThatFit ? name : name[..(lettersThatFit - 1)] + "…";
                yield return Label((from + to) / 2, isUpright ? Side + 16 : -Side - 8, shown);
            }
        }

        yield return Element("path", ("d", borders.ToString()), ("stroke", "#ccc"));
        foreach ((long position, string label) in axis.Ticks())
        {
            int x = axis.Scale(position, Side);
            string tick = FormattableString.Invariant($"M{x} 0v{5 * outwards}");
            yield return Element("path", ("d", tick), ("stroke", "#444"));
            yield return Label(x, isUpright ? -10 : 19, label);
        }

        yield return Label(Side / 2, isUpright ? -36 : 44, axis.Title, size: 14);
    }

    /// <summary>Each move is relative to the line before, which keeps the numbers short.</summary>
    private static string PathOf(IEnumerable<(int X, int Y, int Across, int Up)> lines)
    {
        var path = new StringBuilder("M0 0");
        (int X, int Y) pen = (0, 0);
        foreach ((int x, int y, int across, int up) in lines)
        {
            path.Append(CultureInfo.InvariantCulture, $"m{x - pen.X} {y - pen.Y}");
            if (up == 0)
            {
                path.Append(CultureInfo.InvariantCulture, $"h{across}");
            }
            else
            {
                path.Append(CultureInfo.InvariantCulture, $"l{across} {up}");
            }

            pen = (x + across, y + up);
        }

        return path.ToString();
    }

    /// <summary>The faint matches come first, so that the bold ones lie over them.</summary>
    private XElement[] DrawMatches()
    {
        long shortestBold = ShortestBoldMatch();
        List<PlottedMatch> faint = _matches.FindAll(match => match.Length < shortestBold);
        List<PlottedMatch> bold = _matches.FindAll(match => match.Length >= shortestBold);
        return
        [
            DrawStrand(faint, isReverse: false, isFaint: true),
            DrawStrand(faint, isReverse: true, isFaint: true),
            DrawStrand(bold, isReverse: false, isFaint: false),
            DrawStrand(bold, isReverse: true, isFaint: false),
        ];
    }

    /// <summary>
    /// Among many matches, those under a fiftieth of a cell are faint, so that the long ones stand out from the
    /// repeats. If all are that short, none is.
    /// </summary>
    private long ShortestBoldMatch()
    {
        long meanAxisLength = (_reference.Length + _query.Length) / 2;
        long shortest = meanAxisLength / (50 * Cells);
        return _matches.Count > FewMatches && _matches.Exists(match => match.Length >= shortest) ? shortest : 0;
    }

    private XElement DrawStrand(List<PlottedMatch> matches, bool isReverse, bool isFaint)
    {
        var lines = matches.Where(match => match.IsReverse == isReverse).Select(LineOf).Distinct().Order();
        return Element(
            "path",
            ("d", PathOf(lines)),
            ("stroke", isReverse ? ReverseColour : ForwardColour),
            ("stroke-width", isFaint ? 0.9 : 1.2),
            ("opacity", isFaint ? 0.35 : 1));
    }

    /// <summary>In cells. A forward match rises and a reverse one falls.</summary>
    private (int X, int Y, int Across, int Up) LineOf(PlottedMatch match)
    {
        long start = _reference.PositionOf(match.Record, match.Offset);
        int left = _reference.Scale(start, Cells);
        int right = _reference.Scale(start + match.Length, Cells);

        long queryStart = _query.PositionOf(match.QueryRecord, match.QueryOffset);
        int low = _query.Scale(queryStart, Cells);
        int high = _query.Scale(queryStart + match.QueryLength, Cells);
        return match.IsReverse ? (left, high, right - left, low - high) : (left, low, right - left, high - low);
    }

    /// <summary>The records are numbers from their axes, and the offsets count from 0 within them.</summary>
    private readonly record struct PlottedMatch(
        int Record, long Offset, long Length, int QueryRecord, long QueryOffset, long QueryLength, bool IsReverse);
}
