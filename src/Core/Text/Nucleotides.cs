using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>DNA letters as sets of bases: A is 1, C is 2, G is 4, T and U are 8, and an IUPAC code is their sum.</summary>
internal static class Nucleotides
{
    public const byte AnyBase = 15;

    private const string LetterOfSet = "-ACMGRSVTWYHKDBN";

    private static ReadOnlySpan<byte> SetOfLetter =>
        [1, 14, 2, 13, 0, 0, 4, 11, 0, 0, 12, 0, 3, 15, 0, 0, 0, 5, 6, 8, 8, 7, 9, 0, 10, 0];

    private static ReadOnlySpan<byte> ComplementSetOfLetter =>
        [8, 7, 4, 11, 0, 0, 2, 13, 0, 0, 3, 0, 12, 15, 0, 0, 0, 10, 6, 1, 1, 14, 9, 0, 5, 0];

    /// <summary>The bases that a pattern letter stands for, or 0 if it is no IUPAC code.</summary>
    [MethodImpl(Kernel.Inline)]
    public static byte PatternSet(int letter)
    {
        uint index = (uint)((letter | 0x20) - 'a');
        return index < 26 ? SetOfLetter[(int)index] : (byte)0;
    }

    /// <summary>The one base that a text letter is, or 0: an ambiguity code in the text matches nothing.</summary>
    [MethodImpl(Kernel.Inline)]
    public static byte TextSet(int letter)
    {
        byte set = PatternSet(letter);
        return IsSingleBase(set) ? set : (byte)0;
    }

    [MethodImpl(Kernel.Inline)]
    public static bool IsSingleBase(byte set) => (set & (set - 1)) == 0 && set != 0;

    [MethodImpl(Kernel.Inline)]
    public static byte ComplementSet(byte set) =>
        (byte)(((set & 1) << 3) | ((set & 2) << 1) | ((set & 4) >> 1) | ((set & 8) >> 3));

    /// <summary>Applies <see cref="PatternSet"/> to a pattern, or to its reverse complement.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void ToPatternSets(ReadOnlySpan<char> letters, Span<byte> sets, bool reverse)
    {
        ReadOnlySpan<byte> table = reverse ? ComplementSetOfLetter : SetOfLetter;
        for (int i = 0; i < letters.Length; i++)
        {
            uint index = (uint)((letters[i] | 0x20) - 'a');
            sets[i] = index < (uint)table.Length ? table[(int)index] : (byte)0;
        }

        if (reverse)
        {
            sets.Reverse();
        }
    }

    /// <summary>Keeps the case, and leaves alone what is no IUPAC code.</summary>
    public static char Complement(char letter)
    {
        byte set = PatternSet(letter);
        return set == 0 ? letter : (char)(LetterOfSet[ComplementSet(set)] | (letter & 0x20));
    }

    public static string ReverseComplement(string letters) =>
        string.Create(letters.Length, letters, static (result, source) =>
        {
            for (int i = 0; i < source.Length; i++)
            {
                result[^(i + 1)] = Complement(source[i]);
                if (i > 0 && char.IsSurrogatePair(source[i - 1], source[i]))
                {
                    result.Slice(source.Length - 1 - i, 2).Reverse();
                }
            }
        });
}
