using System.Globalization;
using System.Text.RegularExpressions;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>M stands for pairs of letters, I for letters only in the pattern, and D only in the record.</summary>
internal readonly record struct AlignmentRun(long Count, char Operation)
{
    public long PatternLetters => Operation == 'D' ? 0 : Count;

    public long RecordLetters => Operation == 'I' ? 0 : Count;
}

/// <summary>A match as aligners write it: along the record's forward strand.</summary>
/// <param name="Runs">From the record's left to its right.</param>
/// <param name="Sequence">The pattern as it reads on the forward strand, in upper case.</param>
/// <param name="Differences">SAM's NM, for which an ambiguity code is a difference even from itself.</param>
internal sealed partial record SequenceAlignment(List<AlignmentRun> Runs, string Sequence, long Differences)
{
    public long Columns => Runs.Sum(run => run.Count);

    public string Cigar =>
        string.Concat(Runs.Select(run => FormattableString.Invariant($"{run.Count}{run.Operation}")));

    /// <summary>The match's alignment, or a refusal that names <paramref name="format"/>.</summary>
    public static SequenceAlignment Of(MatchFacts match, string format)
    {
        if (match.IsScaled)
        {
            throw ExportErrors.NotExportable(
                $"A scaled match is no alignment, so {format} cannot hold it. Use BED or GFF.");
        }

        string text = OnForwardStrand(match, match.Value);
        string sequence = match.IsMaximal ? text : OnForwardStrand(match, match.Pattern);
        if (match.IsDna)
        {
            sequence = sequence.Replace('U', 'T');
        }

        // A match that came back from a file may have been edited.
        List<AlignmentRun> runs = ForwardRunsOf(match);
        if (runs.Sum(run => run.PatternLetters) != sequence.Length || runs.Sum(run => run.RecordLetters) != text.Length)
        {
            throw ExportErrors.NotExportable(
                "The match's Cigar does not fit its Pattern and Value, letter for letter.");
        }

        return new SequenceAlignment(runs, sequence, CountDifferences(runs, sequence, text, match.IsDna));
    }

    /// <summary>The match's Cigar along the forward strand. A match without one has no gaps.</summary>
    public static List<AlignmentRun> ForwardRunsOf(MatchFacts match)
    {
        if (match.Cigar is not { } cigar)
        {
            return [new AlignmentRun(match.Length, 'M')];
        }

        var runs = new List<AlignmentRun>();
        foreach (ValueMatch found in CigarRun().EnumerateMatches(cigar))
        {
            ReadOnlySpan<char> run = cigar.AsSpan(found.Index, found.Length);
            long count = long.Parse(run[..^1], CultureInfo.InvariantCulture);

            // Equal and changed letters both become M, so neighbouring runs may merge.
            char operation = run[^1] is 'I' or 'D' ? run[^1] : 'M';
            if (runs.Count > 0 && runs[^1].Operation == operation)
            {
                runs[^1] = new AlignmentRun(runs[^1].Count + count, operation);
            }
            else
            {
                runs.Add(new AlignmentRun(count, operation));
            }
        }

        if (ReadsBackwards(match))
        {
            runs.Reverse();
        }

        return runs;
    }

    /// <summary>A pattern's match reads in the pattern's direction. A maximal match always reads forwards.</summary>
    private static bool ReadsBackwards(MatchFacts match) => match.IsReverse && !match.IsMaximal;

    private static string OnForwardStrand(MatchFacts match, string letters)
    {
        string forward = ReadsBackwards(match) ? Nucleotides.ReverseComplement(letters) : letters;
        return forward.ToUpperInvariant();
    }

    private static long CountDifferences(List<AlignmentRun> runs, string sequence, string text, bool isDna)
    {
        long differences = 0;
        int inSequence = 0;
        int inText = 0;
        foreach (AlignmentRun run in runs)
        {
            differences += run.Count;
            for (int i = 0; run.Operation == 'M' && i < run.Count; i++)
            {
                char letter = text[inText + i];
                bool isPlain = !isDna || letter is 'A' or 'C' or 'G' or 'T';
                if (isPlain && letter == sequence[inSequence + i])
                {
                    differences--;
                }
            }

            inSequence += (int)run.PatternLetters;
            inText += (int)run.RecordLetters;
        }

        return differences;
    }

    [GeneratedRegex("[0-9]{1,10}[=XMID]")]
    private static partial Regex CigarRun();
}
