namespace StringIndex.Reading;

/// <summary>Where a feed's patterns and their names are.</summary>
/// <param name="Syntax">How its lines are cut.</param>
/// <param name="Header">The titles as the file or the user gives them; empty if neither does.</param>
/// <param name="PatternColumn">Counted from 0.</param>
/// <param name="NameColumn">Counted from 0, or -1.</param>
internal sealed record FeedLayout(RowSyntax Syntax, IReadOnlyList<string> Header, int PatternColumn, int NameColumn)
{
    /// <summary>Takes the lines through the header row, if there is one.</summary>
    public static FeedLayout Read(TextWindow window, FeedOptions options)
    {
        var start = new FeedStart(window, options.Comments);
        FeedHeader? header = options.Header is null
            ? FeedHeader.Find(start, options, PatternTable.IsNamedAsTable(window.Path))
            : null;
        IReadOnlyList<string> titles = options.Header ?? header?.Titles ?? [];
        char? delimiter = options.Delimiter ?? header?.Delimiter ?? GuessDelimiter(start, options);
        int patternColumn = options.Column is null
            ? Math.Max(0, ColumnTitles.IndexOf(titles, FeedHeader.PatternTitles))
            : IndexOf(options.Column);
        int nameColumn = options.NameColumn is null ? UsualNameColumn(titles) : IndexOf(options.NameColumn);
        window.Skip(header?.Line.End ?? 0);
        return new FeedLayout(new RowSyntax(delimiter, options.Comments), titles, patternColumn, nameColumn);

        int IndexOf(FeedColumn column)
        {
            int index = column.IndexIn(titles);
            if (index >= 0 || !start.Rows.Any())
            {
                return index;
            }

            string firstRow = titles.Count > 0 ? string.Join(',', titles) : PatternFile.Trim(start.Rows.First().Text);
            throw FeedErrors.NoSuchColumn(window.Path, column, firstRow);
        }
    }

    /// <summary>A marker in an earlier column is text, as in "Campaign #5": cutting there would lose fields.</summary>
    public bool MayEndRow(int column) =>
        column == PatternColumn || (column > PatternColumn && column >= Math.Max(NameColumn, Header.Count - 1));

    /// <summary>In a table of patterns an Id is a name. In a feed it only numbers the rows.</summary>
    private static int UsualNameColumn(IReadOnlyList<string> titles) =>
        ColumnTitles.IndexOf(titles, PatternTable.PatternTitles) >= 0
            ? ColumnTitles.IndexOf(titles, PatternTable.NameTitles)
            : ColumnTitles.IndexOf(titles, "Name");

    private static char? GuessDelimiter(FeedStart start, FeedOptions options)
    {
        if (!options.AsksForColumns)
        {
            return null;
        }

        bool needsSeveralColumns = options.Column?.Number > 1 || options.NameColumn is not null;
        return start.GuessDelimiter(needsSeveralColumns) ?? ',';
    }
}
