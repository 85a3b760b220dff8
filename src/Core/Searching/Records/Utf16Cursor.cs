using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Reads the neighbours of UTF-16 hits in a binary block. Most pairs of bytes are some letter, and the length that
/// stands before a string must not pass for part of its first word. So the text goes on only through Latin-1 and
/// through units with the same high byte as the hit's nearest, which are of its script.
/// </summary>
internal sealed class Utf16Cursor(TextBlock block) : BlockCursor(block, isUnrolled: false)
{
    private byte[] _letters = [];

    private ReadOnlySpan<byte> Bytes => Block.Bytes[..^1];

    public override ReadOnlySpan<byte> Before(long position, int characters)
    {
        int end = (int)position;
        int start = end;
        int script = end + 1 < Bytes.Length ? Bytes[end + 1] : 0;
        while (start >= 2 && end - start < 4 * characters && IsText(start - 2, script))
        {
            start -= 2;
        }

        return Read(start, end);
    }

    public override ReadOnlySpan<byte> After(long position, int characters)
    {
        int start = (int)position;
        int end = start;
        int script = start > 0 ? Bytes[start - 1] : 0;
        while (end + 2 <= Bytes.Length && end - start < 4 * characters && IsText(end, script))
        {
            end += 2;
        }

        return Read(start, end);
    }

    public override ReadOnlySpan<byte> Read(long start, long end)
    {
        string text = Encoding.Unicode.GetString(Bytes[(int)start..(int)end]);
        Span<byte> utf8 = Scratch.Reserve(ref _letters, Encoding.UTF8.GetByteCount(text));
        return utf8[..Encoding.UTF8.GetBytes(text, utf8)];
    }

    private static bool IsOfSurrogates(int highByte) => highByte is >= 0xD8 and <= 0xDF;

    private bool IsText(int offset, int script)
    {
        int highByte = Bytes[offset + 1];
        return highByte == 0 || highByte == script || (IsOfSurrogates(highByte) && IsOfSurrogates(script));
    }
}
