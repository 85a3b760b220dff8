using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Reads a file of sequences as <see cref="SequenceRecord"/> objects, one at a time.</summary>
internal static class SequenceFile
{
    private const int LongSequence = 1 << 16;

    /// <summary>Faults go to <paramref name="reporter"/>, after the sound records before them.</summary>
    public static IEnumerable<SequenceRecord> Read(
        string path, ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        Read(new FileSource(path), options, reporter, cancellation);

    public static IEnumerable<SequenceRecord> Read(
        FileSource file, ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        Func<SequenceRecord?> StartIn(TextWindow window) =>
            Start(new ParserInput(window, options, reporter), file.Share);

        return FileReading.ReadMembers(file, options, reporter, StartIn, cancellation);
    }

    /// <summary>The parser of a file that may hold sequences. If it holds text: null, and nothing is taken.</summary>
    public static SequenceParser? TryOpen(ParserInput input) =>
        ContentSniffer.Guess(input.Window, input.Options.Format).OpenParser(input, asksForSequences: true);

    /// <summary>The parser's next record, or null.</summary>
    /// <param name="parser">Stands before a record, or at the end.</param>
    /// <param name="letters">Scratch space.</param>
    /// <param name="whileLong">Is called again and again while a long sequence is read.</param>
    [MethodImpl(Kernel.Hot)]
    public static SequenceRecord? Next(SequenceParser parser, ByteList letters, Action? whileLong = null)
    {
        TextWindow window = parser.Window;
        if (parser is FastqParser fastq && fastq.TryTakePlain(int.MaxValue, out PlainRead read))
        {
            return new SequenceRecord(read.Entry, window.Path, parser.Alphabet) { Entry = window.Entry };
        }

        if (!parser.NextRecord())
        {
            return null;
        }

        letters.Clear();
        while (parser.HasLetters())
        {
            letters.Advance(parser.ReadLetters(letters.Reserve(1024)));
            if (letters.Length > LongSequence)
            {
                whileLong?.Invoke();
            }

            if (letters.Length > TextWindow.LongestLine)
            {
                throw ReadErrors.RecordTooLong(window.Name, Encoding.UTF8.GetString(parser.Name), gigabytes: 1);
            }
        }

        WholeEntry whole = parser.Frame with { Letters = letters.Bytes };
        return new SequenceRecord(whole, window.Path, parser.Alphabet) { Entry = window.Entry };
    }

    private static Func<SequenceRecord?> Start(ParserInput input, Share share)
    {
        const double ProgressStep = 0.001;
        TextWindow window = input.Window;
        SequenceParser parser = Open(input);
        var letters = new ByteList();
        string status = $"Reading {window.Name}";
        double? reported = -1;
        Action report = () =>
        {
            if (window.FractionRead >= reported + ProgressStep)
            {
                reported = window.FractionRead;
                input.Reporter.Progress(status, share.At(window.FractionOfPath(reported)));
            }
        };
        return () =>
        {
            report();
            return Next(parser, letters, report);
        };
    }

    private static SequenceParser Open(ParserInput input)
    {
        TextWindow window = input.Window;
        FormatGuess guess = ContentSniffer.Guess(window, input.Options.Format);
        SequenceParser parser = guess.OpenParser(input, asksForSequences: true) ?? OpenDoubtfulFasta(input);
        if (guess.HasLettersInTitle)
        {
            input.Reporter.Doubt(FormatDoubts.LettersWithoutHeader(window.Name));
        }

        if (guess.Format != InputFormat.Text && guess.Evidence.Census.IsLikePeptide)
        {
            input.Reporter.Doubt(SequenceDoubts.FewLetters(window.Name));
        }

        // Each record takes the file's alphabet into a later search.
        parser.Watch = new GuessWatch(input, parser.Alphabet, isFormatGuessed: false);
        return parser;
    }

    /// <summary>The caller expects sequences, so a leading header settles what the content leaves in doubt.</summary>
    private static FastaParser OpenDoubtfulFasta(ParserInput input)
    {
        TextWindow window = input.Window;
        ReadOnlySpan<byte> start = window.Sample.TrimStart([(byte)' ', (byte)'\t', TextBlock.Separator]);
        if (start is not ([] or [(byte)'>', > (byte)' ', ..]))
        {
            throw ReadErrors.NotSequences(window.Name);
        }

        return new FastaParser(input, ContentSniffer.Guess(window, InputFormat.Fasta).Alphabet);
    }
}
