namespace StringIndex.Reading;

/// <summary>The remedies for a pattern file that seems to hold more than patterns.</summary>
internal abstract record PatternListAdvice : Advice
{
    /// <summary>Read the file with the options that its content suggests.</summary>
    public sealed record ReadAsFeed(string Path, FeedOptions Options) : PatternListAdvice;

    /// <summary>No header has the title that was asked for.</summary>
    public sealed record NumberTheColumn : PatternListAdvice;
}
