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
    private const int LongestShown = 400;

    /// <summary>The match in its line, or its value alone in a sequence. <paramref name="style"/> is <c>$PSStyle</c>.</summary>
    public static string InContext(PSObject match, PSObject style)
    {
        (string emphasis, string reset) = Emphasis(style);
        string value = Arguments.PropertyText(match, "Value") ?? "";
        string? marked = Arguments.PropertyText(match, "Cigar") is { } cigar ? MarkDifferences(value, cigar) : null;
        var shown = new StringBuilder();
        if (match.Properties["Line"]?.Value is not string line)
        {
            return AppendPrintable(shown, marked ?? value).ToString();
        }

        int start = LanguagePrimitives.ConvertTo<int>(match.Properties["Start"].Value) - 1;
        int end = Math.Min(start + value.Length, line.Length);
        int from = Math.Max(0, start - ContextBefore(marked is null ? value.Length : marked.Length + 5));
        from += char.IsLowSurrogate(line[from]) && from < start ? 1 : 0;
        AppendPrintable(shown.Append(from > 0 ? "…" : ""), line.AsSpan(from..start).TrimStart());
        AppendPrintable(shown.Append(emphasis), marked is null ? line.AsSpan(start..end) : marked);
        return AppendPrintable(shown.Append(reset), line.AsSpan(end)).ToString();
    }

    /// <summary>[x] is a changed letter, [+x] one that the pattern lacks, and [-] one that only the pattern has.</summary>
    private static string MarkDifferences(string value, string cigar)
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
            for (; count > 0; count--)
            {
                marked.Append(symbol != 'I' && letters.MoveNext() ? letters.Current.ToString() : "-");
            }

            marked.Append(symbol == '=' ? "" : "]");
        }

        return marked.ToString();
    }

    /// <summary>The table cuts a cell at the window's edge, and the match itself must come before that.</summary>
    private static int ContextBefore(int matchLength)
    {
        int width = Console.IsOutputRedirected ? 80 : Console.WindowWidth;
        return Math.Max(0, (width - WidthOfOtherColumns - matchLength) * 2 / 3);
    }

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
