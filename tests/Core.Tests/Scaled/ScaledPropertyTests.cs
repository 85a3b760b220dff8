using System.Text;
using StringIndex.Indexes;
using StringIndex.Indexes.Scaled;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Tests.Indexes;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Scaled;

public class ScaledPropertyTests
{
    /// <summary>Patterns' runs have up to 4 letters, so every bound is a multiple of 1/24, and these steps meet each and each gap.</summary>
    private const int StepsPerUnit = 48;

    public static TheoryData<ScaleRounding> Roundings => [.. Enum.GetValues<ScaleRounding>()];

    [Theory]
    [MemberData(nameof(Roundings))]
    public void All_three_engines_agree_with_a_brute_force_over_scales(ScaleRounding rounding)
    {
        for (int seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            var options = new ReadOptions { Alphabet = seed % 3 == 0 ? Alphabet.Dna : Alphabet.Text };
            string letters = options.Alphabet == Alphabet.Dna ? random.Pick(["AT", "ACGN"]) : random.Pick(["ab", "abc", "ⱥ😀b"]);
            string[] texts = [.. Enumerable.Range(0, 5).Select(_ => Runs(random, letters, random.Pick([1, 2, 3, 4, 9]), random.Pick([1, 2, 4])))];
            string[] records = [.. Enumerable.Range(0, 3).Select(_ => string.Concat(Enumerable.Range(0, random.Next(5)).Select(
                _ => Stretch(random.Pick(texts), random.Next(StepsPerUnit, 3 * StepsPerUnit), rounding) + Runs(random, letters, random.Next(3), 5))))];
            var query = new ScaledQuery { Patterns = [.. texts.Select((text, i) => new Pattern($"p{i}", text))], Rounding = rounding, AllPositions = seed % 2 == 0 };
            List<Row> expected = BruteForce(query, options.Alphabet, records);

            Assert.Equal(expected, Run(query, search => search.Scan([new StringSource(records)], options), scanned: 5));
            foreach (ScaledLayout layout in Enum.GetValues<ScaledLayout>())
            {
                using TextIndex built = IndexBuilder.Build(new ScaledRecipe(rounding, layout), [new StringSource(records)], options, false, new Execution(), new RecordingReporter());
                using var file = new TempFile(IndexUnderTest.Serialize(built));
                using TextIndex reopened = IndexUnderTest.Open(file.Path);
                Assert.All([built, reopened], index => Assert.Equal(
                    expected.OrderBy(row => row.Match.PatternName, StringComparer.Ordinal), Run(query, search => new IndexSearch(search, index).Run(), scanned: 0)));
            }
        }
    }

    [Theory]
    [InlineData("b", false)]
    [InlineData("é", true)]
    public void Windows_of_one_long_record_give_the_answer_of_the_whole(string letter, bool allPositions)
    {
        var random = new Random(1);
        string[] records = [Runs(random, "aA" + letter, 20_000, 4) + new string('a', 30_000) + letter + new string('c', TextBlock.LargestPooledBuffer)];
        var query = new ScaledQuery { Patterns = [new($"aa{letter}aaa{letter}"), new($"aa{letter}"), new("aaaaaaaaa")], AllPositions = allPositions };
        List<Row> Scan(int blockSize) => Run(query, search => search.Scan([new StringSource(records)], new ReadOptions { BlockSize = blockSize }), scanned: 3);

        Assert.Equal(Scan(1 << 22), Scan(50_021 / (allPositions ? 1 : 7)));
    }

    [Theory]
    [InlineData(Alphabet.Dna, "AaTtUuNnR-")]
    [InlineData(Alphabet.Text, "AaTtUu@`[{")]
    public void Every_vector_width_finds_the_same_runs(Alphabet alphabet, string letters)
    {
        var random = new Random(2);
        string[] records = [.. Enumerable.Range(0, 40).Select(length => Runs(random, letters, 5 * length, 3))];
        foreach (bool caseSensitive in new[] { false, true })
        {
            var query = new ScaledQuery { Patterns = [new("AT"), new("TTa"), new("atA"), new("t")], CaseSensitive = caseSensitive };
            List<Found> Scan(VectorWidth width) => [.. new PatternSearch(query, OutputMode.Matches, new Execution { Width = width }, new RecordingReporter())
                .Scan([new StringSource(records)], new ReadOptions { Alphabet = alphabet }).Select(Found.From)];

            Assert.NotEmpty(Scan(VectorWidth.None));
            Assert.All(Enum.GetValues<VectorWidth>(), width => Assert.Equal(Scan(VectorWidth.None), Scan(width)));
        }
    }

    [Fact]
    public void A_pattern_of_many_runs_is_found_all_along_a_periodic_text()
    {
        string half = string.Concat(Enumerable.Repeat("ab", 20_000));
        var query = new ScaledQuery { Patterns = [new("plain", half), new("odd", half + "aab" + half)] };
        var search = new PatternSearch(query, OutputMode.Count, new Execution(), new RecordingReporter());

        Assert.Empty(search.Scan([new StringSource([string.Concat(Enumerable.Repeat("aabb", 100_000))])], new ReadOptions()));
        Assert.Equal([80_001, 0], search.Counts().Select(count => count.Count));
    }

