using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>The remedies for a query that cannot be searched as it stands.</summary>
internal abstract record SearchAdvice : Advice
{
    public sealed record LowerTheDistance(int PatternLength) : SearchAdvice;

    public sealed record WriteInosineAsN : SearchAdvice;

    public sealed record RemoveBlanks : SearchAdvice;

    public sealed record MendWildcard(WildcardFault Fault) : SearchAdvice;

    public sealed record ReadWildcards : SearchAdvice;

    /// <summary>Keep the records, but give no letter a meaning.</summary>
    public sealed record ReadLettersLiterally : SearchAdvice;

    public sealed record SearchHeadersAsLines : SearchAdvice;

    public sealed record SearchWordsAsLines : SearchAdvice;

    /// <summary>Take back the alphabet that was named.</summary>
    public sealed record SearchAsPlainText : SearchAdvice;
}
