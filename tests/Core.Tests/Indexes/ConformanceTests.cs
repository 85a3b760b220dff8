using System.Globalization;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes;

/// <summary>A query has the brute force's answer by scanning, through each index, and through each reopened.</summary>
public class ConformanceTests
{
    private const int Seeds = 240;

    /// <summary>Made once, since the brute forces take longer than the indexes.</summary>
    private static readonly Lazy<Problem[]> Problems =
        new(() => [.. Enumerable.Range(0, Seeds).AsParallel().AsOrdered().Select(Problem.Create)]);

    public static TheoryData<string> Indexes => IndexUnderTest.Names;

    [Fact]
    public void Every_kind_has_joined() =>
        Assert.Empty(IndexKinds.Openers.Keys.Except(IndexUnderTest.All.Select(index => index.Recipe.Kind)));

    [Fact]
    public void Scanning_agrees_with_brute_force()
    {
        foreach (Problem problem in Problems.Value)
        {
            problem.Check(problem.Expected, search => search.Scan([problem.Source], problem.Options));
        }
    }

    [Theory]
    [MemberData(nameof(Indexes))]
    public void An_index_agrees_with_brute_force_before_and_after_saving(string name)
    {
        IndexUnderTest tested = IndexUnderTest.Named(name);
        foreach (Problem problem in Problems.Value)
        {
            PatternQuery query = problem.Query;
            using TextIndex built =
                tested.Build(problem.Source, problem.Options, query.CaseSensitive, problem.Execution);
            using var file = new TempFile(IndexUnderTest.Serialize(built));
            using TextIndex reopened = IndexUnderTest.Open(file.Path);
            int NumberOf(Found match) => Array.FindIndex(query.Patterns, pattern => pattern.Name == match.PatternName);
            List<(Found, int)> expected = [.. problem.Expected.OrderBy(found => NumberOf(found.Match))];
            foreach ((TextIndex index, int hitLimit) in new[] { (built, 1 << 20), (reopened, 256), (built, 1) })
            {
                SearchStatistics statistics =
                    problem.Check(expected, search => new IndexSearch(search, index) { HitLimit = hitLimit }.Run());
                int unclaimed =
                    query.Patterns.Count(pattern => query.Circular || !tested.Claims(problem.QuestionOf(pattern)));
                Assert.True(
                    statistics.ScannedPatterns <= unclaimed,
                    $"Seed {problem.Seed}: {statistics.ScannedPatterns} patterns were scanned; {unclaimed} may be.");
            }
        }
    }

    private sealed record Problem(
        int Seed, string[] Records, PatternQuery Query, ReadOptions Options, Execution Execution)
    {
        public List<(Found Match, int Distance)> Expected { get; } = Query is ApproximateQuery approximate
            ? ApproximateBruteForce.Find(approximate, Options.Alphabet, Records)
            : [.. ExactBruteForce.Find((ExactQuery)Query, Options.Alphabet, Records).Select(match => (match, 0))];

        public TextSource Source => Seed % 5 < 3
            ? new StringSource(Records)
            : new RecordSource([.. Records.Select((record, i) =>
                Sequences.Named((i + 1).ToString(CultureInfo.InvariantCulture), record))]);

        public static Problem Create(int seed)
        {
            var random = new Random(seed);
            Alphabet alphabet = random.Pick(
                [Alphabet.Dna, Alphabet.Dna, Alphabet.Dna, Alphabet.Text, Alphabet.Text, Alphabet.Protein]);
            string letters = alphabet switch
            {
                Alphabet.Dna => random.Pick([.. RandomText.DnaAlphabets, "ACGT", "ACGTACGTé😀S-"]),
                Alphabet.Protein => "ACDEFGHIKLMNPQRSTVWYacd*",
                _ => random.Pick([.. RandomText.TextAlphabets, RandomText.TextAlphabets[^1]]),
            };
            int longest = seed % 16 == 0 ? 2100 : letters.Length > 200 ? 400 : 150;
            string Record(int i) => random.Repetitive(letters, i == 1 ? longest : random.Pick([0, 1, 7, 64]));
            string[] records = [.. Enumerable.Range(0, random.Next(1, 5)).Select(Record)];
            ApproximateQuery query = RandomApproximateQuery.Create(random, alphabet, letters, records);
            return new Problem(
                seed,
                records,
                seed % 3 == 0 ? ExactQueryLike(query, random, alphabet, records) : query,
                new ReadOptions { Alphabet = alphabet, BlockSize = random.Pick([16, 100, 4096]) },
                new Execution { Width = random.Pick(Enum.GetValues<VectorWidth>()), Threads = random.Pick([1, 3]) });
        }

        public Question QuestionOf(Pattern pattern)
        {
            (JobKind kind, int distance) = Query is ApproximateQuery { MaxDistance: > 0 } query
                ? (query.Metric == DistanceMetric.Edit ? JobKind.Edit : JobKind.Hamming, query.MaxDistance)
                : (JobKind.Exact, 0);
            bool isAmbiguous =
                Options.Alphabet == Alphabet.Dna && pattern.Text.Any(letter => Nucleotides.TextSet(letter) == 0);
            return new Question(kind, distance, RandomText.Runes(pattern.Text).Length, isAmbiguous);
        }

        /// <summary>Checks the matches, their lines, the counts and the Boolean.</summary>
        public SearchStatistics Check(
            List<(Found Match, int Distance)> expected, Func<PatternSearch, IEnumerable<PatternMatch>> run)
        {
            PatternSearch Start(OutputMode mode) => new(Query, mode, Execution, new RecordingReporter());
            PatternSearch search = Start(OutputMode.Matches);
            PatternSearch count = Start(OutputMode.Count);
            PatternSearch quiet = Start(OutputMode.Quiet);

            List<PatternMatch> found = [.. run(search), .. search.BestMatches()];
            Assert.True(
                expected.SequenceEqual(
                    found.Select(match => (Found.From(match), (match as ApproximateMatch)?.Distance ?? 0))),
                $"Seed {Seed}: {expected.Count} expected, {found.Count} found.");
            Assert.True(
                found.All(match => match.Line == (match.LineNumber is { } line ? Records[line - 1] : null)),
                $"Seed {Seed}: a line is wrong.");

            Assert.Empty(run(count).Concat(run(quiet)));
            ILookup<string, (Found, int)> byPattern = expected.ToLookup(entry => entry.Match.PatternName);
            IEnumerable<long> counts = Query.Patterns.Select(pattern => byPattern[pattern.Name].LongCount());
            Assert.True(
                counts.SequenceEqual(count.Counts().Select(entry => entry.Count)), $"Seed {Seed}: a count is wrong.");
            Assert.Equal(expected.Count > 0, Assert.Single(quiet.Output.Finish()));
            return search.Counters.ToStatistics();
        }

        private static ExactQuery ExactQueryLike(
            ApproximateQuery query, Random random, Alphabet alphabet, string[] records)
        {
            IEnumerable<Pattern> pieces = Enumerable.Range(0, random.Pick([1, 8, 30]))
                .Select(i => new Pattern(
                    $"piece{i}", random.PieceOf(random.Pick(records), random.Pick([1, 2, 5, 12, 33, 70]))))
                .Where(piece => piece.Text.Length > 0)
                .Where(piece => alphabet != Alphabet.Dna || piece.Text.All(code => Nucleotides.PatternSet(code) != 0));
            return new ExactQuery
            {
                Patterns = [.. query.Patterns, .. pieces],
                CaseSensitive = query.CaseSensitive,
                Strands = query.Strands,
                Circular = query.Circular,
                WholeWord = random.Next(4) == 0,
            };
        }
    }
}
