using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Splits a row of CSV or TSV. A quoted field may hold delimiters, line ends and doubled quotes.</summary>
internal static class DelimitedRow
{
    private const byte Quote = (byte)'"';

    /// <summary>
    /// Puts the first row's trimmed fields into <paramref name="fields"/>. Returns the row's length with its line end,
    /// or -1 if the text ends before the row does.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static int Split(ReadOnlySpan<byte> text, byte delimiter, List<string> fields)
    {
        fields.Clear();
        ReadOnlySpan<byte> rest = text;
        while (true)
        {
            rest = rest.TrimStart((byte)' ');
            int length = TakeField(rest, delimiter, fields);
            if (length < 0)
            {
                return -1;
            }

            bool endsRow = rest[length] == TextBlock.Separator;
            rest = rest[(length + 1)..];
            if (endsRow)
            {
                return text.Length - rest.Length;
            }
        }
    }

    /// <summary>Splits the window's first row, reading on while a quote is open. -1 if it never closes.</summary>
    public static int SplitAcrossLines(TextWindow window, byte delimiter, List<string> fields)
    {
        int length = Split(window.Text, delimiter, fields);
        while (length < 0 && TryExtend(window))
        {
            length = Split(window.Text, delimiter, fields);
        }

        return length;
    }

    /// <summary>Reads on for a row whose quote is open. False at the file's end, or past any real row's.</summary>
    public static bool TryExtend(TextWindow window)
    {
        const int LongestRow = 1 << 24;
        return window.Text.Length <= LongestRow && window.Extend();
    }

    /// <summary>Adds the first field, and returns where the delimiter or line end after it is, or -1.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int TakeField(ReadOnlySpan<byte> text, byte delimiter, List<string> fields)
    {
        if (text is [Quote, ..])
        {
            int quoted = QuotedLength(text);
            int tail = quoted < 0 ? -1 : text[quoted..].IndexOfAny(delimiter, TextBlock.Separator);
            if (tail < 0)
            {
                return -1;
            }

            // Quotes with more text after them, as in "GET /" 200, are part of a plain field.
            if (text.Slice(quoted, tail).TrimEnd(" \t"u8).IsEmpty)
            {
                fields.Add(Unquote(text[1..(quoted - 1)]));
                return quoted + tail;
            }
        }

        int length = text.IndexOfAny(delimiter, TextBlock.Separator);
        if (length >= 0)
        {
            fields.Add(PatternFile.Trim(text[..length]));
        }

        return length;
    }

    /// <summary>The length up to and including the closing quote, or -1.</summary>
    private static int QuotedLength(ReadOnlySpan<byte> text)
    {
        int at = 1;
        while (text[at..].IndexOf(Quote) is >= 0 and int next)
        {
            at += next + 1;
            bool isDoubled = at < text.Length && text[at] == Quote;
            if (!isDoubled)
            {
                return at;
            }

            at++;
        }

        return -1;
    }

    private static string Unquote(ReadOnlySpan<byte> text)
    {
        if (!text.ContainsAny(Quote, TextBlock.Separator))
        {
            return PatternFile.Trim(text);
        }

        byte[] copy = text.ToArray();
        copy.AsSpan().Replace(TextBlock.Separator, (byte)'\n');
        return PatternFile.Trim(copy).Replace("\"\"", "\"", StringComparison.Ordinal);
    }
}
