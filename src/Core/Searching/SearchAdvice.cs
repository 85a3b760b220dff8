namespace StringIndex.Searching;

/// <summary>The remedies for a query that cannot be searched as it stands.</summary>
internal abstract record SearchAdvice : Advice
{
    public sealed record LowerTheDistance(int PatternLength) : SearchAdvice;
}
