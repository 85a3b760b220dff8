using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// What words are made of: letters, combining marks, digits and the underscore. The last letter of a terminal's colour
/// code, such as the m of ESC[1;31m, is no part of the word that it colours.
/// </summary>
internal static class WordCharacters
{
    /// <summary>
    /// In characters. Two true colours and every attribute fit, and the limit lets a scan read a bounded context.
    /// </summary>
    public const int LongestColourCode = 64;

    private const byte Escape = 0x1B;

    /// <summary>A separator and the text's edge both decode to U+FFFD, which is no word character.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool StartsWithOne(ReadOnlySpan<byte> utf8)
    {
        Rune.DecodeFromUtf8(utf8, out Rune first, out _);
        return Contains(first);
    }

    [MethodImpl(Kernel.Inline)]
    public static bool EndsWithOne(ReadOnlySpan<byte> utf8)
    {
        Rune.DecodeLastFromUtf8(utf8, out Rune last, out _);
        return Contains(last);
    }

    /// <summary>Whether a byte of UTF-8 is a word character whatever stands around it.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool IsAlwaysOne(byte value) => char.IsAsciiLetterOrDigit((char)value) && !EndsColourCodes(value);

    /// <summary>A colour ends in m. grep and GCC follow each with ESC[K, which paints the rest of the line.</summary>
    public static bool EndsColourCodes(byte letter) => letter is (byte)'m' or (byte)'K';

    /// <summary>Whether the text ends with all of a colour code but its last letter.</summary>
    public static bool EndsInsideColourCode(ReadOnlySpan<byte> utf8)
    {
        ReadOnlySpan<byte> tail = utf8[Math.Max(0, utf8.Length - (LongestColourCode - 1))..];
        return tail.TrimEnd("0123456789;:"u8).EndsWith([Escape, (byte)'[']);
    }

    [MethodImpl(Kernel.Inline)]
    private static bool Contains(Rune character)
    {
        if (character.IsAscii)
        {
            return char.IsAsciiLetterOrDigit((char)character.Value) || character.Value == '_';
        }

        return Rune.IsLetterOrDigit(character) || Rune.GetUnicodeCategory(character)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;
    }
}
