using System.Text;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Indexes;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Searching;

/// <summary>Patterns with wildcards have the brute force's answer, by scanning and through each index.</summary>
public class WildcardTests
{
    private static readonly Lazy<Problem[]> Problems =
        new(() => [.. Enumerable.Range(0, 360).AsParallel().AsOrdered().Select(Problem.Create)]);

    public static TheoryData<string> Indexes => IndexUnderTest.Names;

    [Fact]
    public void Scanning_agrees_with_brute_force()
    {
        var engines = new HashSet<string>();
        foreach (Problem problem in Problems.Value)
        {
            PatternSearch search = problem.NewSearch();
            problem.Check(problem.Expected, search.Scan([new StringSource(problem.Records)], problem.Options));
            engines.Add(search.Counters.Engine);
        }

        Assert.True(Problems.Value.Count(problem => problem.Expected.Count > 0) > Problems.Value.Length / 2);
        Assert.All(
            ["SpacedSeeds", "Teddy", "GramFilter", "MyersLanes", "MismatchCounts", "Pieces"],
            engine => Assert.Contains(engines, used => used.Contains(engine, StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(Indexes))]
    public void An_index_agrees_with_brute_force(string name)
    {
        foreach (Problem problem in Problems.Value.Take(120))
        {
            using TextIndex index = IndexUnderTest.Named(name)
                .Build(new StringSource(problem.Records), problem.Options, problem.Query.CaseSensitive);
            problem.Check(
                [.. problem.Expected.OrderBy(found => found.Match.PatternName, StringComparer.Ordinal)],
                new IndexSearch(problem.NewSearch(), index) { HitLimit = 256 }.Run());
        }
    }

    private sealed record Problem(
        int Seed, string[] Records, PatternQuery Query, ReadOptions Options, Execution Execution)
    {
        public List<(Found Match, int Distance)> Expected { get; } = Query is ApproximateQuery approximate
            ? ApproximateBruteForce.Find(approximate, Options.Alphabet, Records)
            : [.. ExactBruteForce.Find((ExactQuery)Query, Options.Alphabet, Records).Select(match => (match, 0))];

        public static Problem Create(int seed)
        {
            var random = new Random(seed);
            Alphabet alphabet = random.Pick([Alphabet.Dna, Alphabet.Text, Alphabet.Text, Alphabet.Protein]);
            string letters = alphabet switch
            {
                Alphabet.Dna => random.Pick(RandomText.DnaAlphabets),
                Alphabet.Protein => "ACDEFGHIKLMNPQRSTVWYacd*",
                _ => random.Pick([.. RandomText.TextAlphabets, "ab ?*[]^-`\uFFFD"]),
            };
            string Record(int i) => random.Repetitive(letters, i == 0 ? 200 : random.Pick([0, 1, 7, 30]));
            string[] records = [.. Enumerable.Range(0, random.Next(1, 5)).Select(Record)];
            int distance = seed % 2 == 0 ? 0 : random.Next(4);
            int count = seed % 12 == 0 ? 60 : random.Next(1, 5);
            Pattern NewPattern(int number)
            {
                string piece = random.PieceOf(records[0], distance + random.Pick([1, 3, 6, 12, 25, 80]));
                return new Pattern($"{number:D2}", WithWildcards(random, piece, letters, alphabet));
            }

            Pattern[] patterns = [.. Enumerable.Range(0, count).Select(NewPattern)];
            var options = new ReadOptions { Alphabet = alphabet, BlockSize = random.Pick([16, 100, 4096]) };
            var execution = new Execution { Width = random.Pick(Enum.GetValues<VectorWidth>()) };
            PatternQuery query = seed % 2 == 0 ? Exact(random, patterns) : Approximate(random, patterns, distance);
            return new Problem(seed, records, query, options, execution);
        }

        public PatternSearch NewSearch() => new(Query, OutputMode.Matches, Execution, new RecordingReporter());

        public void Check(List<(Found Match, int Distance)> expected, IEnumerable<PatternMatch> matches)
        {
            List<PatternMatch> found = [.. matches];
            Assert.True(
                expected.SequenceEqual(found.Select(match => (Found.From(match), match.Errors))),
                $"Seed {Seed}: {expected.Count} expected, {found.Count} found.");
            foreach (ApproximateMatch match in found.OfType<ApproximateMatch>().Take(10))
            {
                Assert.Equal(match.Distance, ApproximateBruteForce.Replay(match, Query.CaseSensitive, wildcard: true));
            }
        }

        private static ExactQuery Exact(Random random, Pattern[] patterns) => new()
        {
            Patterns = patterns,
            Wildcard = true,
            CaseSensitive = random.Next(3) == 0,
            Circular = random.Next(8) == 0,
            WholeWord = random.Next(6) == 0,
            Algorithm = random.Next(5) == 0 ? random.Pick(Enum.GetValues<ExactAlgorithm>()) : ExactAlgorithm.Auto,
        };

        private static ApproximateQuery Approximate(Random random, Pattern[] patterns, int distance) => new()
        {
            Patterns = patterns,
            Wildcard = true,
            CaseSensitive = random.Next(3) == 0,
            Circular = random.Next(8) == 0,
            MaxDistance = distance,
            Metric = random.Pick(Enum.GetValues<DistanceMetric>()),
            Report = random.Pick([MatchReport.Locus, MatchReport.Every]),
            ForcedFilter = random.Pick(Enum.GetValues<FilterKind>()),
        };

        /// <summary>Most classes hold the letter that they replace, so that the pattern still occurs.</summary>
        private static string WithWildcards(Random random, string piece, string letters, Alphabet alphabet)
        {
            string Escaped(Rune letter) => "?*[]^-`".Contains(letter.ToString(), StringComparison.Ordinal)
                ? $"`{letter}"
                : letter.ToString();
            string Other() => Escaped(random.Pick(RandomText.Runes(alphabet == Alphabet.Dna ? "ACGTacgtRy" : letters)));
            string RangeAround(Rune letter) => alphabet == Alphabet.Text
                ? $"`{letter}-`{new Rune(letter.Value + random.Next(40))}"
                : random.Pick(["A-G", "c-t", "A-t"]);

            int rarity = random.Pick([4, 8, 30, 100]);
            return string.Concat(RandomText.Runes(piece).Select(letter => random.Next(rarity) switch
            {
                0 => "?",
                1 => $"[{Other()}{Escaped(letter)}]",
                2 => $"[^{Other()}]",
                3 => $"[{RangeAround(letter)}{Escaped(letter)}]",
                _ => Escaped(letter),
            }));
        }
    }
}
