using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>DNA letters as sets of bases: A is 1, C is 2, G is 4, T and U are 8, and an IUPAC code their sum.</summary>
internal static class Nucleotides
{
    public const byte AnyBase = 15;

    /// <summary>The one bit in which an ASCII letter differs from its capital.</summary>
    public const int LowerCaseBit = 0x20;

    private const string LetterOfSet = "-ACMGRSVTWYHKDBN";

    /// <summary>For the letters A to Z.</summary>
    private static ReadOnlySpan<byte> SetOfLetter =>
        [1, 14, 2, 13, 0, 0, 4, 11, 0, 0, 12, 0, 3, 15, 0, 0, 0, 5, 6, 8, 8, 7, 9, 0, 10, 0];

    private static ReadOnlySpan<byte> ComplementSetOfLetter =>
        [8, 7, 4, 11, 0, 0, 2, 13, 0, 0, 3, 0, 12, 15, 0, 0, 0, 10, 6, 1, 1, 14, 9, 0, 5, 0];

    /// <summary>The bases that a pattern letter stands for, or 0 if it is no IUPAC code.</summary>
    [MethodImpl(Kernel.Inline)]
    public static byte PatternSet(int letter)
    {
        uint index = (uint)((letter | LowerCaseBit) - 'a');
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
        int done = 0;
        if (Vector128.IsHardwareAccelerated)
        {
            // Two overlapping halves cover the table, and a shuffle gives 0 for an index outside its half.
            const int Width = 16, UpperHalf = 10;
            Vector128<byte> lower = Vector128.Create(table);
            Vector128<byte> upper = Vector128.Create(table[UpperHalf..]);
            ReadOnlySpan<ushort> units = MemoryMarshal.Cast<char, ushort>(letters);
            for (; done <= letters.Length - Width; done += Width)
            {
                Vector128<ushort> firstEight = Vector128.Create(units[done..]);
                Vector128<ushort> nextEight = Vector128.Create(units[(done + (Width / 2))..]);
                Vector128<byte> narrow = Vector128.NarrowWithSaturation(firstEight, nextEight);
                Vector128<byte> index = (narrow | Vector128.Create((byte)LowerCaseBit)) - Vector128.Create((byte)'a');
                Vector128<byte> fromLower = Vector128.Shuffle(lower, index);
                Vector128<byte> fromUpper = Vector128.Shuffle(upper, index - Vector128.Create((byte)UpperHalf));
                (fromLower | fromUpper).CopyTo(sets[done..]);
            }
        }

        for (; done < letters.Length; done++)
        {
            uint index = (uint)((letters[done] | LowerCaseBit) - 'a');
            sets[done] = index < (uint)table.Length ? table[(int)index] : (byte)0;
        }

        if (reverse)
        {
            sets.Reverse();
        }
    }

    /// <summary>The capital IUPAC code of a set.</summary>
    public static char LetterOf(byte set) => LetterOfSet[set];

    /// <summary>Keeps the case, and leaves alone what is no IUPAC code.</summary>
    public static char Complement(char letter)
    {
        byte set = PatternSet(letter);
        return set == 0 ? letter : (char)(LetterOfSet[ComplementSet(set)] | (letter & LowerCaseBit));
    }

    public static string ReverseComplement(string letters) =>
        string.Create(letters.Length, letters, static (result, source) =>
        {
            for (int i = 0; i < source.Length; i++)
            {
                result[^(i + 1)] = Complement(source[i]);

                // The two halves of one character keep their order.
                if (i > 0 && char.IsSurrogatePair(source[i - 1], source[i]))
                {
                    result.Slice(source.Length - 1 - i, 2).Reverse();
                }
            }
        });
}
