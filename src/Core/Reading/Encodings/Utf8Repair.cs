using System.Buffers;
using System.Text;

namespace StringIndex.Reading;

/// <summary>Makes any bytes valid UTF-8 and leaves the valid parts as they are.</summary>
internal static class Utf8Repair
{
    /// <summary>The most bytes that one bad byte becomes.</summary>
    public const int Growth = 3;

    /// <summary>Windows-1252 from 0x80 to 0x9F. Above that, a byte is its own code point.</summary>
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    /// <summary>The bytes at the end that begin a character which later bytes may finish.</summary>
    public static int UnfinishedLength(ReadOnlySpan<byte> text)
    {
        for (int length = 1; length <= Math.Min(3, text.Length); length++)
        {
            if (text[^length] >= 0xC0)
            {
                OperationStatus status = Rune.DecodeFromUtf8(text[^length..], out _, out _);
                return status == OperationStatus.NeedMoreData ? length : 0;
            }
        }

        return 0;
    }

    /// <summary>Each bad byte becomes its Windows-1252 character or else U+FFFD. Returns the bytes written.</summary>
    public static int Repair(ReadOnlySpan<byte> text, Span<byte> destination, bool asWindows1252)
    {
        int written = 0;
        while (true)
        {
            int ascii = text.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
            if (ascii < 0)
            {
                text.CopyTo(destination[written..]);
                return written + text.Length;
            }

            text[..ascii].CopyTo(destination[written..]);
            written += ascii;
            text = text[ascii..];
            while (!text.IsEmpty && text[0] >= 0x80)
            {
                if (Rune.DecodeFromUtf8(text, out Rune letter, out int length) != OperationStatus.Done && asWindows1252)
                {
                    letter = new Rune(text[0] < 0xA0 ? Windows1252[text[0] - 0x80] : (char)text[0]);
                    length = 1;
                }

                written += letter.EncodeToUtf8(destination[written..]);
                text = text[length..];
            }
        }
    }
}
