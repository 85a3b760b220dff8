using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>Every exact occurrence of every pattern, overlaps included.</summary>
internal sealed class ExactQuery : PatternQuery
{
    public bool WholeWord { get; init; }

    public ExactAlgorithm Algorithm { get; init; }

    public override Margins? MarginsFor(int longest) => WholeWord ? Margins.Of(1, longest) : Margins.Of(0, longest - 1);

    public override IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters) =>
        new ExactScanner(this, patterns, execution, counters);

    public override PatternMatch CreateMatch(MatchBatch batch, int row) => new(batch, row);

    /// <summary>Engines ignore word borders, and case in DNA. If this is true, their hits must pass <see cref="Confirms"/>.</summary>
    public bool NeedsConfirming(LetterRules rules) => WholeWord || (rules.IsDna && rules.CaseSensitive);

    /// <param name="patterns">The patterns that the hit refers to.</param>
    /// <param name="text">UTF-8 that holds the hit and its neighbours in the record.</param>
    /// <param name="hit">What an engine found.</param>
    public bool Confirms(PatternSet patterns, ReadOnlySpan<byte> text, Hit hit) =>
        (!WholeWord || WordBorders.Surround(text, hit.Start, hit.End))
        && (patterns.Rules is not { IsDna: true, CaseSensitive: true } || HasCaseOf(patterns, hit.Variant, text[hit.Start..hit.End]));

    private static bool HasCaseOf(PatternSet patterns, int variant, ReadOnlySpan<byte> bases)
    {
        string letters = patterns.PatternOf(variant).Text;
        bool reverse = patterns.StrandOf(variant) == Strand.Reverse;
        for (int i = 0; i < bases.Length; i++)
        {
            if (((bases[i] ^ letters[reverse ? bases.Length - 1 - i : i]) & 0x20) != 0)
            {
                return false;
            }
        }

        return true;
    }
}
