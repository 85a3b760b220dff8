using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Tells a file's format and alphabet from its start. <see cref="FormatDoubts"/> says when that is not sure.
/// </summary>
internal static class ContentSniffer
{
    public const int MostTitleLines = 3;

    /// <summary>Settles what <paramref name="given"/> leaves to the content. It takes no text.</summary>
    public static FormatGuess Guess(TextWindow window, InputFormat given)
    {
        if (window.IsTwoBit)
        {
            // Evidence without letters says DNA.
            return new FormatGuess(InputFormat.Fasta);
        }

        if (given == InputFormat.Text)
        {
            return new FormatGuess(InputFormat.Text);
        }

        if (given == InputFormat.Auto && AnnotatedFormat.Of(window.Sample) is { } annotated)
        {
            return new FormatGuess(InputFormat.Text) { Annotated = annotated };
        }

        FormatGuess guess = Examine(window.Sample, given);
        while (guess.Evidence.AwaitsLetters && window.WidenSample())
        {
            guess = Examine(window.Sample, given);
        }

        return guess;
    }

    /// <summary>True only if a file that starts so is guessed to be plain lines, and without a doubt.</summary>
    [MethodImpl(Kernel.Hot)]
    public static bool IsSurelyLines(ReadOnlySpan<byte> sample) =>
        AnnotatedFormat.Of(sample) is null
        && Examine(sample, InputFormat.Auto) is { Format: InputFormat.Text, Evidence.AwaitsLetters: false }
        && FormatDoubts.FindFasta(sample) < 0;

    /// <summary>Gathers the evidence of text that starts at a FASTA header.</summary>
    public static SequenceEvidence ExamineFasta(ReadOnlySpan<byte> sample)
    {
        var evidence = default(SequenceEvidence);
        while (!sample.IsEmpty && !evidence.IsEnough)
        {
            ReadOnlySpan<byte> line = Layout.TakeLine(ref sample);
            int end = EndOfLetters(line);
            evidence.AddLine(line[..end]);
            if (line[end..] is [(byte)'>', .. var header])
            {
                evidence.AddHeader(header);
            }
            else if (line[end..] is [(byte)'#' or (byte)'!', ..])
            {
                evidence.AddComment();
            }
        }

        return evidence;
    }

    /// <summary>Finds the first header, and judges the file by the lines from there on.</summary>
    [MethodImpl(Kernel.Inline)]
    private static FormatGuess Examine(ReadOnlySpan<byte> sample, InputFormat given)
    {
        bool isAuto = given == InputFormat.Auto;
        ReadOnlySpan<byte> rest = sample;
        int titles = 0;
        while (!rest.IsEmpty && titles <= MostTitleLines)
        {
            ReadOnlySpan<byte> fromLine = rest;
            ReadOnlySpan<byte> above = isAuto ? sample[..^rest.Length] : [];
            ReadOnlySpan<byte> line = Layout.TakeLine(ref rest);
            if (line is [(byte)'>', ..] && given != InputFormat.Fastq)
            {
                SequenceEvidence evidence = ExamineFasta(fromLine);
                bool isFasta = !isAuto || evidence.IsFasta(titles);
                return WithTitles(new FormatGuess(isFasta ? InputFormat.Fasta : InputFormat.Text, evidence), above);
            }

            if (line is [(byte)'@', ..] && given != InputFormat.Fasta)
            {
                bool isFastq = ExamineFastq(fromLine, out SequenceEvidence evidence) || !isAuto;
                return WithTitles(new FormatGuess(isFastq ? InputFormat.Fastq : InputFormat.Text, evidence), above);
            }

            if (isAuto && !Layout.IsEmptyOrComment(line))
            {
                titles++;
            }
        }

        return new FormatGuess(isAuto ? InputFormat.Text : given);
    }

    /// <summary>Adds what the lines above the first header tell.</summary>
    private static FormatGuess WithTitles(FormatGuess guess, ReadOnlySpan<byte> above)
    {
        for (int number = 1; !above.IsEmpty; number++)
        {
            ReadOnlySpan<byte> line = Layout.TakeLine(ref above);
            if (!Layout.IsEmptyOrComment(line))
            {
                guess = guess with
                {
                    TitleLine = guess.TitleLine ?? number,
                    HasLettersInTitle = guess.HasLettersInTitle || IsLineOfLetters(line),
                };
            }
        }

        return guess;
    }

    private static bool IsLineOfLetters(ReadOnlySpan<byte> line)
    {
        const int LongestExamined = 200;
        var evidence = default(SequenceEvidence);
        evidence.AddLine(line[..Math.Min(line.Length, LongestExamined)]);
        return evidence.IsClearlySequence;
    }

    /// <summary>Where a header or a comment starts in a line of FASTA, or else the line's length.</summary>
    private static int EndOfLetters(ReadOnlySpan<byte> line)
    {
        int at = 0;
        while (line[at..].IndexOfAny(">;#!"u8) is >= 0 and int next)
        {
            at += next;
            bool startsWord = at == 0 || line[at - 1] <= ' ';
            if (line[at] is (byte)'>' or (byte)';' || (startsWord && FastaParser.StartsComment(line[at..])))
            {
                return at;
            }

            at++;
        }

        return line.Length;
    }

    /// <summary>
    /// True if the first read with letters is sound, or is plainly DNA and so cut, damaged or longer than the sample.
    /// The reads after it only add to the evidence.
    /// </summary>
    private static bool ExamineFastq(ReadOnlySpan<byte> sample, out SequenceEvidence evidence)
    {
        evidence = default;
        bool? isFastq = null;
        while (!sample.IsEmpty && !evidence.IsEnough && isFastq != false)
        {
            if (Layout.TakeLine(ref sample) is [(byte)'@', .. var header])
            {
                bool? verdict = ExamineRead(header, ref sample, ref evidence);
                isFastq ??= verdict;
            }
        }

        return isFastq ?? true;
    }

    /// <summary>Takes the read under a header, and tells whether it is FASTQ. An empty, sound one gives null.</summary>
    private static bool? ExamineRead(
        ReadOnlySpan<byte> header, scoped ref ReadOnlySpan<byte> sample, ref SequenceEvidence evidence)
    {
        int letters = 0;
        ReadOnlySpan<byte> line = [];
        while (!sample.IsEmpty)
        {
            line = Layout.TakeLine(ref sample);
            if (line is [(byte)'+' or (byte)'@', ..])
            {
                break;
            }

            evidence.AddLine(line);
            letters += line.Length - line.Count((byte)' ');
        }

        int quality = 0;
        bool hasPlus = line is [(byte)'+', ..];
        while (hasPlus && quality < letters && !sample.IsEmpty)
        {
            quality += Layout.TakeLine(ref sample).Length;
        }

        // A real '+' line is bare or repeats the header, unlike the "+1" of a mail or a line of a diff.
        bool hasRealPlus = hasPlus && header.StartsWith(line[1..]);
        if (hasRealPlus && quality == letters && evidence.IsWellFormed)
        {
            return letters > 0 ? true : null;
        }

        return evidence.IsPlainDna(shortestWord: hasRealPlus ? 1 : SequenceEvidence.LongDnaWord);
    }
}
