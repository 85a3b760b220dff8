using System.ComponentModel;
using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>
/// Draws matches for the views in the formats folder, and is public only because those are scripts. It reads
/// properties by name, so deserialised matches look the same.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MatchView
{
    // In cells of the terminal. They follow the columns of the tables in the formats folder.
    private const int WidthOfOtherColumns = 56;
    private const int WidthOfDistance = 5;
    private const int WidthOfPlace = 13;

    /// <summary>More than any window is wide, so that a line of megabytes costs no more than a short one.</summary>
    private const int LongestShown = 400;

    /// <summary>The last column's width. The match must come before the window's edge cuts it.</summary>
    private static int Room => (Console.IsOutputRedirected ? 80 : Console.WindowWidth) - WidthOfOtherColumns;

    /// <summary>A property's text without the control characters that a terminal would obey.</summary>
    public static string Printable(string? text) => TerminalText.Of(text ?? "");

    /// <summary>The line's number or the record's name.</summary>
    public static string Place(PSObject match)
    {
        if (Arguments.PropertyText(match, "Record") is not { Length: > 0 } name)
        {
            return Arguments.PropertyText(match, "LineNumber") ?? "";
        }

        // Names in one file tend to begin alike, so a long one keeps its end.
        return name.Length <= WidthOfPlace ? ForCell(name) : "…" + ForCell(name.AsSpan()[^(WidthOfPlace - 1)..]);
    }

    /// <summary>The match in its line, or alone in a sequence. <paramref name="style"/> is <c>$PSStyle</c>.</summary>
    public static string InContext(PSObject match, PSObject style)
    {
        string value = Arguments.PropertyText(match, "Value") ?? "";
        string? marked = Arguments.PropertyText(match, "Cigar") is { } cigar ? MarkToFit(value, cigar) : null;
        if (match.Properties["Line"]?.Value is not string line)
        {
            return ForCell(marked ?? value);
        }

        int start = LanguagePrimitives.ConvertTo<int>(match.Properties["Start"].Value) - 1;
        int end = Math.Min(start + value.Length, line.Length);

        // What comes before the match gets two thirds of the room that the match leaves.
        int cellsOfMatch = marked is null ? CellsOf(value) : CellsOf(marked) + WidthOfDistance;
        int from = StartOfContext(line, start, cells: (Room - cellsOfMatch) * 2 / 3);

        (string emphasis, string reset) = Emphasis(style);
        string ellipsis = from > 0 ? "…" : "";
        string before = ForCell(line.AsSpan(from..start).TrimStart());
        string matched = ForCell(marked is null ? line.AsSpan(start..end) : marked);
        string after = ForCell(line.AsSpan(end));
        return ellipsis + before + emphasis + matched + reset + after;
    }

    /// <summary>Goes back from <paramref name="start"/> by as many whole characters as fit.</summary>
    private static int StartOfContext(string line, int start, int cells)
    {
        int from = start;
        while (from > 0 && CellsOf(line[from - 1]) <= cells)
        {
            from--;
            cells -= CellsOf(line[from]);
        }

        return from < start && char.IsLowSurrogate(line[from]) ? from + 1 : from;
    }

    /// <summary>Leaves out more and more of the equal letters until the differences can be seen.</summary>
    private static string MarkToFit(string value, string cigar)
    {
        foreach (int keptAtEnds in (ReadOnlySpan<int>)[value.Length, 16, 8, 5, 3])
        {
            string marked = DifferenceMarks.Mark(value, cigar, keptAtEnds);
            if (CellsOf(marked) < Room - WidthOfDistance)
            {
                return marked;
            }
        }

        return DifferenceMarks.Mark(value, cigar, keptAtEnds: 2);
    }

    /// <summary>East Asian letters take two cells of a terminal, as does a pair of surrogates.</summary>
    private static int CellsOf(char letter) => letter switch
    {
        >= '\u1100' and <= '\u115F' => 2, // Hangul jamo
        >= '\u2E80' and <= '\uD7A3' => 2, // Radicals, kana, ideographs and Hangul syllables
        >= '\uF900' and <= '\uFAFF' => 2, // Compatibility ideographs
        >= '\uFF00' and <= '\uFF60' => 2, // Full-width forms
        _ => 1,
    };

    private static int CellsOf(string text) => text.Take(LongestShown).Sum(CellsOf);

    private static (string On, string Off) Emphasis(PSObject style) =>
        Arguments.PropertyText(style, "OutputRendering") == "PlainText"
            ? ("", "")
            : (Arguments.PropertyText(style, "Reverse") ?? "", Arguments.PropertyText(style, "Reset") ?? "");

    private static string ForCell(ReadOnlySpan<char> text) =>
        text.Length <= LongestShown ? TerminalText.OnOneLine(text) : TerminalText.OnOneLine(text[..LongestShown]) + "…";
}
