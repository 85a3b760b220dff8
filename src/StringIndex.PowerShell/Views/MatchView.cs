using System.ComponentModel;
using System.Management.Automation;
using System.Text;

namespace StringIndex.PowerShell;

/// <summary>
/// Draws matches for the views in the formats folder, and is public only because those are scripts. It reads
/// properties by name, so deserialised matches look the same.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MatchView
{
    private const int WidthOfOtherColumns = 56;
    private const int WidthOfDistance = 5;
    private const int WidthOfPlace = 13;
    private const int LongestShown = 400;

    /// <summary>The width of the last column. A table cuts a cell at the window's edge, and the match must come before that.</summary>
    private static int Room => (Console.IsOutputRedirected ? 80 : Console.WindowWidth) - WidthOfOtherColumns;

    /// <summary>The line's number or the record's name. Names in one file tend to begin alike, so a long one keeps its end.</summary>
    public static string Place(PSObject match) => Arguments.PropertyText(match, "Record") is { Length: > 0 } name
        ? AppendPrintable(new StringBuilder(name.Length > WidthOfPlace ? "…" : ""), name.AsSpan(name.Length > WidthOfPlace ? name.Length - WidthOfPlace + 1 : 0)).ToString()
        : Arguments.PropertyText(match, "LineNumber") ?? "";

    /// <summary>The match in its line, or its value alone in a sequence. <paramref name="style"/> is <c>$PSStyle</c>.</summary>
    public static string InContext(PSObject match, PSObject style)
    {
        (string emphasis, string reset) = Emphasis(style);
        string value = Arguments.PropertyText(match, "Value") ?? "";
        string? marked = Arguments.PropertyText(match, "Cigar") is { } cigar ? MarkToFit(value, cigar) : null;
        var shown = new StringBuilder();
        if (match.Properties["Line"]?.Value is not string line)
        {
            return AppendPrintable(shown, marked ?? value).ToString();
        }

        int start = LanguagePrimitives.ConvertTo<int>(match.Properties["Start"].Value) - 1;
        int end = Math.Min(start + value.Length, line.Length);
        int from = start;
        for (int cells = (Room - (marked is null ? CellsOf(value) : CellsOf(marked) + WidthOfDistance)) * 2 / 3; from > 0 && (cells -= CellsOf(line[from - 1])) >= 0;)
        {
            from--;
        }

        from += char.IsLowSurrogate(line[from]) && from < start ? 1 : 0;
        AppendPrintable(shown.Append(from > 0 ? "…" : ""), line.AsSpan(from..start).TrimStart());
        AppendPrintable(shown.Append(emphasis), marked is null ? line.AsSpan(start..end) : marked);
        return AppendPrintable(shown.Append(reset), line.AsSpan(end)).ToString();
    }

    /// <summary>Leaves out more and more of the equal letters until the differences can be seen.</summary>
    private static string MarkToFit(string value, string cigar) =>
        ((int[])[int.MaxValue / 4, 16, 8, 5, 3]).Select(kept => MarkDifferences(value, cigar, kept)).FirstOrDefault(marked => CellsOf(marked) < Room - WidthOfDistance)
        ?? MarkDifferences(value, cigar, 2);

    /// <summary>[x] is a changed letter, [+x] one that the pattern lacks, and [-] one that only the pattern has.</summary>
    private static string MarkDifferences(string value, string cigar, int keptAtEnds)
    {
        var marked = new StringBuilder();
        StringRuneEnumerator letters = value.EnumerateRunes();
        int count = 0;
        foreach (char symbol in cigar)
        {
            if (char.IsAsciiDigit(symbol))
            {
                count = (10 * count) + (symbol - '0');
                continue;
            }

            marked.Append(symbol switch { '=' => "", 'D' => "[+", _ => "[" });
            for (int done = 0; count > 0; count--, done++)
            {
                string letter = symbol != 'I' && letters.MoveNext() ? letters.Current.ToString() : "-";
                bool isLeftOut = symbol == '=' && done + count > (2 * keptAtEnds) + 4 && done >= keptAtEnds && count > keptAtEnds;
                marked.Append(!isLeftOut ? letter : done == keptAtEnds ? "…" : "");
            }

            marked.Append(symbol == '=' ? "" : "]");
        }

        return marked.ToString();
    }

    /// <summary>East Asian letters take two cells of a terminal, as does a pair of surrogates.</summary>
    private static int CellsOf(char letter) =>
        letter is (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uD7A3') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFF60') ? 2 : 1;

    private static int CellsOf(string text) => text.Take(LongestShown).Sum(CellsOf);

    private static (string On, string Off) Emphasis(PSObject style) =>
        Arguments.PropertyText(style, "OutputRendering") == "PlainText"
            ? ("", "")
            : (Arguments.PropertyText(style, "Reverse") ?? "", Arguments.PropertyText(style, "Reset") ?? "");

    /// <summary>A log may hold escape sequences or line breaks, which must not reach the terminal.</summary>
    private static StringBuilder AppendPrintable(StringBuilder shown, ReadOnlySpan<char> text)
    {
        foreach (char letter in text[..Math.Min(text.Length, LongestShown)])
        {
            shown.Append(!char.IsControl(letter) ? letter : char.IsWhiteSpace(letter) ? ' ' : '·');
        }

        return text.Length > LongestShown ? shown.Append('…') : shown;
    }
}
