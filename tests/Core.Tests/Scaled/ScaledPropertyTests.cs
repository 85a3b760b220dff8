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
    /// <summary>
    /// Patterns' runs have up to 4 letters, so every bound is a multiple of 1/24. These steps meet each bound, and
    /// each gap between two.
    /// </summary>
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
            string letters = random.Pick<string>(seed % 3 == 0 ? ["AT", "ACGN"] : ["ab", "abc", "ⱥ😀b"]);
            string[] texts = Times(
                5, () => Runs(random, letters, random.Pick([1, 2, 3, 4, 9]), random.Pick([1, 2, 4])));
            string[] records = Times(3, () => string.Concat(Times(random.Next(5), StretchedPatternAndNoise)));
            var query = new ScaledQuery
            {
                Patterns = [.. texts.Select((text, i) => new Pattern($"p{i}", text))],
                Rounding = rounding,
                AllPositions = seed % 2 == 0,
            };
            List<Row> expected = BruteForce(query, options.Alphabet, records);
            List<Row> byPattern = [.. expected.OrderBy(row => row.Match.PatternName, StringComparer.Ordinal)];

            Assert.Equal(expected, Run(query, search => search.Scan([new StringSource(records)], options), scanned: 5));
            foreach (ScaledLayout layout in Enum.GetValues<ScaledLayout>())
            {
                var recipe = new ScaledRecipe(rounding, layout);
                using TextIndex built = IndexBuilder.Build(
                    recipe, [new StringSource(records)], options, false, new Execution(), new RecordingReporter());
                using var file = new TempFile(IndexUnderTest.Serialize(built));
                using TextIndex reopened = IndexUnderTest.Open(file.Path);
                foreach (TextIndex index in new[] { built, reopened })
                {
                    Assert.Equal(byPattern, Run(query, search => new IndexSearch(search, index).Run(), scanned: 0));
                }
            }

            string StretchedPatternAndNoise() =>
                Stretch(random.Pick(texts), random.Next(StepsPerUnit, 3 * StepsPerUnit), rounding)
                + Runs(random, letters, random.Next(3), 5);
        }
    }

    [Theory]
    [InlineData("b", false, 7_145)]
    [InlineData("é", true, 50_021)]
    public void Windows_of_one_long_record_agree_with_a_brute_force(string letter, bool allPositions, int blockSize)
    {
        string record = Runs(new Random(1), "aA" + letter, 20_000, 4)
            + new string('a', 30_000) + letter + new string('c', TextBlock.LargestPooledBuffer);
        var query = new ScaledQuery
        {
            Patterns = [new($"aa{letter}aaa{letter}"), new($"aa{letter}"), new("aaaaaaaaa")],
            Rounding = ScaleRounding.Floor,
            AllPositions = allPositions,
        };
        List<Row> expected = BruteForceByRuns(query, record);

        Assert.Equal(3, expected.DistinctBy(row => row.Match.PatternName).Count());
        foreach (int size in new[] { blockSize, 1 << 22 })
        {
            var options = new ReadOptions { BlockSize = size };
            Assert.Equal(expected, Run(query, search => search.Scan([new StringSource([record])], options), 3));
        }
    }

    [Theory]
    [InlineData(Alphabet.Dna, "AaTtUuNnR-")]
    [InlineData(Alphabet.Text, "AaTtUu@`[{")]
    public void Every_vector_width_finds_the_same_runs(Alphabet alphabet, string letters)
    {
        var random = new Random(2);
        string[] records = [.. Enumerable.Range(0, 40).Select(length => Runs(random, letters, 5 * length, 3))];
        Pattern[] patterns = [new("AT"), new("TTa"), new("atA"), new("t")];
        foreach (bool caseSensitive in new[] { false, true })
        {
            List<Found> Scan(VectorWidth width)
            {
                var query = new ScaledQuery { Patterns = patterns, CaseSensitive = caseSensitive };
                var execution = new Execution { Width = width };
                var search = new PatternSearch(query, OutputMode.Matches, execution, new RecordingReporter());
                var options = new ReadOptions { Alphabet = alphabet };
                return [.. search.Scan([new StringSource(records)], options).Select(Found.From)];
            }

            Assert.NotEmpty(Scan(VectorWidth.None));
            Assert.All(Enum.GetValues<VectorWidth>(), width => Assert.Equal(Scan(VectorWidth.None), Scan(width)));
        }
    }

    [Fact]
    public void A_pattern_of_many_runs_is_found_all_along_a_periodic_text()
    {
        string text = string.Concat(Enumerable.Repeat("aabb", 100_000));
        string half = string.Concat(Enumerable.Repeat("ab", 20_000));
        var query = new ScaledQuery { Patterns = [new("plain", half), new("odd", half + "aab" + half)] };
        var search = new PatternSearch(query, OutputMode.Count, new Execution(), new RecordingReporter());

        Assert.Empty(search.Scan([new StringSource([text])], new ReadOptions()));
        Assert.Equal([80_001, 0], search.Counts().Select(count => count.Count));
    }

    [Fact]
    public void Bounds_of_the_longest_runs_do_not_overflow()
    {
        ScaleRange scales = ScaleRange.All(ScaleRounding.Floor)
            .Exactly(int.MaxValue - 1, uint.MaxValue)
            .AtMost(int.MaxValue, uint.MaxValue);
        Assert.True(scales.IsEmpty);

        scales = ScaleRange.All(ScaleRounding.Nearest).Exactly(int.MaxValue, uint.MaxValue);
        Assert.Equal(uint.MaxValue, scales.Longest(int.MaxValue));
    }

    private static List<Row> Run(ScaledQuery query, Func<PatternSearch, IEnumerable<PatternMatch>> run, int scanned)
    {
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());
        List<Row> rows = [.. run(search).Cast<ScaledMatch>().Select(
            match => new Row(Found.From(match), match.FirstStart, StepsOf(match.MinScale), StepsOf(match.MaxScale)))];
        Assert.Equal(scanned, search.Counters.ToStatistics().ScannedPatterns);
        return rows;
    }

    private static int StepsOf(double scale) => (int)Math.Round(scale * StepsPerUnit);

    private static string[] Times(int count, Func<string> make) => [.. Enumerable.Range(0, count).Select(_ => make())];

    private static string Runs(Random random, string letters, int count, int longest)
    {
        Rune[] all = RandomText.Runes(letters);
        var text = new List<Rune>();
        int letter = random.Next(all.Length);
        for (int run = 0; run < count; run++)
        {
            letter = (letter + random.Next(1, all.Length)) % all.Length;
            text.AddRange(Enumerable.Repeat(all[letter], random.Next(1, longest + 1)));
        }

        return RandomText.Join(text);
    }

    private static List<(Rune Letter, int Start, int Length)> RunsOf(string text)
    {
        Rune[] letters = RandomText.Runes(text);
        var runs = new List<(Rune, int, int)>();
        int start = 0;
        for (int end = 1; end <= letters.Length; end++)
        {
            if (end == letters.Length || letters[end] != letters[start])
            {
                runs.Add((letters[start], start, end - start));
                start = end;
            }
        }

        return runs;
    }

    private static string Stretch(string pattern, int steps, ScaleRounding rounding)
    {
        int added = rounding switch
        {
            ScaleRounding.Floor => 0,
            ScaleRounding.Nearest => StepsPerUnit / 2,
            _ => StepsPerUnit - 1,
        };
        return RandomText.Join(RunsOf(pattern).SelectMany(
            run => Enumerable.Repeat(run.Letter, ((run.Length * steps) + added) / StepsPerUnit)));
    }

    /// <summary>Spells each pattern out at every scale, and looks for that string.</summary>
    private static List<Row> BruteForce(ScaledQuery query, Alphabet alphabet, string[] records)
    {
        var rows = new List<Row>();
        Strand?[] strands = alphabet == Alphabet.Dna ? [Strand.Forward, Strand.Reverse] : [null];
        foreach (Pattern pattern in query.Patterns.Where(pattern => !pattern.Text.Contains('N')))
        {
            foreach (Strand? strand in strands)
            {
                rows.AddRange(BruteForce(query, pattern, strand, records));
            }
        }

        return InOutputOrder(rows);
    }

    private static IEnumerable<Row> BruteForce(ScaledQuery query, Pattern pattern, Strand? strand, string[] records)
    {
        string Oriented(string text) => strand == Strand.Reverse ? Nucleotides.ReverseComplement(text) : text;
        int longestRecord = records.Max(record => record.Length);
        List<(int Steps, string Text)> spellings =
        [
            .. Enumerable.Range(StepsPerUnit, (59 * StepsPerUnit) + 1)
                .Select(steps => (Steps: steps, Text: Oriented(Stretch(pattern.Text, steps, query.Rounding))))
                .TakeWhile(spelling => spelling.Text.Length <= longestRecord),
        ];
        char[] firstLetter = Rune.GetRuneAt(Oriented(pattern.Text), 0).ToString().ToCharArray();
        for (int number = 1; number <= records.Length; number++)
        {
            string text = records[number - 1];
            var fits = new List<(int Start, int Steps, int Length)>();
            foreach ((int steps, string sought) in spellings)
            {
                int start = text.IndexOf(sought, StringComparison.Ordinal);
                while (start >= 0)
                {
                    fits.Add((start, steps, sought.Length));
                    start = text.IndexOf(sought, start + 1, StringComparison.Ordinal);
                }
            }

            // Fits that start in one run have the same text left after that run.
            foreach (var run in fits.GroupBy(fit => text[fit.Start..].TrimStart(firstLetter).Length))
            {
                // A bound that does not itself fit is one step outside those that do.
                int least = run.Min(fit => fit.Steps) / 2 * 2;
                int greatest = (run.Max(fit => fit.Steps) + 1) / 2 * 2;
                var starts = run.GroupBy(fit => fit.Start).OrderBy(start => start.Key);
                foreach (var start in starts.TakeLast(query.AllPositions ? int.MaxValue : 1))
                {
                    int length = start.Min(fit => fit.Length);
                    string value = Oriented(text.Substring(start.Key, length));
                    var found = new Found(number, start.Key + 1, start.Key + length, pattern.Name, strand, value);
                    yield return new Row(found, run.Min(fit => fit.Start) + 1, least, greatest);
                }
            }
        }
    }

    /// <summary>
    /// For a record too long to search at every scale: lays each pattern on each run, and tries the scales there.
    /// It rounds down and ignores case. Letters are one UTF-16 unit, and the lengths of a pattern's runs divide 18.
    /// </summary>
    private static List<Row> BruteForceByRuns(ScaledQuery query, string record)
    {
        const int Unit = 18;
        var rows = new List<Row>();
        var textRuns = RunsOf(record.ToLowerInvariant());
        foreach (Pattern pattern in query.Patterns)
        {
            var runs = RunsOf(pattern.Text);
            for (int first = 0; first + runs.Count <= textRuns.Count; first++)
            {
                var covered = textRuns.GetRange(first, runs.Count);
                if (!covered.Select(run => run.Letter).SequenceEqual(runs.Select(run => run.Letter)))
                {
                    continue;
                }

                var scales = new List<int>();
                var shortestAt = new SortedDictionary<int, int>();
                for (int scale = Unit; runs[0].Length * scale / Unit <= covered[0].Length; scale++)
                {
                    int[] lengths = [.. runs.Select(run => run.Length * scale / Unit)];
                    bool innerRunsFit = lengths.Zip(covered).Skip(1).SkipLast(1)
                        .All(pair => pair.First == pair.Second.Length);
                    if (!innerRunsFit || lengths[^1] > covered[^1].Length)
                    {
                        continue;
                    }

                    // A single run may lie anywhere in the text's, and scale 1 already gives all those starts.
                    int lastStart = covered[0].Start + covered[0].Length - lengths[0];
                    int firstStart = runs.Count == 1 && scale == Unit ? covered[0].Start : lastStart;
                    for (int start = firstStart; start <= lastStart; start++)
                    {
                        shortestAt.TryAdd(start, lengths.Sum());
                    }

                    scales.Add(scale);
                }

                long firstOfAll = shortestAt.Keys.FirstOrDefault() + 1;
                foreach ((int start, int length) in shortestAt.TakeLast(query.AllPositions ? int.MaxValue : 1))
                {
                    string value = record.Substring(start, length);
                    var found = new Found(1, start + 1, start + length, pattern.Name, null, value);
                    int least = StepsOf((double)scales[0] / Unit);
                    rows.Add(new Row(found, firstOfAll, least, StepsOf((scales[^1] + 1.0) / Unit)));
                }
            }
        }

        return InOutputOrder(rows);
    }

    private static List<Row> InOutputOrder(List<Row> rows) =>
        [.. rows.OrderBy(row => (row.Match.RecordNumber, row.Match.Start, row.Match.End))];

    private sealed record Row(Found Match, long FirstStart, int MinSteps, int MaxSteps);
}
