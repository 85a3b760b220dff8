using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>Every occurrence of every pattern within a distance.</summary>
internal sealed class ApproximateQuery : PatternQuery
{
    /// <summary>
    /// The ends before a section's own starts whose distances that section knows. Distances stay equal for so long only
    /// in repeats.
    /// </summary>
    public const int EndsBeforeSection = 16;

    public int MaxDistance { get; init; } = 1;

    public DistanceMetric Metric { get; init; }

    public MatchReport Report { get; init; }

    /// <summary>Drop a match if a closer one starts within the distance. It changes nothing without gaps.</summary>
    public bool Distinct { get; init; }

    /// <summary>Only for DNA, and neither with an anchor nor for whole words.</summary>
    public Pam? Pam { get; init; }

    /// <summary>For tests: the filter that a scan uses wherever it can.</summary>
    public FilterKind? ForcedFilter { get; set; }

    /// <summary>The most proposed ends that a scanning thread holds at once.</summary>
    public int ProposalLimit { get; set; } = 1 << 18;

    /// <summary>How much longer or shorter than its pattern a match can be.</summary>
    public int MaxGaps => Metric == DistanceMetric.Edit ? MaxDistance : 0;

    public int PamLength => Pam?.Length ?? 0;

    /// <summary>Whole words, anchors and PAMs have their own rules for which ends are matches.</summary>
    public bool WantsLoci =>
        MaxGaps > 0 && Report != MatchReport.Every && !WholeWord && Anchor == MatchAnchor.None && Pam is null;

    /// <summary>How far apart the starts of hits may be of which only the closer is kept; 0 if all are kept.</summary>
    public long RivalReach
    {
        get
        {
            if (Anchor == MatchAnchor.None)
            {
                return Distinct ? MaxGaps : 0;
            }

            // Several whole words may reach one anchor. Otherwise the verifier gives only the closest hit.
            return WholeWord ? 2L * MaxGaps : 0;
        }
    }

    public override bool BestOnly => Report == MatchReport.Best;

    /// <summary>
    /// A locus depends on the distance at the next end, and on the last change of distance before it.
    /// </summary>
    public override Margins? MarginsFor(int longest)
    {
        long longestMatch = (long)longest + MaxGaps + PamLength;
        return MaxGaps == 0
            ? MarginsWithNeighbours(0, longestMatch - 1)
            : MarginsWithNeighbours(longestMatch + EndsBeforeSection + RivalReach, longestMatch + RivalReach);
    }

    public override IEnumerable<HitConstraint> ConstraintsFor(PatternSet patterns) => RivalReach == 0
        ? base.ConstraintsFor(patterns)
        : base.ConstraintsFor(patterns).Append(new NoCloserRival(patterns, RivalReach, PamLength));

    public override StringIndexException? Refuse(Pattern pattern)
    {
        // A character is one or two UTF-16 units, so most patterns need no counting.
        int length = pattern.Text.Length > 2L * MaxDistance ? int.MaxValue : pattern.Text.EnumerateRunes().Count();
        return MaxDistance < length ? null : new StringIndexException(
            "DistanceTooLarge", ErrorKind.InvalidArgument,
            $"Pattern {PatternCatalog.Quote(pattern)} has {length} letter(s), "
                + $"so with {MaxDistance} error(s) it would match everywhere.",
            pattern.Text)
        {
            Advice = new SearchAdvice.LowerTheDistance(length),
        };
    }

    public override bool FitsAnyDna(Pattern pattern)
    {
        ReadOnlySpan<char> letters = pattern.Text;
        return PamLength == 0 && letters.Length - letters.CountAny('N', 'n') <= MaxDistance;
    }

    public override IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters)
    {
        var scanner = new ApproximateScanner(this, patterns, execution, counters);
        return RivalReach == 0 ? scanner : new RivalScanner(scanner, this, patterns);
    }

    public override PatternMatch CreateMatch(MatchBatch batch, int row) => new ApproximateMatch(batch, row, Pam);
}
