namespace StringIndex.Tests.Support;

/// <summary>A match's properties as a value, to compare with a brute force's.</summary>
internal sealed record Found(long RecordNumber, long Start, long End, string PatternName, Strand? Strand, string Value)
{
    /// <summary>Tests name sequence records by their numbers, from 1.</summary>
    public static Found From(PatternMatch match) => new(
        match.LineNumber ?? long.Parse(match.Record!, System.Globalization.CultureInfo.InvariantCulture),
        match.Start, match.End, match.PatternName, match.Strand, match.Value);
}
