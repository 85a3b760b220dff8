namespace StringIndex.Indexes;

/// <summary>The remedies for an index that cannot be built, or cannot be searched as asked.</summary>
internal abstract record IndexAdvice : Advice
{
    public sealed record PassAnIndex : IndexAdvice;

    public sealed record ChooseOneAlphabet : IndexAdvice;

    public sealed record AgreeOnAlphabet(Alphabet Asked) : IndexAdvice;

    public sealed record AgreeOnCase(bool IndexIsCaseSensitive) : IndexAdvice;

    /// <summary>Take the recipe's alternative, or allow more memory.</summary>
    public sealed record FitInMemory(IndexAdvice Alternative) : IndexAdvice;

    /// <summary>Build into a file, which needs the given memory, or else take the recipe's alternative.</summary>
    public sealed record BuildOnDisk(long Need, bool IsNeedPartial, IndexAdvice Alternative) : IndexAdvice;

    public sealed record FindDiskSpace : IndexAdvice;

    public sealed record SplitTheInput : IndexAdvice;

    public sealed record IndexFewerFiles : IndexAdvice;

    /// <summary>For an index that is not built yet.</summary>
    public sealed record ScanInstead : IndexAdvice;

    /// <summary>For a search that an existing index cannot serve.</summary>
    public sealed record ScanTheFiles : IndexAdvice;

    public sealed record UseSuffixIndex : IndexAdvice;

    /// <summary>The suffix index, or none.</summary>
    public sealed record UseSmallerIndex : IndexAdvice;

    public sealed record UseCompactLayout : IndexAdvice;

    public sealed record UseCheckpointLayout : IndexAdvice;

    public sealed record BuildForFewerErrors : IndexAdvice;

    /// <summary>For maximal matches: fewer records, or longer matches, which need fewer samples.</summary>
    public sealed record CompareLess : IndexAdvice;
}
