namespace StringIndex.Reading;

/// <summary>A feed's header row, which may follow title rows or stand in a comment.</summary>
internal sealed record FeedHeader(StartLine Line, char Delimiter, List<string> Titles)
{
    /// <summary>The titles of the patterns' column when none is asked for, the best first.</summary>
    public static readonly string[] PatternTitles = [.. PatternTable.PatternTitles, "Indicator"];

    /// <summary>What the title of a column of patterns is made of, as in dst_ip or "SHA256 hash".</summary>
    private static readonly HashSet<string> TitleWords = new(StringComparer.OrdinalIgnoreCase)
    {
        "pattern", "sequence", "indicator", "ioc", "observable", "value", "keyword", "word", "term", "name", "url",
        "uri", "domain", "host", "hostname", "fqdn", "ip", "ipv4", "ipv6", "address", "src", "dst", "email", "hash",
        "md5", "sha1", "sha256", "file", "filename", "site", "primer", "guide", "barcode", "motif",
    };

    /// <summary>Null if there is none.</summary>
    public static FeedHeader? Find(FeedStart start, FeedOptions options, bool isNamedAsTable)
    {
        char[] delimiters = options.Delimiter is { } given ? [given] : [.. start.Delimiters];
        FeedHeader? inComment = null;
        foreach (StartLine line in start.Lines)
        {
            FeedHeader[] readings = ReadingsOf(line);
            FeedHeader? header = Array.Find(readings, reading => reading.Fits(options, isNamedAsTable));
            if (line.IsComment)
            {
                inComment = header ?? inComment;
            }
            else if (header is not null || inComment is not null)
            {
                return header ?? inComment;
            }
            else if (TitleAskedFor(options) is null && !readings[0].IsTitleRow())
            {
                // This may be an entry, so only a header that leaves no doubt may skip it.
                return start.Rows.SelectMany(ReadingsOf).FirstOrDefault(reading => reading.HasNameAndPattern());
            }
        }

        return inComment;

        FeedHeader[] ReadingsOf(StartLine line) =>
            Array.ConvertAll(delimiters, delimiter => new FeedHeader(line, delimiter, start.TitlesIn(line, delimiter)));
    }

    private static FeedColumn? TitleAskedFor(FeedOptions options) =>
        Array.Find([options.Column, options.NameColumn], column => column is { Number: null });

    private static bool IsUsualTitle(string title) =>
        title.Split([' ', '_', '-', '#'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } words
        && Array.TrueForAll(words, TitleWords.Contains);

    private bool HasNameAndPattern() =>
        ColumnTitles.IndexOf(Titles, PatternTable.PatternTitles) >= 0
        && ColumnTitles.IndexOf(Titles, PatternTable.NameTitles) >= 0;

    private bool IsTitleRow() => Titles.Skip(1).All(title => title.Length == 0) && Indicators.ColumnOf(Titles) < 0;

    private bool Fits(FeedOptions options, bool isNamedAsTable)
    {
        if (TitleAskedFor(options) is { } column)
        {
            return column.IndexIn(Titles) >= 0;
        }

        // A list may hold the word "pattern", and a row may say that its address is a "domain".
        if ((Titles.Count < 2 && !isNamedAsTable) || Indicators.ColumnOf(Titles) >= 0)
        {
            return false;
        }

        if (options.Column is null && ColumnTitles.IndexOf(Titles, PatternTitles) >= 0)
        {
            return true;
        }

        int patternColumn = options.Column?.IndexIn(Titles) ?? 0;
        return options.AsksForColumns && patternColumn < Titles.Count && IsUsualTitle(Titles[patternColumn]);
    }
}
