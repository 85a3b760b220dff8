using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>Says whether a byte of a pattern accepts a byte of a text. The two may be coded differently.</summary>
internal interface ILetterRule
{
    bool Matches(byte patternLetter, byte textLetter);
}

/// <summary>Counts the places where a pattern and a text of one byte a letter differ.</summary>
internal static class Hamming
{
    /// <summary>
    /// The mismatches between the pattern and the start of the text, or <paramref name="limit"/> + 1 if there are
    /// more. ACGT and AGGA have 2. The count stops once it is past the limit, so most false candidates cost little.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public static int Distance<TRule>(ReadOnlySpan<byte> pattern, ReadOnlySpan<byte> text, int limit, TRule rule)
        where TRule : struct, ILetterRule, allows ref struct
    {
        text = text[..pattern.Length];
        int mismatches = 0;
        for (int i = 0; i < pattern.Length && mismatches <= limit; i++)
        {
            mismatches += rule.Matches(pattern[i], text[i]) ? 0 : 1;
        }

        return mismatches;
    }
}
