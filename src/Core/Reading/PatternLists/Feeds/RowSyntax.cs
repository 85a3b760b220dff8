using System.Text;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Cuts one line of a feed into fields and a comment.</summary>
/// <param name="delimiter">Null for a list, whose lines have one field. A blank is any run of blanks and tabs.</param>
/// <param name="comments">The markers that start a comment.</param>
internal sealed class RowSyntax(char? delimiter, IReadOnlyList<string> comments)
{
    private readonly byte[][] _markers = [.. comments.Select(Encoding.UTF8.GetBytes)];

    public char? Delimiter => delimiter;

    /// <summary>Fields may be quoted, and may then hold line ends.</summary>
    public bool HasQuotes => delimiter is not (null or ' ');

    /// <summary>The length of the marker that the text starts with, or 0.</summary>
    public int MarkerLength(ReadOnlySpan<byte> text)
    {
        int length = 0;
        foreach (byte[] marker in _markers)
        {
            if (text.StartsWith(marker))
            {
                length = Math.Max(length, marker.Length);
            }
        }

        return length;
    }

    /// <summary>A spreadsheet puts quotes around a comment that holds the delimiter.</summary>
    public bool IsComment(ReadOnlySpan<byte> line) => MarkerLength(line.TrimStart(" \t\""u8)) > 0;

    /// <summary>
    /// Where a comment after the line's fields starts, or -1. Its marker follows a blank, unlike that of
    /// http://host/#top, stands outside quotes, and lies in a column that <paramref name="mayEndRow"/> allows.
    /// </summary>
    public int FindComment(ReadOnlySpan<byte> line, Predicate<int> mayEndRow)
    {
        int column = 0;
        bool isQuoted = false;
        for (int at = 0; at < line.Length && _markers.Length > 0; at++)
        {
            if (HasQuotes && line[at] == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (isQuoted)
            {
                continue;
            }
            else if (HasQuotes && line[at] == delimiter)
            {
                column++;
            }
            else if (at > 0 && line[at - 1] is (byte)' ' or (byte)'\t' && MarkerLength(line[at..]) > 0
                && (!HasQuotes || mayEndRow(column)))
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>The trimmed fields of a line without its end. Null if a quote is still open there.</summary>
    public List<string>? Split(ReadOnlySpan<byte> line)
    {
        if (delimiter is null)
        {
            return [PatternFile.Trim(line)];
        }

        if (delimiter == ' ')
        {
            return [.. PatternFile.Trim(line).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)];
        }

        var fields = new List<string>();
        byte[] row = [.. line, TextBlock.Separator];
        return DelimitedRow.Split(row, (byte)delimiter, fields) < 0 ? null : fields;
    }
}
