namespace StringIndex.Reading;

/// <summary>The remedies for a pattern file that seems to hold more than patterns.</summary>
internal abstract record PatternListAdvice : Advice
{
    /// <param name="Path">The file.</param>
    /// <param name="Comment">What starts its comments, or null if it has none.</param>
    /// <param name="Delimiter">What separates its columns, or null if it has none.</param>
    /// <param name="Column">The column that seems to hold the patterns, counted from 1.</param>
    /// <param name="Refang">It has entries that were made harmless, such as bad[.]example.</param>
    public sealed record ReadAsFeed(string Path, string? Comment, char? Delimiter, int Column, bool Refang)
        : PatternListAdvice;
}
