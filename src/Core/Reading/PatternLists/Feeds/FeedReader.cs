using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Turns the rows below a feed's header into entries, and warns at the end of what it could not use.</summary>
internal sealed class FeedReader(TextWindow window, FeedLayout layout, FeedOptions options, IReporter reporter)
{
    /// <summary>The header's titles, and after them that of a comment.</summary>
    private readonly string[] _titles =
        ColumnTitles.Of([.. layout.Header, "Comment"], nameof(FeedEntry.Name), nameof(FeedEntry.Pattern));

    private readonly FeedSigns _signs = new(window.Path, PatternTable.IsNamedAsTable(window.Path), options);
    private readonly Predicate<int> _mayEndRow = layout.MayEndRow;
    private readonly Queue<FeedEntry> _ready = [];
    private readonly RowTally _withoutPattern = new();
    private readonly RowTally _tooWide = new();
    private long _nextLine = window.LineNumber;

    private RowSyntax Syntax => layout.Syntax;

    /// <summary>Null at the file's end.</summary>
    public FeedEntry? Next()
    {
        while (_ready.Count == 0)
        {
            int length = window.FindLineEnd();
            if (length < 0)
            {
                ReportDoubts();
                return null;
            }

            ReadRow(length);
        }

        return _ready.Dequeue();
    }

    private void ReadRow(int lineLength)
    {
        long lineNumber = _nextLine;
        ReadOnlySpan<byte> line = window.Text[..lineLength];
        if (Syntax.IsComment(line))
        {
            Take(lineLength + 1);
            return;
        }

        string? comment = null;
        if (Syntax.FindComment(line, _mayEndRow) is >= 0 and int start)
        {
            comment = PatternFile.Trim(line[(start + Syntax.MarkerLength(line[start..]))..]);
            line = line[..start];
        }

        int rowLength = lineLength + 1;
        List<string>? fields = Syntax.Split(line);
        if (fields is null)
        {
            fields = [];
            rowLength = DelimitedRow.SplitAcrossLines(window, (byte)Syntax.Delimiter!, fields);
        }

        if (rowLength < 0)
        {
            reporter.Error(ReadErrors.OpenQuote(window.Path, lineNumber));
            Take(lineLength + 1);
            return;
        }

        Take(rowLength);
        AddRow(fields, comment, lineNumber);
    }

    private void Take(int length)
    {
        _nextLine += window.Text[..length].Count(TextBlock.Separator);
        window.Skip(length);
    }

    private void AddRow(List<string> fields, string? comment, long lineNumber)
    {
        int used = fields.FindLastIndex(static field => field.Length > 0) + 1;
        if (used == 0 || IsHeaderAgain(fields))
        {
            return;
        }

        string text = fields.ElementAtOrDefault(layout.PatternColumn) ?? "";
        if (text.Length == 0)
        {
            if (!fields[0].StartsWith('#'))
            {
                _withoutPattern.Add(lineNumber);
            }

            return;
        }

        if (options.Header is null && layout.Header.Count > 0 && used > layout.Header.Count)
        {
            _tooWide.Add(lineNumber);
        }

        if (IsOfHostsFile(fields))
        {
            AddHostNames(fields, comment);
        }
        else
        {
            Add(text, fields, comment);
        }
    }

    private bool IsHeaderAgain(List<string> fields) =>
        layout.Header.Count > 0 && fields.SequenceEqual(layout.Header, StringComparer.OrdinalIgnoreCase);

    private bool IsOfHostsFile(List<string> fields) =>
        Syntax.Delimiter == ' ' && layout is { PatternColumn: 1, NameColumn: < 1, Header.Count: 0 }
        && Indicators.IsSinkAddress(fields[0]);

    /// <summary>A line of a hosts file may block several names, and its # needs no blank before it.</summary>
    private void AddHostNames(List<string> fields, string? comment)
    {
        string[] parts = string.Join(' ', fields.Skip(1)).Split('#', count: 2);
        foreach (string host in parts[0].Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            Add(host, [fields[0], host], comment ?? parts.ElementAtOrDefault(1)?.Trim());
        }
    }

    private void Add(string text, List<string> fields, string? comment)
    {
        string pattern = options.Refang ? Defanging.Undo(text) : text;
        if (Syntax.Delimiter is { } delimiter)
        {
            _signs.InspectRow(fields, delimiter, layout.PatternColumn, isColumnSure: IsColumnSure());
            _signs.InspectCell(pattern);
        }
        else
        {
            _signs.InspectLine(pattern);
        }

        string? name = layout.NameColumn == layout.PatternColumn ? null : fields.ElementAtOrDefault(layout.NameColumn);
        _ready.Enqueue(new FeedEntry(string.IsNullOrEmpty(name) ? pattern : name, pattern, OthersOf(fields, comment)));
    }

    private bool IsColumnSure() =>
        options.Column is not null || ColumnTitles.IndexOf(layout.Header, FeedHeader.PatternTitles) >= 0;

    private List<(string Title, string Field)> OthersOf(List<string> fields, string? comment)
    {
        var others = new List<(string Title, string Field)>();
        for (int column = 0; column < Math.Max(fields.Count, layout.Header.Count); column++)
        {
            if (TitleOf(column) is { } title)
            {
                others.Add((title, column < fields.Count ? fields[column] : ""));
            }
        }

        // Tables and exports take their columns from the first object, so a list's entries all have a comment.
        if (comment is not null || (layout.Header.Count == 0 && options.Comments.Count > 0))
        {
            others.Add((_titles[^1], comment ?? ""));
        }

        return others;
    }

    /// <summary>Null for a column that the entry's name or pattern already shows.</summary>
    private string? TitleOf(int column)
    {
        if (column >= layout.Header.Count)
        {
            return column == layout.PatternColumn || column == layout.NameColumn ? null : ColumnTitles.Numbered(column);
        }

        bool isShown = (column == layout.PatternColumn && IsTitled(nameof(FeedEntry.Pattern)))
            || (column == layout.NameColumn && IsTitled(nameof(FeedEntry.Name)));
        return isShown ? null : _titles[column];

        bool IsTitled(string title) => layout.Header[column].Equals(title, StringComparison.OrdinalIgnoreCase);
    }

    private void ReportDoubts()
    {
        if (_withoutPattern.Count > 0)
        {
            reporter.Warning(
                $"'{window.Path}' has nothing in column {layout.PatternColumn + 1} {_withoutPattern}. "
                + "Such rows give no pattern.");
        }

        if (_tooWide.Count > 0)
        {
            reporter.Warning(
                $"'{window.Path}' has more fields than its header {_tooWide}, so a pattern may be cut or shifted. "
                + "Put quotes around a field that holds the delimiter.");
        }

        _signs.Report(reporter);
    }

    /// <summary>The rows that share a fault.</summary>
    private sealed class RowTally
    {
        private long _firstLine;

        public long Count { get; private set; }

        public void Add(long line)
        {
            if (Count == 0)
            {
                _firstLine = line;
            }

            Count++;
        }

        public override string ToString() =>
            Count == 1 ? $"in line {_firstLine}" : $"in line {_firstLine} and {Count - 1:N0} more";
    }
}
