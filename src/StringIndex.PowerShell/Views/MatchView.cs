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
        var shown = new StringBuilder();
        if (match.Properties["Line"]?.Value is not string line)
        {
            return AppendPrintable(shown, value).ToString();
        }

        int start = LanguagePrimitives.ConvertTo<int>(match.Properties["Start"].Value) - 1;
        int end = Math.Min(start + value.Length, line.Length);
        int from = Math.Max(0, start - ContextBefore(value.Length));
        from += char.IsLowSurrogate(line[from]) && from < start ? 1 : 0;
        AppendPrintable(shown.Append(from > 0 ? "…" : ""), line.AsSpan(from..start).TrimStart());
        AppendPrintable(shown.Append(emphasis), line.AsSpan(start..end));
        return AppendPrintable(shown.Append(reset), line.AsSpan(end)).ToString();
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
