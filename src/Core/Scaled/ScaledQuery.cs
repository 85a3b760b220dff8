using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Scaled;

/// <summary>The occurrences of patterns whose runs are all stretched by one real scale of 1 or more.</summary>
internal sealed class ScaledQuery : PatternQuery
{
    public ScaleRounding Rounding { get; init; }

    /// <summary>One match for each start, and not only for the last in a run.</summary>
    public bool AllPositions { get; init; }

    /// <summary>
    /// A variant in the symbols of <see cref="LetterCodes"/>, in which an ambiguity code equals nothing in a text.
    /// </summary>
    public static RunPattern RunsOf(PatternSet patterns, int variant)
    {
        int[] letters = new int[patterns.Keywords.LengthOf(variant)];
        int length = LetterCodes.For(patterns.Rules).EncodeVariant(patterns, variant, letters);
        return new RunPattern(letters.AsSpan(0, length));
    }

    public override IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters) =>
        new ScaledScanner(this, patterns, execution, counters);

    public override PatternMatch CreateMatch(MatchBatch batch, int row) => new ScaledMatch(batch, row, Rounding);
}
