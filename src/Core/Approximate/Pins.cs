using System.Numerics;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// An anchor or a PAM <i>pins</i> one end of each match to a <i>site</i>: a record's edge, or a place beside the motif.
/// </summary>
internal sealed class Pins(MatchAnchor anchor, Pam? pam, PatternSet patterns)
{
    /// <summary>The length of a typical line or read.</summary>
    private const int LettersPerRecord = 100;

    public Pam? Pam => pam;

    /// <summary>The match must also end where the record does.</summary>
    public bool IsWholeRecord => anchor == MatchAnchor.Both;

    /// <summary>The share of a typical text's positions that are sites.</summary>
    public double Density { get; } = pam is null
        ? 1.0 / LettersPerRecord
        : pam.Letters.Aggregate(1.0, (share, letter) => share * ChanceOf(letter));

    /// <summary>Null if the query's matches may lie anywhere.</summary>
    public static Pins? Of(ApproximateQuery query, PatternSet patterns) =>
        query.Anchor == MatchAnchor.None && query.Pam is null ? null : new Pins(query.Anchor, query.Pam, patterns);

    /// <summary>True if a variant's start is pinned, and false if its end is.</summary>
    public bool HoldStartOf(int variant) =>
        pam is null ? anchor != MatchAnchor.End : pam.ComesFirstOn(patterns.StrandOf(variant));

    private static double ChanceOf(char letter) => BitOperations.PopCount(Nucleotides.PatternSet(letter)) / 4.0;
}
