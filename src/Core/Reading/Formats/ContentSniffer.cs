using System.Text;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Tells a file's format and alphabet from its start. When in doubt it says text, in which no line goes unsearched.</summary>
internal static class ContentSniffer
{
    private const int MostTitleLines = 3;

    public static bool IsBlank(Rune letter) => letter.Value is <= ' ' or 0x200B or 0xFEFF || Rune.IsWhiteSpace(letter);

    /// <summary>Settles what <paramref name="options"/> leave to the content; neither result is Auto.</summary>
    public static (InputFormat Format, Alphabet Alphabet) Resolve(TextWindow window, ReadOptions options)
    {
        SequenceEvidence evidence;
        InputFormat format;
        do
        {
            evidence = default;
            format = options.Format == InputFormat.Text ? InputFormat.Text : Examine(window.Sample, options.Format, ref evidence);
        }
        while (evidence.AwaitsLetters && window.WidenSample());

        Alphabet alphabet = format == InputFormat.Text ? Alphabet.Text : evidence.Census.Alphabet;
        return (format, options.Alphabet == Alphabet.Auto ? alphabet : options.Alphabet);
    }

    private static InputFormat Examine(ReadOnlySpan<byte> sample, InputFormat given, ref SequenceEvidence evidence)
    {
        bool isAuto = given == InputFormat.Auto;
        for (int titles = 0; !sample.IsEmpty && (!isAuto || titles <= MostTitleLines);)
        {
            ReadOnlySpan<byte> rest = sample, line = TakeLine(ref sample);
            if (line is [(byte)'>', ..] && given != InputFormat.Fastq)
            {
                ExamineFasta(rest, ref evidence);
                return !isAuto || evidence.IsFasta(titles) ? InputFormat.Fasta : InputFormat.Text;
            }

            if (line is [(byte)'@', ..] && given != InputFormat.Fasta)
            {
                return ExamineFastq(rest, ref evidence) || !isAuto ? InputFormat.Fastq : InputFormat.Text;
            }

            titles += line is [] or [(byte)';' or (byte)'#', ..] ? 0 : 1;
        }

        return isAuto ? InputFormat.Text : given;
    }

    private static void ExamineFasta(ReadOnlySpan<byte> sample, ref SequenceEvidence evidence)
    {
        while (!sample.IsEmpty && !evidence.IsEnough)
        {
            ReadOnlySpan<byte> line = TakeLine(ref sample);
            int end = line.IndexOfAny((byte)'>', (byte)';');
            evidence.AddLine(end < 0 ? line : line[..end]);
            if (end >= 0 && line[end] == '>')
            {
                evidence.AddHeader(line[(end + 1)..]);
            }
        }
    }

    /// <summary>True if the first record is sound, or is plainly DNA and so a read that is cut, damaged or longer than the sample.</summary>
    private static bool ExamineFastq(ReadOnlySpan<byte> sample, ref SequenceEvidence evidence)
    {
        bool? isFastq = null;
        while (!sample.IsEmpty && !evidence.IsEnough && isFastq != false)
        {
            if (TakeLine(ref sample) is not [(byte)'@', .. var header])
            {
                continue;
            }

            int letters = 0, quality = 0;
            ReadOnlySpan<byte> line = [];
            while (!sample.IsEmpty && (line = TakeLine(ref sample)) is not [(byte)'+' or (byte)'@', ..])
            {
                evidence.AddLine(line);
                letters += line.Length - line.Count((byte)' ');
            }

            bool hasPlus = line is [(byte)'+', ..];
            while (hasPlus && quality < letters && !sample.IsEmpty)
            {
                quality += TakeLine(ref sample).Length;
            }

            hasPlus = hasPlus && header.StartsWith(line[1..]);
            bool isSound = hasPlus && quality == letters && evidence.IsWellFormed;
            if (letters > 0 || !isSound)
            {
                isFastq ??= isSound || evidence.IsPlainDna(shortestWord: hasPlus ? 1 : 8);
            }
        }

        return isFastq ?? true;
    }

    private static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> text)
    {
        int end = text.IndexOf(TextBlock.Separator);
        ReadOnlySpan<byte> line = end < 0 ? text : text[..end];
        text = end < 0 ? [] : text[(end + 1)..];
        return SequenceParser.TrimLine(line);
    }
}
