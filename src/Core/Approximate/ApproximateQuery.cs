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

    /// <summary>For tests: the filter that a scan uses wherever it can.</summary>
    public FilterKind? ForcedFilter { get; set; }

    /// <summary>The most proposed ends that a scanning thread holds at once.</summary>
    public int ProposalLimit { get; set; } = 1 << 18;

    /// <summary>How much longer or shorter than its pattern a match can be.</summary>
    public int MaxGaps => Metric == DistanceMetric.Edit ? MaxDistance : 0;

    public override bool BestOnly => Report == MatchReport.Best;

    /// <summary>
    /// A locus depends on the distance at the next end, and on the last change of distance before it.
    /// </summary>
    public override Margins? MarginsFor(int longest) => MaxGaps == 0
        ? Margins.Of(0, longest - 1)
        : Margins.Of((long)longest + MaxGaps + EndsBeforeSection, (long)longest + MaxGaps);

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

    public override IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters) =>
        new ApproximateScanner(this, patterns, execution, counters);

    public override PatternMatch CreateMatch(MatchBatch batch, int row) => new ApproximateMatch(batch, row);
}
