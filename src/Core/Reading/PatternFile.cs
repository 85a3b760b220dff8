using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Reads patterns from a list, FASTA, FASTQ or a table.</summary>
internal static class PatternFile
{
    /// <summary>A fault goes to <paramref name="reporter"/>; the patterns before it are returned. Duplicates are kept.</summary>
    public static List<Pattern> Read(string path, IReporter reporter, CancellationToken cancellation)
    {
        var patterns = new List<Pattern>();
        var options = new ReadOptions();
        try
        {
            using var window = TextWindow.Open(path, options, reporter, cancellation);
            (InputFormat format, Alphabet alphabet) = ContentSniffer.Resolve(window.Sample, options);
            if (format != InputFormat.Text)
            {
                AddSequences(SequenceParser.Create(window, format, options.Width), alphabet, patterns);
            }
            else
            {
                AddLines(window, patterns);
            }
        }
        catch (StringIndexException fault)
        {
            reporter.Error(fault);
        }

        return patterns;
    }

    private static void AddSequences(SequenceParser parser, Alphabet alphabet, List<Pattern> patterns)
    {
        var letters = new ByteList();
        while (SequenceFile.Next(parser, alphabet, letters) is SequenceRecord record)
        {
            patterns.Add(new Pattern(record.Name.Length > 0 ? record.Name : record.Sequence, record.Sequence));
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void AddLines(TextWindow window, List<Pattern> patterns)
    {
        while (window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            string text = Encoding.UTF8.GetString(line).Trim();
            if (text.Length > 0)
            {
                patterns.Add(new Pattern(text));
            }
        }
    }
}
