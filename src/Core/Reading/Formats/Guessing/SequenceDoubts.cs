using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Doubts about sequences that are too short to tell, or that lack a plain header.</summary>
internal static class SequenceDoubts
{
    private const byte Escape = 0x1B;

    /// <summary>Lists of primers and guides have shorter lines, and hardly any sequence is wrapped shorter.</summary>
    private const int ShortestWrappedLine = 40;

    /// <summary>The doubt to report in place of <paramref name="doubt"/>, which may be that same one.</summary>
    public static Doubt? Refine(Doubt? doubt, TextWindow window, FormatGuess guess, ReadOptions options)
    {
        if (guess.Format != InputFormat.Text)
        {
            bool mayBePeptide = options.Alphabet == Alphabet.Auto && guess.Evidence.Census.MayBePeptide;
            return mayBePeptide ? FewLetters(window.Name, doubt) : doubt;
        }

        if (options.Format != InputFormat.Auto || guess.Annotated is not null)
        {
            return doubt;
        }

        if (window.Sample is [Escape, ..] && IsColouredFasta(window.Sample))
        {
            const string Cause = "is read as lines of text, but seems to be FASTA with colour codes, "
                + "where matches across lines or on the reverse strand may be missed.";
            return new Doubt(window.Name, Cause, new FormatAdvice.RemoveColours());
        }

        if (doubt is null && LacksHeader(window.Sample, options.Alphabet))
        {
            const string Cause =
                "has no header, so each line is a sequence, and matches that span two lines are missed.";
            return new Doubt(window.Name, Cause, new FormatAdvice.AddHeaderOrConfirmLines());
        }

        return doubt;
    }

    /// <summary>False if <see cref="Refine"/> has nothing to say of lines of text that start so.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool MayDoubtLines(ReadOnlySpan<byte> sample, Alphabet alphabet) =>
        sample is [Escape, ..] || LacksHeader(sample, alphabet);

    /// <summary>A file gets one warning, so this takes in the doubt about its format, if there is one.</summary>
    public static Doubt FewLetters(string path, Doubt? aboutFormat = null)
    {
        string cause = aboutFormat is null
            ? "is read as DNA, but is so short that it could also be protein."
            : $"{aboutFormat.Cause} It is read as DNA, but is so short that it could also be protein.";
        return new Doubt(path, cause, new FormatAdvice.NameTheAlphabet(MayBeText: aboutFormat is not null))
        {
            Group = $"few letters {aboutFormat?.Group}",
        };
    }

    public static Doubt CircularAsLinear(string path) =>
        new(path, "has a circular record; matches across its origin are missed.", new FormatAdvice.SearchAsCircular())
        {
            Weight = DoubtWeight.Hint,
        };

    [MethodImpl(Kernel.Inline)]
    private static bool LacksHeader(ReadOnlySpan<byte> sample, Alphabet alphabet) =>
        alphabet is Alphabet.Dna or Alphabet.Protein && IsWrapped(sample);

    private static bool IsColouredFasta(ReadOnlySpan<byte> sample)
    {
        var plain = new ByteList();
        while (sample.IndexOf(Escape) is >= 0 and int start)
        {
            plain.Add(sample[..start]);
            sample = sample[(start + 1)..];
            int last = sample.Length - sample.TrimStart("[0123456789;"u8).Length;
            if (last > 0 && last < sample.Length && sample[last] is (byte)'m' or (byte)'K')
            {
                sample = sample[(last + 1)..];
            }
        }

        plain.Add(sample);
        if (plain.Bytes is not [(byte)'>', ..])
        {
            return false;
        }

        SequenceEvidence evidence = ContentSniffer.ExamineFasta(plain.Bytes);
        return evidence.IsFasta(titleLines: 0) && !evidence.MayBeWords;
    }

    /// <summary>Two or more lines of letters, all of one length but for a shorter last one.</summary>
    private static bool IsWrapped(ReadOnlySpan<byte> sample)
    {
        sample = sample.Trim(TextBlock.Separator);
        ReadOnlySpan<byte> first = Layout.TakeLine(ref sample);
        if (first.Length < ShortestWrappedLine || sample.IsEmpty)
        {
            return false;
        }

        while (!sample.IsEmpty)
        {
            int length = Layout.TakeLine(ref sample).Length;
            if (length > first.Length || (length < first.Length && !sample.IsEmpty))
            {
                return false;
            }
        }

        var evidence = default(SequenceEvidence);
        evidence.AddLine(first);
        return evidence.IsClearlySequence;
    }
}
