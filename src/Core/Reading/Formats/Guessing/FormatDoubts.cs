using System.Buffers;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Says how a guess at a format could hide a match. Ordinary files raise no doubt.</summary>
internal static class FormatDoubts
{
    /// <summary>No word is this long, and hardly any FASTA is wrapped shorter.</summary>
    private const int SequenceLine = 40;

    private static readonly SearchValues<byte> SequenceLetters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-*"u8);

    /// <summary>The one doubt, if any, that the start of a searched file raises. Nothing may have been taken.</summary>
    public static Doubt? AtStart(TextWindow window, FormatGuess guess, bool asksForSequences)
    {
        if (guess.Format == InputFormat.Text)
        {
            return guess.Annotated is null ? FastaInText(window) : null;
        }

        string format = NameOf(guess.Format);
        var advice = new FormatAdvice.ReadAsLinesOrConfirm(guess.Format);
        if (!asksForSequences && guess.Evidence.MayBeWords)
        {
            string cause = $"is read as {format}, but may be text: its headers, digits and spaces are not searched.";
            return new Doubt(window.Name, cause, advice);
        }

        if (guess.TitleLine is int line && (!asksForSequences || guess.HasLettersInTitle))
        {
            string cause = $"is read as {format}, so the text from line {line} to its first header is not searched.";
            return new Doubt(window.Name, cause, advice) { Group = "title above the first header" };
        }

        return null;
    }

    public static Doubt LettersWithoutHeader(string path) =>
        new(path, "has letters above its first header, which are skipped. To read them, put a header above them.");

    public static Doubt AnnotatedAsText(string path, string format, Alphabet alphabet) => new(
        path,
        $"is {format} and is read as lines of text, so most matches in its sequences are missed.",
        new FormatAdvice.AskForSequences(alphabet));

    public static Doubt TextInSequences(string path, long line) => new(
        path,
        $"is read as sequences, but line {line} looks like text, whose digits, spaces and words may not be found.",
        new FormatAdvice.ReadAsLines())
    {
        Group = "text among sequences",
    };

    public static Doubt OtherAlphabet(string path, long line, Alphabet guessed, Alphabet other) => new(
        path,
        $"is read as {NameOf(guessed)}, but line {line} looks like {NameOf(other)}.",
        new FormatAdvice.SearchInAlphabet(other))
    {
        Group = $"{other} among {guessed}",
    };

    /// <summary>
    /// The offset of a header over a long line of letters, as in FASTA under a long title or inside a mail, or -1.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public static int FindFasta(ReadOnlySpan<byte> sample)
    {
        ReadOnlySpan<byte> rest = sample;
        while (SkipToHeader(ref rest))
        {
            int header = sample.Length - rest.Length;
            Layout.TakeLine(ref rest);
            if (StartsWithSequenceLine(rest))
            {
                return header;
            }
        }

        return -1;
    }

    private static Doubt? FastaInText(TextWindow window)
    {
        int header = FindFasta(window.Sample);
        if (header < 0)
        {
            return null;
        }

        int line = window.Sample[..header].Count(TextBlock.Separator) + 1;
        string cause = $"is read as lines of text, but seems to hold FASTA from line {line} on, "
            + "where matches across lines or on the reverse strand may be missed.";
        return new Doubt(window.Name, cause, new FormatAdvice.ReadAsFasta()) { Group = "FASTA in text" };
    }

    [MethodImpl(Kernel.Inline)]
    private static bool SkipToHeader(ref ReadOnlySpan<byte> lines)
    {
        if (lines is [(byte)'>', ..])
        {
            return true;
        }

        int lineEnd = ByteKernels.IndexOf(lines, [TextBlock.Separator, (byte)'>']);
        lines = lines[(lineEnd + 1)..];
        return lineEnd >= 0;
    }

    private static bool StartsWithSequenceLine(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> line = Layout.TakeLine(ref text);
        if (line.Length < SequenceLine || line.ContainsAnyExcept(SequenceLetters))
        {
            return false;
        }

        // A rule of dashes or stars is no sequence.
        return 2 * (line.Count((byte)'-') + line.Count((byte)'*')) < line.Length;
    }

    private static string NameOf(InputFormat format) => format == InputFormat.Fasta ? "FASTA" : "FASTQ";

    private static string NameOf(Alphabet alphabet) => alphabet == Alphabet.Dna ? "DNA" : "protein";
}
