namespace StringIndex.PowerShell;

/// <summary>Names and lines come from files, and a terminal would obey the escape sequences among them.</summary>
internal static class TerminalText
{
    /// <summary>Shows each control character as a middle dot, but for tabs and line ends.</summary>
    public static string Of(string text)
    {
        char[]? shown = null;
        for (int i = 0; i < text.Length; i++)
        {
            // A carriage return alone would let the rest of a line overwrite its start.
            bool isLayout = text[i] is '\t' or '\n' || text.AsSpan(i).StartsWith("\r\n");
            if (char.IsControl(text[i]) && !isLayout)
            {
                shown ??= text.ToCharArray();
                shown[i] = '·';
            }
        }

        return shown is null ? text : new string(shown);
    }

    /// <summary>The same for a table's cell, in which tabs and line ends become blanks.</summary>
    public static string OnOneLine(ReadOnlySpan<char> text)
    {
        char[] shown = text.ToArray();
        foreach (ref char letter in shown.AsSpan())
        {
            if (char.IsControl(letter))
            {
                letter = char.IsWhiteSpace(letter) ? ' ' : '·';
            }
        }

        return new string(shown);
    }
}
