using System.Numerics;

namespace StringIndex.Reading;

/// <summary>Notices strings that lie among bytes which are read in another encoding.</summary>
internal static class EmbeddedText
{
    /// <summary>Three printable bytes with NULs between them, as UTF-16 has them in either byte order.</summary>
    public const int Utf16SignLength = 5;

    private const int Shortest8BitString = 6;

    public static bool HoldsUtf16(ReadOnlySpan<byte> bytes)
    {
        int at = 0;
        for (; at + Utf16SignLength - 1 + Vector<byte>.Count <= bytes.Length; at += Vector<byte>.Count)
        {
            Vector<byte> gaps = new Vector<byte>(bytes[(at + 1)..]) | new Vector<byte>(bytes[(at + 3)..]);
            Vector<byte> letters = Printable(bytes[at..]) & Printable(bytes[(at + 2)..]) & Printable(bytes[(at + 4)..]);
            if ((letters & Vector.Equals(gaps, Vector<byte>.Zero)) != Vector<byte>.Zero)
            {
                return true;
            }
        }

        for (; at + Utf16SignLength <= bytes.Length; at++)
        {
            if (bytes[at..] is [var first, 0, var second, 0, var third, ..]
                && IsPrintable(first) && IsPrintable(second) && IsPrintable(third))
            {
                return true;
            }
        }

        return false;
    }

    public static bool Holds8BitText(ReadOnlySpan<byte> bytes)
    {
        int run = 0;
        foreach (byte value in bytes)
        {
            run = IsPrintable(value) ? run + 1 : 0;
            if (run == Shortest8BitString)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsPrintable(byte value) => value is >= (byte)' ' and <= (byte)'~';

    /// <summary>
    /// Bytes below the blank wrap round to large values, so one comparison tests both ends of the range.
    /// </summary>
    private static Vector<byte> Printable(ReadOnlySpan<byte> bytes) =>
        Vector.LessThanOrEqual(
            new Vector<byte>(bytes) - new Vector<byte>((byte)' '),
            new Vector<byte>((byte)('~' - ' ')));
}
