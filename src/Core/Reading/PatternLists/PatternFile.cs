using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Reads patterns from a list, FASTA, FASTQ or a table.</summary>
internal static class PatternFile
{
    /// <summary>
    /// A fault goes to <paramref name="reporter"/>; the patterns before it are returned. Duplicates are kept.
    /// <paramref name="encoding"/> applies only if the file's content does not tell its own.
    /// </summary>
    public static List<Pattern> Read(
        string path,
        IReporter reporter,
        Encoding? encoding,
        CancellationToken cancellation,
        RowConverter? rowConverter = null)
    {
        var patterns = new PatternSink(path);
        var options = new ReadOptions { Encoding = EncodingTrial.Choose(path, encoding, cancellation) };
        try
        {
            using var window = TextWindow.Open(path, options, reporter, cancellation);
            if (SequenceFile.TryOpen(new ParserInput(window, options, reporter)) is SequenceParser parser)
            {
                AddSequences(parser, patterns);
            }
            else if (PatternTable.TryOpen(window, reporter) is PatternTable table)
            {
                table.AddRows(patterns, rowConverter);
            }
            else
            {
                AddLines(window, patterns, reporter);
            }
        }
        catch (StringIndexException fault)
        {
            reporter.Error(fault);
        }

        return patterns.Patterns;
    }

    /// <summary>Also trims the zero-width characters that come with text from a web page.</summary>
    [MethodImpl(Kernel.Inline)]
    public static string Trim(ReadOnlySpan<byte> text)
    {
        if (text is [> (byte)' ' and < 0x80, .., > (byte)' ' and < 0x80])
        {
            return Encoding.UTF8.GetString(text);
        }

        return Encoding.UTF8.GetString(text).Trim().Trim('\u200B', '\uFEFF').Trim();
    }

    private static void AddSequences(SequenceParser parser, PatternSink patterns)
    {
        var letters = new ByteList();
        while (SequenceFile.Next(parser, letters) is SequenceRecord record)
        {
            string text = record.Sequence;
            patterns.Add(new Pattern(record.Name.Length > 0 ? record.Name : text, text, record));
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void AddLines(TextWindow window, PatternSink patterns, IReporter reporter)
    {
        // Guessing the count from the file's start saves copying a large list as it grows.
        const int MostReserved = 1 << 21;
        long linesInSample = window.Sample.Count(TextBlock.Separator);
        long expected = linesInSample * (window.BytesLeft ?? 0) / Math.Max(1, window.Sample.Length);
        patterns.Patterns.Capacity = (int)Math.Min(expected + (expected / 8), MostReserved);

        var signs = new FeedSigns(window.Path, PatternTable.IsNamedAsTable(window.Path));
        while (window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            string text = Trim(line);
            if (text.Length > 0)
            {
                signs.InspectLine(text);
                patterns.Add(new Pattern(text));
            }
        }

        signs.Report(reporter);
    }
}
