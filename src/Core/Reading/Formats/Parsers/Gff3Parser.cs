using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Reads the FASTA that may end a GFF3 file. It starts at the first header, with or without a <c>##FASTA</c> line.
/// </summary>
internal static class Gff3Parser
{
    private const int Columns = 9;

    public static AnnotatedFormat Format { get; } = new("GFF3", Recognizes, FindSequences, Open);

    [MethodImpl(Kernel.Hot)]
    private static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        for (int titles = 0; titles <= ContentSniffer.MostTitleLines && !sample.IsEmpty;)
        {
            ReadOnlySpan<byte> line = Layout.TakeLine(ref sample);
            bool hasTab = ByteKernels.IndexOf(line, "\t"u8) >= 0;
            if (line.StartsWith("##gff-version"u8) || (hasTab && IsFeature(line)))
            {
                return true;
            }

            if (line is [(byte)'>', ..])
            {
                return false;
            }

            titles += Layout.IsEmptyOrComment(line) ? 0 : 1;
        }

        return false;
    }

    /// <summary>Nine columns: the fourth and fifth are numbers, the seventh a strand and the eighth a phase.</summary>
    private static bool IsFeature(ReadOnlySpan<byte> line)
    {
        if (line.Count((byte)'\t') != Columns - 1)
        {
            return false;
        }

        int column = 0;
        foreach (Range range in line.Split((byte)'\t'))
        {
            ReadOnlySpan<byte> field = line[range];
            column++;
            bool fits = column switch
            {
                4 or 5 => !field.IsEmpty && !field.ContainsAnyExceptInRange((byte)'0', (byte)'9'),
                7 => field is [(byte)'+' or (byte)'-' or (byte)'.' or (byte)'?'],
                8 => field is [(byte)'0' or (byte)'1' or (byte)'2' or (byte)'.'],
                _ => true,
            };
            if (!fits)
            {
                return false;
            }
        }

        return true;
    }

    private static Alphabet? FindSequences(ReadOnlySpan<byte> lines)
    {
        int header = lines is [(byte)'>', ..] ? 0 : lines.IndexOf([TextBlock.Separator, (byte)'>']);
        return header < 0 ? null : ContentSniffer.ExamineFasta(lines[header..]).Census.Alphabet;
    }

    private static FastaParser Open(ParserInput input)
    {
        TextWindow window = input.Window;
        while (window.FindLineEnd() is >= 0 and int length)
        {
            if (Layout.Trim(window.Text[..length]) is [(byte)'>', ..])
            {
                return new FastaParser(input, ContentSniffer.Guess(window, InputFormat.Fasta).Alphabet);
            }

            window.Skip(length + 1);
        }

        throw FormatErrors.GffWithoutSequence(window.Name);
    }
}
