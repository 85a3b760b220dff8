using System.Text;
using System.Text.Unicode;

namespace StringIndex.Reading;

/// <summary>Tells a file's encoding from its first bytes.</summary>
internal static class EncodingSniffer
{
    public const int HeadLength = 1024;

    /// <summary>A byte-order mark wins over the encoding given, as in <c>Select-String</c>.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> head, Encoding? given, out int markLength)
    {
        (Encoding? marked, markLength) = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [0x84, 0x31, 0x95, 0x33, ..] => (CodePagesEncodingProvider.Instance.GetEncoding("GB18030"), 4),
            _ => (null, 0),
        };
        return marked ?? given ?? Unmarked(head[..Math.Min(head.Length, HeadLength)]);
    }

    private static Encoding Unmarked(ReadOnlySpan<byte> head)
    {
        if (!head.ContainsAnyInRange((byte)0, (byte)6))
        {
            return Encoding.UTF8;
        }

        int little = Utf16Score(head, highByte: 1), big = Utf16Score(head, highByte: 0);
        return little == 0 && big == 0 ? Encoding.UTF8 : little >= big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>
    /// Zero unless the bytes read well as UTF-16. Latin, Greek, Cyrillic, Hebrew and Arabic have a high byte below 7, which
    /// other encodings never have in every second place. Other scripts are known by their blanks and line ends, which have a zero beside them.
    /// </summary>
    private static int Utf16Score(ReadOnlySpan<byte> head, int highByte)
    {
        int units = head.Length / 2, alphabetic = 0, blanks = 0;
        for (int at = 0; at < 2 * units; at += 2)
        {
            (byte high, byte low) = (head[at + highByte], head[at + 1 - highByte]);
            if (high == 0 && low < 7)
            {
                return 0;
            }

            alphabetic += high < 7 ? 1 : 0;
            blanks += high == 0 && low is (byte)' ' or (byte)'\n' or (byte)'\r' ? 1 : 0;
        }

        // A stray NUL in 8-bit text can stand beside a blank too, but there most blanks have none.
        bool isOtherScript = blanks * 3 > head.Count((byte)' ') + head.Count((byte)'\n') && !LooksLikeUtf8(head, units - alphabetic);
        return alphabetic * 3 > units * 2 || isOtherScript ? alphabetic + blanks : 0;
    }

    /// <summary>Kana, Thai and the Indian scripts pass for ASCII in UTF-16, but one value then fills most high bytes.</summary>
    private static bool LooksLikeUtf8(ReadOnlySpan<byte> head, int otherUnits)
    {
        int commonest = 0;
        foreach (byte high in "\x09\x0B\x0C\x0D\x0E\x10\x30"u8)
        {
            commonest = Math.Max(commonest, head.Count(high));
        }

        return Utf8.IsValid(head[..^Utf8Repair.UnfinishedLength(head)]) && commonest * 4 < otherUnits * 3;
    }
}
