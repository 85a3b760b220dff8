namespace StringIndex.PowerShell;

/// <summary>Measures and cuts text in the cells of a terminal.</summary>
internal static class Cells
{
    /// <summary>More than any window is wide, so that a line of megabytes costs no more than a short one.</summary>
    public const int LongestShown = 400;

    /// <summary>PowerShell wraps redirected output at this width or a greater one.</summary>
    private const int WidthWithoutWindow = 80;

    /// <summary>One less than the window has, since a row that fills it exactly is followed by an empty one.</summary>
    public static int InRow =>
        (Console.IsOutputRedirected || Console.WindowWidth <= 0 ? WidthWithoutWindow : Console.WindowWidth) - 1;

    /// <summary>East Asian letters take two cells of a terminal, as does a pair of surrogates.</summary>
    public static int Of(char letter) => letter switch
    {
        >= '\u1100' and <= '\u115F' => 2, // Hangul jamo
        >= '\u2E80' and <= '\uD7A3' => 2, // Radicals, kana, ideographs and Hangul syllables
        >= '\uF900' and <= '\uFAFF' => 2, // Compatibility ideographs
        >= '\uFF00' and <= '\uFF60' => 2, // Full-width forms
        _ => 1,
    };

    public static int Of(string text) => text.Take(2 * LongestShown).Sum(Of);

    /// <summary>The text on one line, with an ellipsis for as much of its end as does not fit.</summary>
    public static string KeepStart(ReadOnlySpan<char> text, int cells)
    {
        if (CountFromStart(text, cells) == text.Length)
        {
            return TerminalText.OnOneLine(text);
        }

        return TerminalText.OnOneLine(text[..CountFromStart(text, cells - 1)]) + "…";
    }

    public static string KeepEnd(ReadOnlySpan<char> text, int cells)
    {
        if (CountFromEnd(text, cells) == text.Length)
        {
            return TerminalText.OnOneLine(text);
        }

        return "…" + TerminalText.OnOneLine(text[^CountFromEnd(text, cells - 1)..]);
    }

    /// <summary>How many units of whole characters fit.</summary>
    private static int CountFromStart(ReadOnlySpan<char> text, int cells)
    {
        int count = 0;
        while (count < text.Length && Of(text[count]) <= cells)
        {
            cells -= Of(text[count++]);
        }

        return count > 0 && count < text.Length && char.IsLowSurrogate(text[count]) ? count - 1 : count;
    }

    private static int CountFromEnd(ReadOnlySpan<char> text, int cells)
    {
        int count = 0;
        while (count < text.Length && Of(text[^(count + 1)]) <= cells)
        {
            cells -= Of(text[^++count]);
        }

        return count > 0 && count < text.Length && char.IsLowSurrogate(text[^count]) ? count - 1 : count;
    }
}
