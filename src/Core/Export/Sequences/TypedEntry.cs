using System.Text;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>Makes entries from strings, which unlike a file's bytes may hold anything.</summary>
internal static class TypedEntry
{
    /// <summary>
    /// White space in the letters is dropped, as on reading, and a line break in the header is a blank.
    /// </summary>
    public static WholeEntry Of(string name, string? description, string sequence, string? quality)
    {
        string header = string.IsNullOrEmpty(description) ? name : $"{name} {description}";
        string letters = WithoutWhiteSpace(sequence);
        if (letters.Contains('>'))
        {
            throw SequenceErrors.NotExportable("A sequence holds '>', which would start another record.");
        }

        var entry = new WholeEntry
        {
            Header = Encoding.UTF8.GetBytes(header.ReplaceLineEndings(" ")),
            Letters = Encoding.UTF8.GetBytes(letters),
        };
        if (quality is null)
        {
            return entry;
        }

        quality = WithoutWhiteSpace(quality);
        if (quality.Length != letters.Length || !IsVisibleAscii(quality))
        {
            throw SequenceErrors.NotExportable("A Quality must have one visible ASCII character for each letter.");
        }

        if (!IsVisibleAscii(letters) || letters is ['+' or '@', ..])
        {
            throw SequenceErrors.NotExportable(
                "A sequence is not ASCII, or starts with '+' or '@', which FASTQ cannot hold.",
                new SequenceAdvice.WriteFasta());
        }

        return entry with { PlusLine = "+"u8, Quality = Encoding.UTF8.GetBytes(quality) };
    }

    private static bool IsVisibleAscii(string text) => !text.AsSpan().ContainsAnyExceptInRange('!', '~');

    private static string WithoutWhiteSpace(string text) =>
        IsVisibleAscii(text) ? text : string.Concat(text.Split((char[]?)null));
}
