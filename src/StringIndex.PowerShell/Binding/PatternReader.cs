using System.Text;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Gathers a call's patterns from -Pattern and -PatternPath.</summary>
internal sealed class PatternReader(FilePaths paths, CmdletReporter reporter, CancellationToken cancellation)
{
    public Pattern[] Read(object[]? values, string[]? files, Encoding? encoding)
    {
        var patterns = new List<Pattern>();
        var argument = new PatternArgument(patterns, reporter);
        argument.Add(values ?? []);
        if (argument.HasConverted)
        {
            TypedNumbers.WarnOfLostSpellings(reporter.Call.Invocation, patterns, reporter);
        }

        if (patterns is [{ Text: var text }] && NamesPatternFile(text))
        {
            reporter.Warning(
                $"The pattern is the text '{text}'. To read patterns from the file of that name, use -PatternPath.");
        }

        var lists = new InputFiles(paths, reporter);
        foreach (string file in lists.Find(files ?? [], expandWildcards: true))
        {
            List<Pattern> read = PatternFile.Read(file, reporter, encoding, cancellation, RowObjects.Create);
            if (patterns.Count == 0)
            {
                // The usual call has one list, which may be too long to copy for nothing.
                patterns = read;
            }
            else
            {
                patterns.AddRange(read);
            }
        }

        lists.Finish();
        bool isExplained = reporter.HasReportedError || lists.HasSkippedAny;
        if (patterns.Count == 0 && !isExplained)
        {
            reporter.Warning("The list of patterns is empty, so nothing will match.");
        }

        Pattern[] distinct = PatternList.WithoutRepeats(patterns);
        int merged = patterns.Count - distinct.Length;
        if (merged > 0 && IsRead(distinct[0]))
        {
            reporter.Warning(
                $"{merged:N0} read(s) have the same name and sequence as an earlier read, and are merged with it. "
                + "To keep paired reads apart, search for each file of reads separately.");
        }

        return distinct;
    }

    private static bool IsRead(Pattern pattern) =>
        Arguments.Unwrap(pattern.Source) is SequenceRecord { Quality: not null };

    private bool NamesPatternFile(string text) =>
        Path.GetExtension(text) is ".txt" or ".csv" or ".tsv" or ".fa" or ".fasta" or ".fq" or ".fastq"
        && paths.NamesFile(text);
}
