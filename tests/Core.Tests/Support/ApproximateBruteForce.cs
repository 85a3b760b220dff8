using System.Text;
using System.Text.RegularExpressions;
using StringIndex.Approximate;
using StringIndex.Text;

namespace StringIndex.Tests.Support;

/// <summary>Approximate search written from the definition with full tables, sharing no code with the engines.</summary>
internal static class ApproximateBruteForce
{
    /// <summary>In text order. Patterns must have different names.</summary>
    public static List<(Found Match, int Distance)> Find(ApproximateQuery query, Alphabet alphabet, IReadOnlyList<string> records)
    {
        Strand?[] strands = alphabet != Alphabet.Dna ? [null]
            : query.Strands == StrandSelection.Both ? [Strand.Forward, Strand.Reverse]
            : [query.Strands == StrandSelection.Forward ? Strand.Forward : Strand.Reverse];
        List<(Found Match, int Distance)> found =
        [
            .. from number in Enumerable.Range(1, records.Count)
               from pattern in query.Patterns
               where WildcardBruteForce.Positions(pattern.Text, query.Wildcard, false, false).Length > query.MaxDistance
               from strand in strands
               from match in InRecord(query, number, records[number - 1], pattern, strand)
               orderby number, match.Match.Start, match.Match.End
               select match,
        ];
        Dictionary<string, int> least = found.GroupBy(match => match.Match.PatternName).ToDictionary(all => all.Key, all => all.Min(match => match.Distance));
        return [.. found.Where(match => query.Report != MatchReport.Best || match.Distance == least[match.Match.PatternName])];
    }

    /// <summary>The errors that a match's Cigar spells, or -1 if it is no alignment of its pattern to its value.</summary>
    public static int Replay(ApproximateMatch match, bool caseSensitive, bool wildcard = false)
    {
        Func<Rune, bool>[] pattern = WildcardBruteForce.Positions(match.Pattern, wildcard, match.Strand is not null, caseSensitive);
        Rune[] value = RandomText.Runes(match.Value);
        int row = 0, column = 0, errors = 0;
        foreach (Match run in Regex.Matches(match.Cigar, @"\G([1-9]\d*)([=XID])"))
        {
            char operation = run.Groups[2].Value[0];
            for (int count = int.Parse(run.Groups[1].Value, System.Globalization.CultureInfo.InvariantCulture); count > 0; count--)
            {
                if (operation is '=' or 'X' && pattern[row](value[column]) != (operation == '='))
                {
                    return -1;
                }

                row += operation == 'D' ? 0 : 1;
                column += operation == 'I' ? 0 : 1;
                errors += operation == '=' ? 0 : 1;
            }
        }

        return row == pattern.Length && column == value.Length ? errors : -1;
    }

    /// <summary>The table's last row. An alignment may begin at any column if <paramref name="freeStart"/>.</summary>
    public static int[] LastRow(int rows, int columns, Func<int, int, bool> same, bool freeStart)
    {
        int[] row = [.. Enumerable.Range(0, columns + 1).Select(column => freeStart ? 0 : column)];
        for (int i = 0; i < rows; i++)
        {
            int corner = row[0]++;
            for (int j = 0; j < columns; j++)
            {
                (corner, row[j + 1]) = (row[j + 1], Math.Min(corner + (same(i, j) ? 0 : 1), Math.Min(row[j], row[j + 1]) + 1));
            }
        }

        return row;
    }

    private static IEnumerable<(Found Match, int Distance)> InRecord(ApproximateQuery query, int number, string record, Pattern pattern, Strand? strand)
    {
        Rune[] text = RandomText.Runes(query.Circular ? record + record + record : record);
        bool[][] same = Agreements(query, pattern.Text, text, strand);
        int turn = query.Circular ? text.Length / 3 : text.Length, origin = query.Circular ? turn : 0;
        foreach ((int start, int end, int distance) in query.Metric == DistanceMetric.Edit ? ByEdits(query, same) : ByChanges(query, same))
        {
            if (start >= origin && start < origin + turn && end - start <= turn)
            {
                int column = text[origin..start].Sum(letter => letter.Utf16SequenceLength) + 1;
                string value = RandomText.Join(text[start..end]);
                yield return (new Found(number, column, column + value.Length - 1, pattern.Name, strand, strand == Strand.Reverse ? ReverseComplement(value) : value), distance);
            }
        }
    }

    private static IEnumerable<(int Start, int End, int Distance)> ByChanges(ApproximateQuery query, bool[][] same) =>
        from start in Enumerable.Range(0, Math.Max(0, same[0].Length - same.Length + 1))
        let distance = Enumerable.Range(0, same.Length).Count(i => !same[i][start + i])
        where distance <= query.MaxDistance
        select (start, start + same.Length, distance);

    private static IEnumerable<(int Start, int End, int Distance)> ByEdits(ApproximateQuery query, bool[][] same)
    {
        int rows = same.Length;
        int[] least = LastRow(rows, same[0].Length, (i, j) => same[i][j], freeStart: true);
        foreach (int end in Enumerable.Range(1, least.Length - 1).Where(end => least[end] <= query.MaxDistance))
        {
            int distance = least[end];
            bool isLocus = distance == 0 || ((end + 1 == least.Length || least[end + 1] > distance) && least[..end].Last(other => other != distance) > distance);
            if (isLocus || query.Report == MatchReport.Every)
            {
                int[] ofLength = LastRow(rows, Math.Min(end, rows + distance), (i, j) => same[rows - 1 - i][end - 1 - j], freeStart: false);
                int length = Enumerable.Range(0, ofLength.Length).Where(n => ofLength[n] == distance).MinBy(n => (Math.Abs(n - rows), -n));
                yield return (end - length, end, distance);
            }
        }
    }

    /// <summary>For each position of the pattern, along the forward strand, which of the text's letters it accepts.</summary>
    public static bool[][] Agreements(ApproximateQuery query, string pattern, Rune[] text, Strand? strand)
    {
        IEnumerable<Func<Rune, bool>> positions = WildcardBruteForce.Positions(pattern, query.Wildcard, strand is not null, query.CaseSensitive);
        if (strand == Strand.Reverse)
        {
            positions = positions.Reverse();
            text = [.. RandomText.Runes(ReverseComplement(RandomText.Join(text))).AsEnumerable().Reverse()];
        }

        Rune[] distinct = [.. text.Distinct()];
        int[] numbers = [.. text.Select(letter => Array.IndexOf(distinct, letter))];
        return [.. positions.Select(accepts => distinct.Select(accepts).ToArray()).Select(answers => Array.ConvertAll(numbers, number => answers[number]))];
    }

    private static string ReverseComplement(string letters) => RandomText.Join(letters.EnumerateRunes().Reverse().Select(letter =>
        letter.IsAscii && "ACGTURYKMBVDHacgturykmbvdh".IndexOf((char)letter.Value) is >= 0 and int index ? new Rune("TGCAAYRMKVBHDtgcaayrmkvbhd"[index]) : letter));
}
