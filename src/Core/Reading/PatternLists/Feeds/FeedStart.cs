using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>A line near a feed's start, and the offset at which the next begins.</summary>
internal sealed record StartLine(byte[] Text, bool IsComment, int End);

/// <summary>A feed's first lines that are not blank, from which its layout is told.</summary>
internal sealed class FeedStart
{
    /// <summary>Enough for ten title rows, a header and a row below it.</summary>
    private const int RowsToRead = 12;

    private static readonly char[] UsualDelimiters = ['\t', ',', ';', '|'];

    private readonly RowSyntax _list;

    /// <summary>
    /// Takes nothing from the window. Lines with # count as comments here, since a header may be one.
    /// </summary>
    public FeedStart(TextWindow window, IReadOnlyList<string> comments)
    {
        _list = new RowSyntax(delimiter: null, [.. comments, "#"]);
        int at = 0;
        int rows = 0;
        while (rows < RowsToRead)
        {
            int length = window.Sample[at..].IndexOf(TextBlock.Separator);
            if (length < 0)
            {
                if (window.WidenSample())
                {
                    continue;
                }

                break;
            }

            ReadOnlySpan<byte> line = window.Sample.Slice(at, length);
            at += length + 1;
            if (line.ContainsAnyExcept(" \t,;\""u8))
            {
                bool isComment = _list.IsComment(line);
                Lines.Add(new StartLine(line.ToArray(), isComment, at));
                rows += isComment ? 0 : 1;
            }
        }
    }

    public List<StartLine> Lines { get; } = [];

    public IEnumerable<StartLine> Rows => Lines.Where(line => !line.IsComment);

    /// <summary>The delimiters that a header may have, the likeliest first.</summary>
    public IEnumerable<char> Delimiters => UsualDelimiters.OrderByDescending(Evenness).ThenBy(FirstPlaceOf);

    /// <summary>The delimiter of rows without a header, or null if they have one field.</summary>
    public char? GuessDelimiter(bool needsSeveralColumns)
    {
        var blanks = new RowSyntax(' ', []);
        string[] firstWords = [.. Rows.Select(row => blanks.Split(WithoutComment(row))?.FirstOrDefault() ?? "")];
        if (firstWords.Any(word => Indicators.IsSinkAddress(word)))
        {
            return ' ';
        }

        char likeliest = Delimiters.First();
        if (Evenness(likeliest) > 0)
        {
            return likeliest;
        }

        return needsSeveralColumns || firstWords.Any(word => Indicators.IsAddressOrHash(word)) ? ' ' : null;
    }

    /// <summary>The fields of a line that may be the header, without a comment's marker.</summary>
    public List<string> TitlesIn(StartLine line, char delimiter)
    {
        ReadOnlySpan<byte> text = line.Text;
        if (line.IsComment)
        {
            text = text.TrimStart(" \t"u8);
            while (_list.MarkerLength(text) is > 0 and int length)
            {
                text = text[length..];
            }

            // Zeek's files name their columns after this word.
            text = text.StartsWith("fields\t"u8) ? text["fields\t".Length..] : text.TrimStart(" \t"u8);
        }

        return new RowSyntax(delimiter, []).Split(text) ?? [];
    }

    private ReadOnlySpan<byte> WithoutComment(StartLine row) =>
        _list.FindComment(row.Text, _ => true) is >= 0 and int start ? row.Text.AsSpan(0, start) : row.Text;

    /// <summary>The most rows that the delimiter cuts into one number of fields, above 1.</summary>
    private int Evenness(char delimiter)
    {
        var syntax = new RowSyntax(delimiter, []);
        return Rows.Select(row => syntax.Split(WithoutComment(row))?.Count ?? 0)
            .Where(fields => fields > 1)
            .CountBy(fields => fields)
            .Select(group => group.Value)
            .DefaultIfEmpty()
            .Max();
    }

    private int FirstPlaceOf(char delimiter) =>
        Rows.Select(row => Array.IndexOf(row.Text, (byte)delimiter)).FirstOrDefault(at => at >= 0, int.MaxValue);
}
