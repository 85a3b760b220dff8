using System.Globalization;
using System.Text.RegularExpressions;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Shows a match in text as Select-String does: path, line number and the line, with the match emphasised. What the
/// line cannot show, such as a pattern's name or a distance, follows in parentheses.
/// </summary>
internal static partial class LineView
{
    private const int FewestCellsOfExcerpt = 40;

    public static string Of(ShownMatch match, string folder)
    {
        string file = match.File("Path", "Entry", folder);
        long number = match.Has("LineNumber") ? match.Number("LineNumber") : match.Number("Start");
        string property = match.Has("Property") ? TerminalText.OnOneLine(match["Property"]) + ":" : "";
        string Place(long line) =>
            file.Length == 0 ? "" : string.Create(CultureInfo.InvariantCulture, $"{file}:{line}:");

        string place = Place(number) + property;
        string note = Note(match, folder);
        int room = Math.Max(FewestCellsOfExcerpt, Cells.InRow - Cells.Of(place) - Cells.Of(note) - 2);
        string row = place + Text(match, room) + match.Dimmed(note);
        if (match.Context("PreContext") is not { } before || match.Context("PostContext") is not { } after)
        {
            return row;
        }

        IEnumerable<string> Rows(string[] lines, long first) =>
            lines.Select((line, i) => $"  {Place(first + i)}{Cells.KeepStart(line, Cells.LongestShown)}");

        return string.Join('\n', [.. Rows(before, number - before.Length), "> " + row, .. Rows(after, number + 1)]);
    }

    /// <summary>The whole line, unless it is very long: then as much around the match as fits in the room.</summary>
    public static string Text(ShownMatch match, int room)
    {
        string value = match["Value"];
        string line = match["Line"];
        long start = match.Number("Start") - 1;

        // A binary file has no lines, and in a document Start counts from the top of the file.
        if (start > line.Length || !line.AsSpan((int)start).StartsWith(value, StringComparison.Ordinal))
        {
            return match.Emphasised(Cells.KeepStart(string.Join(' ', Words(value)), Cells.LongestShown));
        }

        ReadOnlySpan<char> before = line.AsSpan(0, (int)start);
        ReadOnlySpan<char> after = line.AsSpan((int)start + value.Length);
        string matched = Cells.KeepStart(value, Cells.LongestShown);
        if (line.Length <= Cells.LongestShown)
        {
            return TerminalText.OnOneLine(before) + match.Emphasised(matched) + TerminalText.OnOneLine(after);
        }

        int beside = Math.Max(FewestCellsOfExcerpt / 2, room - Cells.Of(matched));
        string head = Cells.KeepEnd(before, Math.Max(beside / 2, beside - after.Length));
        return head + match.Emphasised(matched) + Cells.KeepStart(after, beside - Cells.Of(head));
    }

    private static string[] Words(string text) => text[..Math.Min(text.Length, 4 * Cells.LongestShown)]
        .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>In a document, a Cigar counts each run of white space as one letter.</summary>
    private static string AlignedValue(ShownMatch match)
    {
        string value = match["Value"];
        int aligned = RunsInValue().Matches(match["Cigar"])
            .Sum(run => int.Parse(run.ValueSpan, CultureInfo.InvariantCulture));
        return aligned < value.EnumerateRunes().Count() ? Document.Collapse(value) : value;
    }

    [GeneratedRegex("[0-9]+(?=[=XD])")]
    private static partial Regex RunsInValue();

    private static string Note(ShownMatch match, string folder)
    {
        const int LongestName = 60;
        var notes = new List<string>();
        string name = match["PatternName"];
        if (name.Length > 0 && !name.Equals(match["Value"], StringComparison.OrdinalIgnoreCase))
        {
            notes.Add(Cells.KeepStart(name, LongestName));
        }

        if (match.Has("Encoding"))
        {
            notes.Add(TerminalText.OnOneLine(match["Encoding"]));
        }

        if (match.Has("Distance"))
        {
            string marked = SequenceView.MarkToFit(AlignedValue(match), match["Cigar"], LongestName);
            string differences = match.Number("Distance") > 0 ? ": " + Cells.KeepStart(marked, LongestName) : "";
            notes.Add($"distance {match["Distance"]}{differences}");
        }

        if (match.Has("MinScaleFraction"))
        {
            notes.Add($"scale {match["MinScaleFraction"]} to {match["MaxScaleFraction"]}");
        }

        if (match.Has("QueryStart"))
        {
            string query = match.Has("QueryPath") ? match.File("QueryPath", "QueryEntry", folder) : "query";
            notes.Add($"{query}:{TerminalText.OnOneLine(match["QueryRecord"])}{match["QueryLineNumber"]}");
            notes.Add($"length {match["Length"]}");
        }

        return notes.Count == 0 ? "" : $"  ({string.Join(", ", notes)})";
    }
}
