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
            return (Nucleotides.PatternSet(patternLetter) & Nucleotides.TextSet(textLetter)) != 0
                && (!CaseSensitive || ((patternLetter ^ textLetter) & 0x20) == 0);
        }

        return Normalize(patternLetter) == Normalize(textLetter);
    }

    /// <summary>Outside DNA, two letters match exactly when this gives the same for both.</summary>
    public int Normalize(int letter) => CaseSensitive ? letter : CaseFolding.Fold(letter);

    public bool AllowsInPattern(int letter) => Alphabet switch
    {
        Alphabet.Dna => Nucleotides.PatternSet(letter) != 0,
        Alphabet.Protein => letter == '*' || (uint)((letter | 0x20) - 'a') < 26,
        _ => true,
    };
}
