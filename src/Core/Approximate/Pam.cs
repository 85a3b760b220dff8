using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>A protospacer adjacent motif: bases that must stand beside a match, on its strand, without error.</summary>
/// <param name="Letters">IUPAC codes, in the pattern's direction.</param>
/// <param name="Side">The side of the pattern on which they stand.</param>
internal sealed record Pam(string Letters, PamSide Side)
{
    public int Length => Letters.Length;

    /// <summary>Whether the motif comes first when a match on this strand is read along the forward strand.</summary>
    public bool ComesFirstOn(Strand? strand) => (Side == PamSide.Start) != (strand == Strand.Reverse);

    /// <summary>The motif along the forward strand, for the matches in which it comes first, or last.</summary>
    public string ForwardLetters(bool comesFirst) =>
        comesFirst == (Side == PamSide.Start) ? Letters : Nucleotides.ReverseComplement(Letters);

    public string JoinTo(string pattern) => Side == PamSide.Start ? Letters + pattern : pattern + Letters;
}