    [Fact]
    public void Bounds_of_the_longest_runs_do_not_overflow()
    {
        ScaleRange scales = ScaleRange.All(ScaleRounding.Floor).Exactly(int.MaxValue - 1, uint.MaxValue).AtMost(int.MaxValue, uint.MaxValue);
        Assert.True(scales.IsEmpty);
        Assert.Equal(uint.MaxValue, ScaleRange.All(ScaleRounding.Nearest).Exactly(int.MaxValue, uint.MaxValue).Longest(int.MaxValue));
    }

    private static List<Row> Run(ScaledQuery query, Func<PatternSearch, IEnumerable<PatternMatch>> run, int scanned)
    {
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());
        List<Row> rows = [.. run(search).Cast<ScaledMatch>().Select(
            match => new Row(Found.From(match), match.FirstStart, (int)Math.Round(match.MinScale * StepsPerUnit), (int)Math.Round(match.MaxScale * StepsPerUnit)))];
        Assert.Equal(scanned, search.Counters.ToStatistics().ScannedPatterns);
        return rows;
    }

    private static string Runs(Random random, string letters, int count, int longest)
    {
        Rune[] all = RandomText.Runes(letters);
        int letter = random.Next(all.Length);
        return RandomText.Join(Enumerable.Range(0, count).SelectMany(_ => Enumerable.Repeat(all[(letter += random.Next(1, all.Length)) % all.Length], random.Next(1, longest + 1))));
    }

    private static string Stretch(string pattern, int steps, ScaleRounding rounding)
    {
        Rune[] letters = RandomText.Runes(pattern);
        int[] starts = [.. Enumerable.Range(0, letters.Length + 1).Where(i => i == 0 || i == letters.Length || letters[i] != letters[i - 1])];
        int added = rounding switch { ScaleRounding.Floor => 0, ScaleRounding.Nearest => StepsPerUnit / 2, _ => StepsPerUnit - 1 };
        return RandomText.Join(starts.Zip(starts[1..]).SelectMany(run => Enumerable.Repeat(letters[run.First], (((run.Second - run.First) * steps) + added) / StepsPerUnit)));
    }

    private static List<Row> BruteForce(ScaledQuery query, Alphabet alphabet, string[] records)
    {
        var rows = new List<Row>();
        Strand?[] strands = alphabet == Alphabet.Dna ? [Strand.Forward, Strand.Reverse] : [null];
        foreach ((Pattern pattern, Strand? strand) in query.Patterns.Where(pattern => !pattern.Text.Contains('N')).SelectMany(pattern => strands.Select(strand => (pattern, strand))))
        {
            string Oriented(string text) => strand == Strand.Reverse ? Nucleotides.ReverseComplement(text) : text;
            var scaled = new List<string>();
            for (int number = 1; number <= records.Length; number++)
            {
                string text = records[number - 1];
                var fits = new List<(int Start, int Steps, int Length)>();
                for (int steps = StepsPerUnit; ; steps++)
                {
                    scaled.AddRange(scaled.Count == steps - StepsPerUnit ? [Oriented(Stretch(pattern.Text, steps, query.Rounding))] : []);
                    string sought = scaled[steps - StepsPerUnit];
                    if (sought.Length > text.Length || steps > 60 * StepsPerUnit)
                    {
                        break;
                    }

                    for (int start = 0; (start = text.IndexOf(sought, start, StringComparison.Ordinal)) >= 0; start++)
                    {
                        fits.Add((start, steps, sought.Length));
                    }
                }

                string first = Rune.GetRuneAt(Oriented(pattern.Text), 0).ToString();
                foreach (var run in fits.GroupBy(fit => text.Length - text[fit.Start..].TrimStart(first.ToCharArray()).Length))
                {
                    // A bound that does not itself fit is one step outside those that do.
                    (int least, int greatest) = (run.Min(fit => fit.Steps), run.Max(fit => fit.Steps));
                    foreach (var start in run.GroupBy(fit => fit.Start).OrderBy(start => start.Key).TakeLast(query.AllPositions ? int.MaxValue : 1))
                    {
                        int length = start.Min(fit => fit.Length);
                        var found = new Found(number, start.Key + 1, start.Key + length, pattern.Name, strand, Oriented(text.Substring(start.Key, length)));
                        rows.Add(new Row(found, run.Min(fit => fit.Start) + 1, least / 2 * 2, (greatest + 1) / 2 * 2));
                    }
                }
            }
        }

        return [.. rows.OrderBy(row => (row.Match.RecordNumber, row.Match.Start, row.Match.End))];
    }

    private sealed record Row(Found Match, long FirstStart, int MinSteps, int MaxSteps);
}
