using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>How entries are laid out in a file.</summary>
/// <param name="Format">The format.</param>
/// <param name="LineWidth">The letters in a line of FASTA, or 0 for all. FASTQ is never wrapped.</param>
internal sealed record SequenceLayout(SequenceFormat Format, int LineWidth)
{
    /// <summary>The extension before that of any compression tells it.</summary>
    public static SequenceFormat FormatOf(string path)
    {
        string plainPath = Bgzf.IsAskedFor(path) ? Path.ChangeExtension(path, null) : path;
        return Path.GetExtension(plainPath).ToUpperInvariant() switch
        {
            ".FA" or ".FASTA" or ".FNA" or ".FAA" or ".FFN" or ".FRN" or ".FAS" or ".FSA" => SequenceFormat.Fasta,
            ".FQ" or ".FASTQ" => SequenceFormat.Fastq,
            _ => throw SequenceErrors.UnknownFormat(path),
        };
    }

    [MethodImpl(Kernel.Inline)]
    public bool CanHold(in WholeEntry entry) => Format != SequenceFormat.Fastq || entry.HasQuality;

    /// <summary>Throws for an entry that the format cannot hold.</summary>
    [MethodImpl(Kernel.Inline)]
    public void Check(in WholeEntry entry)
    {
        if (!CanHold(entry))
        {
            const string Reason =
                "FASTQ needs quality scores. Matches have none, nor do records from FASTA or an index.";
            throw SequenceErrors.NotExportable(Reason, new SequenceAdvice.WriteFasta());
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void Write(in WholeEntry entry, ChunkedFile file)
    {
        file.Write(Format == SequenceFormat.Fastq ? (byte)'@' : (byte)'>');
        file.WriteLine(entry.Header);
        if (Format == SequenceFormat.Fastq)
        {
            file.WriteLine(entry.Letters);
            file.WriteLine(entry.PlusLine);
            file.WriteLine(entry.Quality);
            return;
        }

        ReadOnlySpan<byte> letters = entry.Letters;
        while (LineWidth > 0 && letters.Length > LineWidth)
        {
            // A line ends between characters.
            int length = LineWidth;
            while (length < letters.Length && TextBlock.IsContinuation(letters[length]))
            {
                length++;
            }

            if (length == letters.Length)
            {
                break;
            }

            file.WriteLine(letters[..length]);
            letters = letters[length..];
        }

        file.WriteLine(letters);
    }
}
