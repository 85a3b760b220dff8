using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>Every exact occurrence of every pattern, overlaps included.</summary>
internal sealed class ExactQuery : PatternQuery
{
    public bool WholeWord { get; init; }

    public ExactAlgorithm Algorithm { get; init; }

    public override Margins? MarginsFor(int longest) =>
        WholeWord ? Margins.Of(WordCharacters.LongestColourCode, longest) : Margins.Of(0, longest - 1);

    public override IEnumerable<HitConstraint> ConstraintsFor(PatternSet patterns) =>
        WholeWord ? [new WholeWords()] : [];

    public override IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters) =>
        ExactScanner.For(this, patterns, execution, counters);

    public override PatternMatch CreateMatch(MatchBatch batch, int row) => new(batch, row);
}
