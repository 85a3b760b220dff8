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

    /// <summary>One odd letter may be a slip, or an inosine.</summary>
    public readonly bool IsClearlyProtein => _aminoAcidsOnly > 1 && _bases * 4L < Letters * 3L;

    public readonly Alphabet Alphabet => IsMostlyBases || IsDegenerateDna ? Alphabet.Dna : Alphabet.Protein;

    /// <summary>They pass for DNA only because codes such as R and D count as bases, and they are few.</summary>
    public readonly bool MayBePeptide => Letters < EnoughLetters && _ambiguityCodes > 0 && Alphabet == Alphabet.Dna;

    /// <summary>Of those, the ones with more codes than a degenerate primer usually has.</summary>
    public readonly bool IsLikePeptide => MayBePeptide && !LooseLetters.AreMostlyBases(_bases, Letters);

    /// <summary>
    /// A third of a protein's letters are no IUPAC code for bases, so 50 letters without one are DNA. Fewer are DNA
    /// when half are plain bases, as in a degenerate primer.
    /// </summary>
    private readonly bool IsDegenerateDna =>
        _aminoAcidsOnly == 0 && (Letters >= EnoughLetters || _bases >= _ambiguityCodes);

    [MethodImpl(Kernel.Hot)]
    public void Add(ReadOnlySpan<byte> letters)
    {
        // Bit i of each set stands for the i-th letter of the alphabet.
        const int Bases = 0x0182045; // ACGNTU
        const int AmbiguityCodes = 0x166148A; // BDHKMRSVWY
        const int AminoAcidsOnly = 0x201CB30; // EFIJLOPQZ
        foreach (byte letter in letters)
        {
            // Whatever is no letter lands on a bit past Z, which is in no set.
            int bit = (int)Math.Min((uint)((letter | 0x20) - 'a'), 31);
            _bases += (Bases >> bit) & 1;
            _ambiguityCodes += (AmbiguityCodes >> bit) & 1;
            _aminoAcidsOnly += (AminoAcidsOnly >> bit) & 1;
        }
    }
}
