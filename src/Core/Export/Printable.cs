using System.Text;

namespace StringIndex.Export;

internal static class Printable
{
    /// <summary>Users' text for a picture: what cannot be drawn, or stand in XML, becomes a middle dot.</summary>
    public static string Of(string text) => string.Concat(text.EnumerateRunes().Select(letter => Rune.IsControl(letter) || letter.Value is 0xFFFE or 0xFFFF ? "·" : letter.ToString()));
}
