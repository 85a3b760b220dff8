using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>Every exact occurrence of every pattern, overlaps included.</summary>
internal sealed class ExactQuery : PatternQuery
{
    public ExactAlgorithm Algorithm { get; init; }

    public override Margins? MarginsFor(int longest) => MarginsWithNeighbours(0, longest - 1);

    public override IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters) =>
        ExactScanner.For(this, patterns, execution, counters);

    public override PatternMatch CreateMatch(MatchBatch batch, int row) => new(batch, row);
}
