using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Counts the letters of sequences to tell DNA from protein.</summary>
internal struct LetterCensus
{
    /// <summary>Fewer letters of a protein may all be codes for bases.</summary>
    public const int EnoughLetters = 50;

    private int _bases;
    private int _ambiguityCodes;
    private int _aminoAcidsOnly;

    /// <summary>All but X, which masks both kinds.</summary>
    public readonly int Letters => _bases + _ambiguityCodes + _aminoAcidsOnly;

    public readonly bool IsMostlyBases => _bases * 10L >= Letters * 9L;

    /// <summary>
    /// A third of a protein's letters are no IUPAC code for bases, so 50 letters without one are DNA. Fewer are DNA when half are
    /// plain bases, as in a degenerate primer.
    /// </summary>
    public readonly Alphabet Alphabet =>
        IsMostlyBases || (_aminoAcidsOnly == 0 && (Letters >= EnoughLetters || _bases >= _ambiguityCodes)) ? Alphabet.Dna : Alphabet.Protein;

    [MethodImpl(Kernel.Hot)]
    public void Add(ReadOnlySpan<byte> letters)
    {
        // Bit i stands for the i-th letter of the alphabet: ACGNTU, BDHKMRSVWY and EFIJLOPQZ.
        const int Bases = 0x0182045, AmbiguityCodes = 0x166148A, AminoAcidsOnly = 0x201CB30;
        foreach (byte letter in letters)
        {
            int index = (int)Math.Min((uint)((letter | 0x20) - 'a'), 31);
            _bases += (Bases >> index) & 1;
            _ambiguityCodes += (AmbiguityCodes >> index) & 1;
            _aminoAcidsOnly += (AminoAcidsOnly >> index) & 1;
        }
    }
}
