using StringIndex.Amplicons;
using StringIndex.Searching;

namespace StringIndex;

/// <summary>
/// A product of a primer pair, with both primers' sites. Its strand and its pattern are those of the forward primer.
/// </summary>
public sealed class Amplicon : PatternMatch
{
    private readonly PrimerPair[] _pairs;

    internal Amplicon(MatchBatch batch, int rowNumber, PrimerPair[] pairs)
        : base(batch, rowNumber)
    {
        _pairs = pairs;
    }

    public string ForwardPrimer => _pairs[PatternNumber].Forward;

    public string ReversePrimer => _pairs[PatternNumber].Reverse;

    /// <summary>The mismatches in both primers' sites together.</summary>
    public int Distance => Row.Distance;

    /// <summary>The mismatches in the forward primer's site.</summary>
    public int ForwardDistance => Distance == 0 ? 0 : CountForwardMismatches();

    /// <summary>The mismatches in the reverse primer's site.</summary>
    public int ReverseDistance => Distance - ForwardDistance;

    private int CountForwardMismatches() => ForwardPrimer
        .Zip(Value.EnumerateRunes())
        .Count(letters => !Patterns.Rules.Matches(letters.First, letters.Second.Value));
}
