using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>The one comparison of a keyword with a text that every engine ends in.</summary>
internal static unsafe class KeywordComparer
{
    private const byte CaseBit = 0x20;

    /// <summary>What a text byte is compared as: itself, its upper case, or its base (0 for none).</summary>
    public static byte SymbolOf(KeywordMode mode, int textByte) => mode switch
    {
        KeywordMode.Dna => Nucleotides.TextSet(textByte),
        KeywordMode.IgnoreAsciiCase => CaseFolding.FoldAscii((byte)textByte),
        _ => (byte)textByte,
    };

    /// <summary>Whether one byte of a keyword accepts one byte of a text.</summary>
    public static bool Matches(KeywordMode mode, byte keywordByte, int textByte)
    {
        byte symbol = SymbolOf(mode, textByte);
        return mode == KeywordMode.Dna ? (symbol & keywordByte) != 0 : symbol == keywordByte;
    }

    /// <summary>
    /// Gives <paramref name="length"/> or more if the keyword matches, and otherwise how many bytes did. The caller
    /// makes sure that it may read up to 15 bytes past that length in both.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public static int MatchedLength(KeywordMode mode, byte* text, byte* keyword, int length)
    {
        if (!Vector128.IsHardwareAccelerated)
        {
            return MatchedByBytes(mode, text, keyword, length);
        }

        if (mode == KeywordMode.Dna)
        {
            return MatchedBases(text, keyword, length);
        }

        return MatchedText(text, keyword, length, Vector128.Create(mode == KeywordMode.Literal ? (byte)0 : CaseBit));
    }

    [MethodImpl(Kernel.Inline)]
    private static int MatchedText(byte* text, byte* keyword, int length, Vector128<byte> ignoredBit)
    {
        for (int done = 0; ; done += Vector128<byte>.Count)
        {
            Vector128<byte> letters = Vector128.Load(text + done);
            var isLowerCase = Vector128.LessThan(letters - Vector128.Create((byte)'a'), Vector128.Create((byte)26));
            letters ^= isLowerCase & ignoredBit;
            uint equal = Vector128.Equals(letters, Vector128.Load(keyword + done)).ExtractMostSignificantBits();
            int matched = (int)uint.TrailingZeroCount(~equal);
            if (done + Vector128<byte>.Count >= length || matched < Vector128<byte>.Count)
            {
                return done + matched;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static int MatchedBases(byte* text, byte* keyword, int length)
    {
        // A, C, T, U and G differ in their low nibbles (1, 3, 4, 5 and 7), so a byte can be only one of them.
        Vector128<byte> letterOfNibble = Vector128.Create(
            0, (byte)'a', 0, (byte)'c', (byte)'t', (byte)'u', 0, (byte)'g', 0, 0, 0, 0, 0, 0, 0, 0);
        Vector128<byte> baseOfNibble = Vector128.Create((byte)0, 1, 0, 2, 8, 8, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0);
        for (int done = 0; ; done += Vector128<byte>.Count)
        {
            Vector128<byte> letters = Vector128.Load(text + done) | Vector128.Create(CaseBit);
            Vector128<byte> nibbles = letters & Vector128.Create((byte)0x0F);
            Vector128<byte> isBase = Vector128.Equals(Vector128.ShuffleNative(letterOfNibble, nibbles), letters);
            Vector128<byte> bases = Vector128.ShuffleNative(baseOfNibble, nibbles) & isBase;
            Vector128<byte> accepted = bases & Vector128.Load(keyword + done);
            uint misses = Vector128.Equals(accepted, Vector128<byte>.Zero).ExtractMostSignificantBits();
            if (done + Vector128<byte>.Count >= length || misses != 0)
            {
                return done + (int)uint.TrailingZeroCount(misses);
            }
        }
    }

    private static int MatchedByBytes(KeywordMode mode, byte* text, byte* keyword, int length)
    {
        int done = 0;
        while (done < length && Matches(mode, keyword[done], text[done]))
        {
            done++;
        }

        return done;
    }
}
