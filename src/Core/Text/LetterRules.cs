using System.Buffers;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>The definition of when a pattern letter matches a text letter. The alphabet is never Auto.</summary>
internal readonly record struct LetterRules(Alphabet Alphabet, bool CaseSensitive)
{
    // The bits above a set of bases that tell its case.
    public const int UpperCase = 16;
    public const int LowerCase = 32;

    public bool IsDna => Alphabet == Alphabet.Dna;

    /// <summary>Compares two Unicode scalar values as they were typed.</summary>
    public bool Matches(int patternLetter, int textLetter)
    {
        if (IsDna)
        {
            bool sharesBase = (Nucleotides.PatternSet(patternLetter) & Nucleotides.TextSet(textLetter)) != 0;
            bool hasSameCase = ((patternLetter ^ textLetter) & Nucleotides.LowerCaseBit) == 0;
            return sharesBase && (hasSameCase || !CaseSensitive);
        }

        return Normalize(patternLetter) == Normalize(textLetter);
    }

    /// <summary>Outside DNA, two letters match exactly when this gives the same for both.</summary>
    public int Normalize(int letter) => CaseSensitive ? letter : CaseFolding.Fold(letter);

    /// <summary>The bit of a base's case, or 0 if case is ignored.</summary>
    [MethodImpl(Kernel.Inline)]
    public int CaseOf(int letter)
    {
        if (!CaseSensitive)
        {
            return 0;
        }

        return (letter & Nucleotides.LowerCaseBit) == 0 ? UpperCase : LowerCase;
    }

    /// <summary>Where a pattern's first letter outside the alphabet is, or -1.</summary>
    public int IndexOfForeignLetter(ReadOnlySpan<char> pattern) =>
        Alphabet == Alphabet.Text ? -1 : pattern.IndexOfAnyExcept(IsDna ? Allowed.InDna : Allowed.InProtein);

    private static class Allowed
    {
        public static readonly SearchValues<char> InDna = SearchValues.Create("ACGTURYSWKMBDHVNacgturyswkmbdhvn");
        public static readonly SearchValues<char> InProtein =
            SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*");
    }
}
