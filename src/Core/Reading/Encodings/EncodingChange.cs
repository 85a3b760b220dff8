using System.Buffers;
using System.Text.Unicode;

namespace StringIndex.Reading;

/// <summary>
/// Tells whether text in another encoding starts at a given place. Each test gets the bytes from there on, up to
/// <see cref="EncodingSniffer.HeadLength"/>; fewer mean that the input ends or pauses.
/// </summary>
internal static class EncodingChange
{
    private const byte LineFeed = (byte)'\n';

    /// <summary>
    /// From this length on, Chinese or Japanese in UTF-16 hardly ever passes for lines of 8-bit text.
    /// </summary>
    private const int SureLength = 16;

    /// <summary>Below this length it does so too often for the likeness alone to count.</summary>
    private const int LikelyLength = 8;

    /// <summary>All controls but tab, line ends and escape.</summary>
    private static readonly SearchValues<byte> NotIn8BitText = SearchValues.Create(
        [.. Enumerable.Range(0, ' ').Select(code => (byte)code).Except("\t\n\r\e"u8.ToArray())]);

    public static int HighByteOf(ByteLayout layout) => layout == ByteLayout.Utf16LittleEndian ? 1 : 0;

    /// <summary>The byte order of a mark at the start, or null.</summary>
    public static ByteLayout? MarkAt(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] => ByteLayout.Utf16LittleEndian,
        [0xFE, 0xFF, ..] => ByteLayout.Utf16BigEndian,
        _ => null,
    };

    /// <summary>
    /// The byte order if the bytes start with a mark or with three ASCII characters in UTF-16, or null.
    /// </summary>
    public static ByteLayout? PlainUtf16At(ReadOnlySpan<byte> bytes) => bytes switch
    {
        // The wide blank and the Chinese for "one" have a low byte of zero, and often come several in a row.
        [_, 0, (byte)'0' or (byte)'N', 0, (byte)'0' or (byte)'N', ..] => null,
        [> 0 and < 0x7F, 0, > 0 and < 0x7F, 0, > 0 and < 0x7F, 0, ..] => ByteLayout.Utf16LittleEndian,
        [0, > 0 and < 0x7F, 0, > 0 and < 0x7F, 0, > 0 and < 0x7F, ..] => ByteLayout.Utf16BigEndian,
        _ => MarkAt(bytes),
    };

    /// <summary>For a line of 8-bit text that holds a NUL: its byte order if it is really UTF-16, or null.</summary>
    public static ByteLayout? Utf16LineAt(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> line = FirstUtf16Line(bytes);
        ByteLayout layout = EncodingSniffer.LikeliestLayout(line);
        if (layout == ByteLayout.Utf8)
        {
            return null;
        }

        // The line may instead begin as 8-bit text, which decoding would turn into Chinese.
        bool beginsAsAscii = line is [>= (byte)' ' and < 0x7F, >= (byte)' ' and < 0x7F, ..];
        return beginsAsAscii ? null : MarkAt(line) ?? layout;
    }

    /// <summary>The length of the 8-bit text that starts here within UTF-16, or 0.</summary>
    public static int Utf8LengthAt(ReadOnlySpan<byte> bytes, ByteLayout layout, out bool isSure)
    {
        isSure = false;
        int control = bytes.IndexOfAny(NotIn8BitText);
        bool endsInput = control < 0 && bytes.Length < EncodingSniffer.HeadLength;
        ReadOnlySpan<byte> text = control < 0 ? bytes : WholeLines(bytes, control, layout);
        if (text.Length < 3 || IsOneScript(text, layout))
        {
            return 0;
        }

        // As one unit of UTF-16, CR and LF are unassigned in one byte order and a rare letter in the other.
        if (text.IndexOf("\r\n"u8) >= 0)
        {
            isSure = true;
            return text.Length;
        }

        if (!IsMostlyUtf8(text))
        {
            return 0;
        }

        // Whole UTF-16 has an even length, and only in big-endian Chinese is a line feed often a unit's second byte.
        bool isNoUtf16 = text.Length % 2 == 1 || (text[^1] == LineFeed && layout == ByteLayout.Utf16LittleEndian);
        bool endsCleanly = endsInput || PlainUtf16At(bytes[text.Length..]) is not null;
        if (endsCleanly && isNoUtf16)
        {
            isSure = true;
            return text.Length;
        }

        if (!HasRareUnit(text, layout) && !HasWords(text))
        {
            return text.Length >= 4 * SureLength ? text.Length : 0;
        }

        isSure = text.Length >= SureLength;
        bool isLikely = text.Length >= LikelyLength || (endsCleanly && text[^1] == LineFeed);
        return isLikely ? text.Length : 0;
    }

    /// <summary>
    /// For a file without a mark that is mostly UTF-16: true if it plainly begins as ASCII all the same.
    /// </summary>
    public static bool BeginsAsAscii(ReadOnlySpan<byte> bytes, ByteLayout layout)
    {
        int length = bytes.IndexOfAnyExceptInRange((byte)' ', (byte)'~');
        if (length < 0 || IsOneScript(bytes[..length], layout))
        {
            return false;
        }

        ReadOnlySpan<byte> start = bytes[..length];
        bool isLikely = length >= LikelyLength && (HasRareUnit(start, layout) || HasWords(start));
        return isLikely || bytes[length..].StartsWith("\r\n"u8);
    }

    /// <summary>Up to the first line feed that has a NUL beside it, with that NUL.</summary>
    private static ReadOnlySpan<byte> FirstUtf16Line(ReadOnlySpan<byte> bytes)
    {
        for (int at = 0; at + 1 < bytes.Length; at += 2)
        {
            if (bytes[at..] is [LineFeed, 0, ..] or [0, LineFeed, ..])
            {
                return bytes[..(at + 2)];
            }
        }

        return bytes;
    }

    /// <summary>The lines of 8-bit text that end before the control character at <paramref name="control"/>.</summary>
    private static ReadOnlySpan<byte> WholeLines(ReadOnlySpan<byte> bytes, int control, ByteLayout layout)
    {
        ReadOnlySpan<byte> text = bytes[..control];
        bool endsInHalfAUnit = layout == ByteLayout.Utf16LittleEndian && control % 2 == 1 && !text.EndsWith("\r\n"u8);
        if (endsInHalfAUnit)
        {
            text = text[..^1];
        }

        return text[..(text.LastIndexOf(LineFeed) + 1)];
    }

    /// <summary>Kana and some Indian scripts have one high byte throughout, which 8-bit text may also hold.</summary>
    private static bool IsOneScript(ReadOnlySpan<byte> text, ByteLayout layout)
    {
        foreach (byte script in "\t\n\r0"u8)
        {
            int count = 0;
            for (int at = HighByteOf(layout); at < text.Length; at += 2)
            {
                count += text[at] == script ? 1 : 0;
            }

            if (count >= 2 && count * 4 >= text.Length / 2 * 3)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Read as UTF-16, most pairs of ASCII letters are common Chinese characters. A digit, an early capital or a
    /// punctuation mark as the high byte gives a rare one, as does a blank beside a letter.
    /// </summary>
    private static bool HasRareUnit(ReadOnlySpan<byte> text, ByteLayout layout)
    {
        int highByte = HighByteOf(layout);
        for (int at = 0; at + 1 < text.Length; at += 2)
        {
            char high = (char)text[at + highByte];
            char low = (char)text[at + 1 - highByte];
            if (high is (>= '(' and <= '/') or (>= '1' and <= 'M') || (high == ' ' && low >= 'A'))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>True if at least two blanks stand between ASCII letters or digits.</summary>
    private static bool HasWords(ReadOnlySpan<byte> text)
    {
        int gaps = 0;
        for (int at = 1; at + 1 < text.Length; at++)
        {
            bool isBetweenWords = char.IsAsciiLetterOrDigit((char)text[at - 1])
                && char.IsAsciiLetterOrDigit((char)text[at + 1]);
            gaps += text[at] == ' ' && isBetweenWords ? 1 : 0;
        }

        return gaps >= 2;
    }

    /// <summary>Allows for the few accented letters of a Western code page.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> text)
    {
        int beyondAscii = 0;
        foreach (byte value in text)
        {
            beyondAscii += value >= 0x80 ? 1 : 0;
        }

        return beyondAscii * SureLength <= text.Length || Utf8.IsValid(text[..^Utf8Repair.UnfinishedLength(text)]);
    }
}
