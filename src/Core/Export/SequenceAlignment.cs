using System.Globalization;
using System.Text.RegularExpressions;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>A match as aligners write it: along the record's forward strand, in runs of M, I and D.</summary>
/// <param name="Runs">M is any pair of letters.</param>
/// <param name="Sequence">The pattern as it reads on the forward strand, in upper case.</param>
/// <param name="Differences">SAM's NM, for which only equal plain bases are no difference. An ambiguity code is always one.</param>
internal sealed partial record SequenceAlignment(List<(long Count, char Operation)> Runs, string Sequence, long Differences)
{
    public long Columns => Runs.Sum(run => run.Count);

    public string Cigar => string.Concat(Runs.Select(run => FormattableString.Invariant($"{run.Count}{run.Operation}")));

    public static SequenceAlignment Of(MatchFacts match, string format)
    {
        if (match.IsScaled)
        {
            throw MatchFacts.NotHeld($"A scaled match is no alignment, so {format} cannot hold it. Use BED or GFF.");
        }

        bool turns = match.IsReverse && !match.IsMaximal, isDna = match.IsDna;
        string Forward(string letters) => (turns ? Nucleotides.ReverseComplement(letters) : letters).ToUpperInvariant();
        string text = Forward(match.Value), sequence = match.IsMaximal ? text : Forward(match.Pattern);
        sequence = isDna ? sequence.Replace('U', 'T') : sequence;
        List<(long Count, char Operation)> runs = RunsOf(match.Text(nameof(ApproximateMatch.Cigar)), text.Length);
        if (runs.Sum(run => run.Operation == 'D' ? 0 : run.Count) != sequence.Length || runs.Sum(run => run.Operation == 'I' ? 0 : run.Count) != text.Length)
        {
            throw MatchFacts.NotHeld("The match's Cigar does not fit its Pattern and Value, letter for letter.");
        }

        runs.Reverse(0, turns ? runs.Count : 0);
        long differences = 0;
        (int row, int column) = (0, 0);
        foreach ((long count, char operation) in runs)
        {
            for (long i = 0; i < count; i++)
            {
                differences += operation == 'M' && sequence[row] == text[column] && (!isDna || text[column] is 'A' or 'C' or 'G' or 'T') ? 0 : 1;
                (row, column) = (row + (operation == 'D' ? 0 : 1), column + (operation == 'I' ? 0 : 1));
            }
        }

        return new SequenceAlignment(runs, sequence, differences);
    }

    /// <summary>In the pattern's direction. Without a CIGAR there are no gaps.</summary>
    public static List<(long Count, char Operation)> RunsOf(string? cigar, long length)
    {
        List<(long Count, char Operation)> runs = cigar is null ? [(length, 'M')] : [];
        foreach (ValueMatch run in CigarRun().EnumerateMatches(cigar))
        {
            long count = long.Parse(cigar.AsSpan(run.Index, run.Length - 1), CultureInfo.InvariantCulture);
            char operation = cigar![run.Index + run.Length - 1] is ('I' or 'D') and var gap ? gap : 'M';
            if (runs.Count > 0 && runs[^1].Operation == operation)
            {
                runs[^1] = (runs[^1].Count + count, operation);
            }
            else
            {
                runs.Add((count, operation));
            }
        }

        return runs;
    }

    [GeneratedRegex("[0-9]{1,10}[=XMID]")]
    private static partial Regex CigarRun();
}
