using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Reads a FASTA or FASTQ file as <see cref="SequenceRecord"/> objects, one at a time.</summary>
internal static class SequenceFile
{
    /// <summary>A fault goes to <paramref name="reporter"/> and ends the file, after the sound records before it.</summary>
    public static IEnumerable<SequenceRecord> Read(string path, ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        FileReading.Read<SequenceRecord>(path, options, reporter, window => Start(window, options, reporter), cancellation);

    /// <summary>The parser's next record, or null. <paramref name="letters"/> is scratch space.</summary>
    [MethodImpl(Kernel.Hot)]
    public static SequenceRecord? Next(SequenceParser parser, Alphabet alphabet, ByteList letters)
    {
        if (!parser.NextRecord())
        {
            return null;
        }

        string name = Encoding.UTF8.GetString(parser.Name);
        letters.Clear();
        while (parser.HasLetters())
        {
            letters.Advance(parser.ReadLetters(letters.Reserve(1024)));
            if (letters.Length > TextWindow.LongestLine)
            {
                throw ReadErrors.RecordTooLong(parser.Window.Path, name, gigabytes: 1);
            }
        }

        return new SequenceRecord(
            name, Encoding.UTF8.GetString(parser.Description), Encoding.UTF8.GetString(letters.Bytes), parser.Quality, parser.Window.Path, alphabet);
    }

    private static Func<SequenceRecord?> Start(TextWindow window, ReadOptions options, IReporter reporter)
    {
        (InputFormat format, Alphabet alphabet) = ContentSniffer.Resolve(window, options);
        if (format == InputFormat.Text)
        {
            // The caller expects sequences, so a leading header settles what the content leaves in doubt.
            int first = window.Sample.IndexOfAnyExcept([(byte)' ', (byte)'\t', TextBlock.Separator]);
            if (first >= 0 && window.Sample[first..] is not [(byte)'>', > (byte)' ', ..])
            {
                throw ReadErrors.NotSequences(window.Path);
            }

            (format, alphabet) = ContentSniffer.Resolve(window, options with { Format = InputFormat.Fasta });
        }

        var parser = SequenceParser.Create(window, format, options.Width);
        var letters = new ByteList();
        string status = $"Reading {window.Path}";
        double? reported = -1;
        return () =>
        {
            if (window.FractionRead >= reported + 0.001)
            {
                reporter.Progress(status, reported = window.FractionRead);
            }

            return Next(parser, alphabet, letters);
        };
    }
}
