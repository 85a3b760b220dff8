using System.Buffers;
using System.Globalization;
using System.Text;

namespace StringIndex.Export;

/// <summary>Writes the characters that would break a row as %XX, for each of their UTF-8 bytes.</summary>
internal static class NameEscapes
{
    /// <summary>Most names have only these, which every format allows.</summary>
    private static readonly SearchValues<char> Harmless =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.:|/+-");

    /// <summary>
    /// Escapes what <paramref name="isAllowed"/> rejects, and always control characters and line separators.
    /// </summary>
    /// <param name="name">A record's or a pattern's name.</param>
    /// <param name="isAllowed">Whether a character may stand in the name.</param>
    /// <param name="notFirst">Characters that are allowed, but not at the start.</param>
    public static string Escape(string name, Func<Rune, bool> isAllowed, string notFirst = "")
    {
        if (name.Length == 0 || (!name.AsSpan().ContainsAnyExcept(Harmless) && !notFirst.Contains(name[0])))
        {
            return name;
        }

        return EscapeEach(name, isAllowed, notFirst);
    }

    /// <summary>For readers that split a row at any blank. Most take a leading # for a comment.</summary>
    public static string OneWord(string name, string notFirst = "#") =>
        Escape(name, static letter => !Rune.IsWhiteSpace(letter), notFirst);

    public static bool IsVisibleAscii(Rune letter) => letter.Value is > ' ' and <= '~';

    /// <summary>The same with no character taken for harmless, as a path needs it.</summary>
    public static string EscapeEach(string name, Func<Rune, bool> isAllowed, string notFirst)
    {
        var escaped = new StringBuilder(name.Length);
        Span<byte> bytes = stackalloc byte[4];
        Span<char> units = stackalloc char[2];
        foreach (Rune letter in name.EnumerateRunes())
        {
            bool breaksRow = Rune.IsControl(letter) || letter.Value is '\u2028' or '\u2029';
            bool isBadStart = escaped.Length == 0 && notFirst.Contains(name[0]);
            if (!breaksRow && !isBadStart && isAllowed(letter))
            {
                escaped.Append(units[..letter.EncodeToUtf16(units)]);
                continue;
            }

            foreach (byte value in bytes[..letter.EncodeToUtf8(bytes)])
            {
                escaped.Append(CultureInfo.InvariantCulture, $"%{value:X2}");
            }
        }

        return escaped.ToString();
    }
}
