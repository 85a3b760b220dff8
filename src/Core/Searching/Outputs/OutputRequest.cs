namespace StringIndex.Searching;

internal enum OutputMode
{
    Matches,

    /// <summary>The records that have a match.</summary>
    Records,

    /// <summary>The records that have none.</summary>
    OtherRecords,
    Count,
    CountByFile,
    Quiet,

    /// <summary>Whether any record has no match.</summary>
    QuietForOtherRecords,
}

/// <summary>The lines, or in a sequence the letters, to give on each side of a match.</summary>
internal readonly record struct ContextSize(int Before, int After);

/// <summary>What a call wants to get for its hits.</summary>
internal sealed record OutputRequest(OutputMode Mode)
{
    /// <summary>For matches and records: only the first of each file.</summary>
    public bool FirstOfEachFile { get; init; }

    /// <summary>For matches.</summary>
    public ContextSize? Context { get; init; }

    /// <param name="query">The call's query.</param>
    /// <param name="catalog">Its patterns.</param>
    /// <param name="least">Set if only the hits at each pattern's least distance count.</param>
    public SearchOutput CreateOutput(PatternQuery query, PatternCatalog catalog, LeastDistances? least)
    {
        FirstOfFile? gate = FirstOfEachFile ? new FirstOfFile() : null;
        return Mode switch
        {
            OutputMode.Count => new CountOutput(query, catalog),
            OutputMode.CountByFile => new FileCountOutput(least),
            OutputMode.Quiet => new QuietOutput(query, catalog),
            OutputMode.Records => new RecordOutput(query, wantsMatch: true, least, gate),
            OutputMode.OtherRecords => new RecordOutput(query, wantsMatch: false, least, gate),
            OutputMode.QuietForOtherRecords => new AnyOtherRecordOutput(query, least),
            _ when Context is { } size => new ContextOutput(query, size, least, gate),
            _ => new MatchOutput(query, least, gate),
        };
    }
}
