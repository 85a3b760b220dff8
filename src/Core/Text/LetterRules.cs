using System.Buffers;

namespace StringIndex.Text;

/// <summary>The definition of when a pattern letter matches a text letter. The alphabet is never Auto.</summary>
internal readonly record struct LetterRules(Alphabet Alphabet, bool CaseSensitive)
{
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
