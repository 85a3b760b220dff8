using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Tells a text's encoding from its first bytes.</summary>
internal static class EncodingSniffer
{
    public const int HeadLength = 1024;

    /// <summary>
    /// No text has a control character below this, the bell. In UTF-16 it also bounds the high byte of Latin, Greek,
    /// Cyrillic, Hebrew and Arabic, so such a byte in every second place is a sure sign.
    /// </summary>
    public const byte LeastTextByte = 7;

    private static readonly Encoding BigEndianUtf32 = new UTF32Encoding(bigEndian: true, byteOrderMark: false);

    /// <summary>A byte-order mark wins over the encoding given, as in <c>PowerShell</c>.</summary>
    [MethodImpl(Kernel.Inline)]
    public static Encoding Detect(ReadOnlySpan<byte> head, Encoding? given, out int markLength)
    {
        (Encoding? marked, markLength) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (BigEndianUtf32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [0x84, 0x31, 0x95, 0x33, ..] => (CodePagesEncodingProvider.Instance.GetEncoding("GB18030"), 4),
            _ => (null, 0),
        };
        return marked ?? given ?? Unmarked(head[..Math.Min(head.Length, HeadLength)]);
    }

    /// <summary>Null for an encoding that is neither UTF-8 nor UTF-16.</summary>
    public static ByteLayout? LayoutOf(Encoding encoding) => encoding.CodePage switch
    {
        65001 => ByteLayout.Utf8,
        1200 => ByteLayout.Utf16LittleEndian,
        1201 => ByteLayout.Utf16BigEndian,
        _ => null,
    };

    /// <summary>The byte order in which the bytes read best as UTF-16, or UTF-8 if they read well in neither.</summary>
    public static ByteLayout LikeliestLayout(ReadOnlySpan<byte> text)
    {
        int little = Utf16Score(text, highByte: 1);
        int big = Utf16Score(text, highByte: 0);
        if (little == 0 && big == 0)
        {
            return ByteLayout.Utf8;
        }

        return little >= big ? ByteLayout.Utf16LittleEndian : ByteLayout.Utf16BigEndian;
    }

    [MethodImpl(Kernel.Inline)]
    private static Encoding Unmarked(ReadOnlySpan<byte> head)
    {
        if (!head.ContainsAnyInRange<byte>(0, LeastTextByte - 1))
        {
            return Encoding.UTF8;
        }

        return LikeliestLayout(head) switch
        {
            ByteLayout.Utf16LittleEndian => Encoding.Unicode,
            ByteLayout.Utf16BigEndian => Encoding.BigEndianUnicode,
            _ when IsUtf32(head, isBigEndian: false) => Encoding.UTF32,
            _ when IsUtf32(head, isBigEndian: true) => BigEndianUtf32,
            _ => Encoding.UTF8,
        };
    }

    private static bool IsUtf32(ReadOnlySpan<byte> head, bool isBigEndian)
    {
        foreach (int stored in MemoryMarshal.Cast<byte, int>(head))
        {
            bool isSwapped = isBigEndian == BitConverter.IsLittleEndian;
            int value = isSwapped ? BinaryPrimitives.ReverseEndianness(stored) : stored;
            if (value < LeastTextByte || !Rune.IsValid(value))
            {
                return false;
            }
        }

        return head.Length >= 8 && head.Length % 4 == 0;
    }

    /// <summary>
    /// Zero unless the bytes read well as UTF-16. Alphabets are known by their small high bytes, and other scripts by
    /// their blanks and line ends, which have a zero beside them.
    /// </summary>
    private static int Utf16Score(ReadOnlySpan<byte> text, int highByte)
    {
        int units = text.Length / 2;
        int alphabetic = 0;
        int blanks = 0;
        for (int at = 0; at < 2 * units; at += 2)
        {
            byte high = text[at + highByte];
            byte low = text[at + 1 - highByte];
            if (high == 0 && low < LeastTextByte)
            {
                return 0;
            }

            alphabetic += high < LeastTextByte ? 1 : 0;
            blanks += high == 0 && low is (byte)' ' or (byte)'\n' or (byte)'\r' ? 1 : 0;
        }

        // A stray NUL in 8-bit text can stand beside a blank too, but there most blanks have none.
        int blankBytes = text.Count((byte)' ') + text.Count((byte)'\n');
        bool isOtherScript = blanks * 3 > blankBytes && !LooksLikeUtf8(text, units - alphabetic);
        bool isAlphabet = alphabetic * 3 > units * 2;
        return isAlphabet || isOtherScript ? alphabetic + blanks : 0;
    }

    /// <summary>
    /// Kana, Thai and Indian scripts pass for ASCII in UTF-16, but one value then fills most high bytes.
    /// </summary>
    private static bool LooksLikeUtf8(ReadOnlySpan<byte> text, int otherUnits)
    {
        int commonest = 0;
        foreach (byte high in "\x09\x0B\x0C\x0D\x0E\x10\x30"u8)
        {
            commonest = Math.Max(commonest, text.Count(high));
        }

        return Utf8.IsValid(text[..^Utf8Repair.UnfinishedLength(text)]) && commonest * 4 < otherUnits * 3;
    }
}
