namespace StringIndex.Reading;

/// <summary>The remedies for a pattern file that seems to hold more than patterns.</summary>
internal abstract record PatternListAdvice : Advice
{
    /// <summary>Read the file with the options that its content suggests.</summary>
    public sealed record ReadAsFeed(string Path, FeedOptions Options) : PatternListAdvice;

    /// <summary>Every field of a line is a pattern.</summary>
    public sealed record SplitTheLines(string Path, FeedOptions Options, char Delimiter) : PatternListAdvice;

    /// <summary>Take what stands between the marks of rules such as ||bad.example^.</summary>
    public sealed record ReadAsAdblock(string Path, FeedOptions Options) : PatternListAdvice;

    /// <summary>No header has the title that was asked for.</summary>
    public sealed record NumberTheColumn : PatternListAdvice;
}
