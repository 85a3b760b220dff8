namespace StringIndex;

/// <summary>How many matches one pattern has.</summary>
public sealed class PatternCount
{
    internal PatternCount(string patternName, string pattern, long count)
    {
        PatternName = patternName;
        Pattern = pattern;
        Count = count;
    }

    public string PatternName { get; }

    public string Pattern { get; }

    public long Count { get; }

    public override string ToString() => FormattableString.Invariant($"{PatternName}: {Count}");
}
