using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>The columns of a SAM line that describe the read itself, whether it has a match or not.</summary>
internal static class SamFields
{
    private const int LongestName = 254;

    public static string NameRule { get; } =
        $"SAM needs a name of 1 to {LongestName} characters for each pattern or query. "
        + "Give names, as a FASTA file does.";

    /// <summary>The escaped name; null if it breaks the <see cref="NameRule"/>.</summary>
    [MethodImpl(Kernel.Hot)]
    public static string? NameOf(string? read)
    {
        string name = NameEscapes.Escape(read ?? "", IsAllowedInName);
        return name.Length is 0 or > LongestName ? null : name;
    }

    /// <summary>The letters of a read that may be no DNA. Whatever is no IUPAC code becomes N.</summary>
    public static string LettersOf(string read) => string.Create(read.Length, read, static (letters, source) =>
    {
        for (int i = 0; i < letters.Length; i++)
        {
            byte bases = Nucleotides.PatternSet(source[i]);
            letters[i] = bases == 0 ? 'N' : Nucleotides.LetterOf(bases);
        }
    });

    /// <summary>Writes the qualities if they are FASTQ's, one for each letter, and else that there are none.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void WriteQuality(RowWriter row, string? quality, int letterCount, bool isReverse)
    {
        if (letterCount == 0 || quality?.Length != letterCount || quality.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            row.Add('*');
        }
        else if (isReverse)
        {
            row.AddReversed(quality);
        }
        else
        {
            row.Add(quality);
        }
    }

    private static bool IsAllowedInName(Rune letter) => NameEscapes.IsVisibleAscii(letter) && letter.Value != '@';
}
