using System.Text;

namespace StringIndex.Exact;

internal static class WordBorders
{
    /// <summary>Whether neither neighbour of a range of UTF-8 is a letter, a digit or an underscore.</summary>
    public static bool Surround(ReadOnlySpan<byte> text, int start, int end)
    {
        // A separator and the text's edge both decode to U+FFFD, which is no letter.
        Rune.DecodeLastFromUtf8(text[..start], out Rune before, out _);
        Rune.DecodeFromUtf8(text[end..], out Rune after, out _);
        return !IsWordLetter(before) && !IsWordLetter(after);
    }

    private static bool IsWordLetter(Rune letter) => Rune.IsLetterOrDigit(letter) || letter.Value == '_';
}
