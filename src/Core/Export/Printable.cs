using System.Text;

namespace StringIndex.Export;

internal static class Printable
{
    /// <summary>Users' text for a picture: what cannot be drawn, or stand in XML, becomes a middle dot.</summary>
    public static string Of(string text)
    {
        var shown = new StringBuilder(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            bool isDrawable = !Rune.IsControl(letter) && letter.Value is not (0xFFFE or 0xFFFF);
            shown.Append(isDrawable ? letter.ToString() : "·");
        }

        return shown.ToString();
    }
}
