using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>What lays a sequence file out on the page: blanks, line ends, position numbers and comments.</summary>
internal static class Layout
{
    /// <summary>True for an ASCII blank, a control character, a line end or a digit.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool Includes(byte value) =>
        value is <= (byte)' ' or TextBlock.Separator or (>= (byte)'0' and <= (byte)'9');

    /// <summary>
    /// Text from a web page holds no-break and zero-width spaces, and joining files leaves byte-order marks inside.
    /// </summary>
    public static bool IsBlank(Rune letter) => letter.Value is <= ' ' or 0x200B or 0xFEFF || Rune.IsWhiteSpace(letter);

    /// <summary>The bytes of the blank that starts the text, or 0.</summary>
    public static int BlankLength(ReadOnlySpan<byte> text)
    {
        Rune.DecodeFromUtf8(text, out Rune letter, out int length);
        return IsBlank(letter) ? length : 0;
    }

    [MethodImpl(Kernel.Inline)]
    public static bool IsCommentMark(byte value) => value is (byte)';' or (byte)'#' or (byte)'!';

    [MethodImpl(Kernel.Inline)]
    public static bool IsEmptyOrComment(ReadOnlySpan<byte> line) => line.IsEmpty || IsCommentMark(line[0]);

    [MethodImpl(Kernel.Inline)]
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text) =>
        text.IsEmpty || (IsVisibleAscii(text[0]) && IsVisibleAscii(text[^1])) ? text : TrimAnyBlanks(text);

    [MethodImpl(Kernel.Inline)]
    public static ReadOnlySpan<byte> TrimStart(ReadOnlySpan<byte> text) =>
        text.IsEmpty || IsVisibleAscii(text[0]) ? text : SkipAnyBlanks(text);

    /// <summary>The name in a header, and the offset at which it starts.</summary>
    [MethodImpl(Kernel.Inline)]
    public static ReadOnlySpan<byte> FirstWord(ReadOnlySpan<byte> text, out int start)
    {
        ReadOnlySpan<byte> rest = TrimStart(text);
        start = text.Length - rest.Length;
        rest = Trim(rest);
        return rest[..WordLength(rest)];
    }

    /// <summary>The bytes before the first blank.</summary>
    [MethodImpl(Kernel.Hot)]
    public static int WordLength(ReadOnlySpan<byte> text)
    {
        int length = 0;
        while (true)
        {
            int visible = text[length..].IndexOfAnyExceptInRange((byte)'!', (byte)'~');
            if (visible < 0)
            {
                return text.Length;
            }

            length += visible;
            byte next = text[length];

            // A control character inside a name is part of it.
            if (char.IsAscii((char)next) ? char.IsWhiteSpace((char)next) : BlankLength(text[length..]) > 0)
            {
                return length;
            }

            length++;
        }
    }

    /// <summary>Takes the first word off a trimmed line, which stays trimmed.</summary>
    public static ReadOnlySpan<byte> TakeWord(scoped ref ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> word = line[..WordLength(line)];
        line = Trim(line[word.Length..]);
        return word;
    }

    /// <summary>Takes the first line off the text, and returns it trimmed.</summary>
    [MethodImpl(Kernel.Hot)]
    public static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> text)
    {
        int end = ByteKernels.IndexOf(text, [TextBlock.Separator]);
        ReadOnlySpan<byte> line = end < 0 ? text : text[..end];
        text = end < 0 ? [] : text[(end + 1)..];
        return Trim(line);
    }

    [MethodImpl(Kernel.Inline)]
    public static bool IsVisibleAscii(byte value) => value is >= (byte)'!' and <= (byte)'~';

    [MethodImpl(Kernel.Hot)]
    private static ReadOnlySpan<byte> SkipAnyBlanks(ReadOnlySpan<byte> text)
    {
        while (text is [<= (byte)' ', ..])
        {
            text = text[1..];
        }

        while (!text.IsEmpty && !IsVisibleAscii(text[0]) && BlankLength(text) is > 0 and int length)
        {
            text = text[length..];
        }

        return text;
    }

    [MethodImpl(Kernel.Hot)]
    private static ReadOnlySpan<byte> TrimAnyBlanks(ReadOnlySpan<byte> text)
    {
        text = SkipAnyBlanks(text);
        while (!text.IsEmpty && !IsVisibleAscii(text[^1]))
        {
            Rune.DecodeLastFromUtf8(text, out Rune last, out int length);
            if (!IsBlank(last))
            {
                break;
            }

            text = text[..^length];
        }

        return text;
    }
}
