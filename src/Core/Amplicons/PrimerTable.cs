using System.Globalization;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Amplicons;

/// <summary>
/// Reads tables with a primer pair in each row. The first row that holds two primers tells the delimiter and the
/// columns, and the row above it, if any, is the header.
/// </summary>
internal sealed class PrimerTable(IReporter reporter, RowConverter? rowConverter = null)
{
    /// <summary>As a delimiter, any run of blanks and tabs.</summary>
    private const byte Blanks = (byte)' ';

    public List<PrimerPair> Pairs { get; } = [];

    /// <summary>The longest product that a row in the layout of ipcress asks for, or 0.</summary>
    public int LongestAskedFor { get; private set; }

    /// <summary>A fault goes to the reporter, and the pairs before it are kept.</summary>
    public void Read(string path, Encoding? encoding, CancellationToken cancellation)
    {
        var options = new ReadOptions { Encoding = EncodingTrial.Choose(path, encoding, cancellation) };
        try
        {
            using var window = TextWindow.Open(path, options, reporter, cancellation);

            // Asking for a line throws the fault of a file that has no text to show, such as an archive.
            if (window.FindLineEnd() >= 0 && FindLayout(window) is { } layout)
            {
                AddRows(window, layout);
            }
        }
        catch (StringIndexException fault)
        {
            reporter.Error(fault);
        }
    }

    /// <summary>Splits the first row, as <see cref="DelimitedRow.Split"/> does.</summary>
    private static int Split(ReadOnlySpan<byte> text, byte delimiter, List<string> fields)
    {
        if (delimiter != Blanks)
        {
            return DelimitedRow.Split(text, delimiter, fields);
        }

        int length = text.IndexOf(TextBlock.Separator);
        fields.Clear();
        fields.AddRange(PatternFile.Trim(text[..length]).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return length + 1;
    }

    private static List<string> FieldsOf(ReadOnlySpan<byte> text, byte delimiter)
    {
        var fields = new List<string>();
        return text.IsEmpty || Split(text, delimiter, fields) < 0 ? [] : fields;
    }

    /// <summary>Null for a file of nothing but blank lines and comments.</summary>
    private static Layout? FindLayout(TextWindow window)
    {
        ReadOnlySpan<byte> rest = window.Sample;
        ReadOnlySpan<byte> above = [];
        bool hasRows = false;
        long number = window.LineNumber;
        while (rest.IndexOf(TextBlock.Separator) is >= 0 and int length)
        {
            ReadOnlySpan<byte> line = rest[..(length + 1)];
            bool isEmpty = !line[..^1].ContainsAnyExcept(" \t,;"u8);
            bool isRow = !isEmpty && line.TrimStart(Blanks)[0] != '#';
            if (isRow && TryLayout(rest, above, number) is { } layout)
            {
                return layout;
            }

            // A pair with a slip in it is no header.
            if (!isEmpty && !FieldsOf(line, Blanks).SelectMany(SplitAnyhow).Any(PrimerColumns.IsSurePrimer))
            {
                above = line;
            }

            hasRows |= isRow;
            rest = rest[line.Length..];
            number++;
        }

        if (!hasRows && rest.IsEmpty)
        {
            return null;
        }

        throw new StringIndexException(
            "NoPrimerPairs",
            ErrorKind.InvalidData,
            $"'{window.Path}' does not begin as a table of primers. Each row needs a name, the forward primer and the "
                + "reverse primer, with commas, semicolons, tabs or spaces between them.",
            window.Path);

        static string[] SplitAnyhow(string field) => field.Split(',', ';');
    }

    /// <summary>Null unless the text's first row holds two primers.</summary>
    private static Layout? TryLayout(ReadOnlySpan<byte> text, ReadOnlySpan<byte> above, long number)
    {
        foreach (byte delimiter in "\t,; "u8)
        {
            List<string> row = FieldsOf(text, delimiter);
            if (delimiter == '\t' && row.Count == 2 && FieldsOf(text, Blanks).Count == 3)
            {
                // Blanks and a tab are mixed.
                continue;
            }

            List<string> header = FieldsOf(above, delimiter);

            // With blanks between fields, the words of a title or a comment line up with no column.
            bool isHeader = delimiter == Blanks ? header.Count == row.Count && above[0] != '#' : header.Count > 1;
            header = isHeader ? header : [];
            if (PrimerColumns.Of(row, header) is { } columns)
            {
                return new Layout(delimiter, header, columns, number);
            }
        }

        return null;
    }

    private void AddRows(TextWindow window, Layout layout)
    {
        if (layout.Columns is { IsDoubtful: true } guessed)
        {
            reporter.Warning(
                $"'{window.Path}' has more than two columns of bases, so columns {guessed.Forward + 1} and "
                + $"{guessed.Reverse + 1} are taken as the primers. To choose others, title them Forward and Reverse.");
        }

        var fields = new List<string>();
        TableColumns? titles = null;
        long line = window.LineNumber;
        while (window.FindLineEnd() >= 0)
        {
            bool isComment = window.Text.TrimStart(Blanks)[0] == '#';
            int length = Split(window.Text, isComment ? Blanks : layout.Delimiter, fields);
            if (length < 0)
            {
                PatternTable.ExtendOverQuote(window, line);
                continue;
            }

            if (!isComment && layout.IsPair(fields, line))
            {
                titles ??= new TableColumns(layout.TitlesFor(fields.Count), rowConverter);
                AddRow(window.Path, line, fields, layout.Columns, titles);
            }

            line += window.Text[..length].Count(TextBlock.Separator);
            window.Skip(length);
        }
    }

    private void AddRow(string path, long line, List<string> fields, PrimerColumns columns, TableColumns titles)
    {
        string forward = fields.ElementAtOrDefault(columns.Forward) ?? "";
        string reverse = fields.ElementAtOrDefault(columns.Reverse) ?? "";
        if (forward.Length == 0 || reverse.Length == 0)
        {
            string fault = $"needs a primer in columns {columns.Forward + 1} and {columns.Reverse + 1}";
            reporter.Error(ReadErrors.BadTable(path, line, fault));
            return;
        }

        string name = fields.ElementAtOrDefault(columns.Name) is { Length: > 0 } given
            ? given
            : PrimerPair.NameOf(forward, reverse);
        Pairs.Add(new PrimerPair(name, forward, reverse, new TableRow(titles, [.. fields.Take(titles.Titles.Count)])));
        if (fields is [_, _, _, var least, var most]
            && int.TryParse(least, CultureInfo.InvariantCulture, out _)
            && int.TryParse(most, CultureInfo.InvariantCulture, out int longest))
        {
            LongestAskedFor = Math.Max(LongestAskedFor, longest);
        }
    }

    private sealed record Layout(byte Delimiter, List<string> Header, PrimerColumns Columns, long FirstLine)
    {
        /// <summary>False for an empty row, a title and the header, which joined tables repeat.</summary>
        public bool IsPair(List<string> fields, long line) => line < FirstLine
            ? fields.Exists(PrimerColumns.IsSurePrimer)
            : fields.Exists(field => field.Length > 0) && !fields.SequenceEqual(Header);

        public string[] TitlesFor(int fieldCount) =>
            ColumnTitles.Of([.. Header, .. Enumerable.Repeat("", Math.Max(0, fieldCount - Header.Count))]);
    }
}
