using StringIndex.Approximate;
using StringIndex.Searching;

namespace StringIndex;

/// <summary>An occurrence of a pattern with some errors, or none.</summary>
public sealed class ApproximateMatch : PatternMatch
{
    internal ApproximateMatch(MatchBatch batch, int rowNumber)
        : base(batch, rowNumber)
    {
    }

    /// <summary>The number of errors, in characters.</summary>
    public int Distance => Row.Distance;

    /// <summary>
    /// One optimal alignment of the pattern to the value: runs of <c>=</c> (equal), <c>X</c> (changed), <c>I</c> (only
    /// in the pattern) and <c>D</c> (only in the value).
    /// </summary>
    public string Cigar => field ??= Alignment.Cigar(Patterns, Row.Variant, Value, Distance);
}
