using StringIndex.Approximate;
using StringIndex.Searching;

namespace StringIndex;

/// <summary>An occurrence of a pattern with some errors, or none.</summary>
public sealed class ApproximateMatch : PatternMatch
{
    private readonly Pam? _pam;

    internal ApproximateMatch(MatchBatch batch, int rowNumber, Pam? pam)
        : base(batch, rowNumber)
    {
        _pam = pam;
    }

    /// <summary>The number of errors, in characters.</summary>
    public int Distance => Row.Distance;

    /// <summary>The pattern with the PAM's letters on their side of it; null in a search without a PAM.</summary>
    public string? PatternWithPam => _pam?.JoinTo(Pattern);

    /// <summary>
    /// One optimal alignment of the pattern to the value: runs of <c>=</c> (equal), <c>X</c> (changed), <c>I</c> (only
    /// in the pattern) and <c>D</c> (only in the value). With a PAM, it aligns <see cref="PatternWithPam"/>.
    /// </summary>
    public string Cigar => field ??= Alignment.Cigar(Patterns, Row.Variant, SearchedValue, Distance, _pam);
}
