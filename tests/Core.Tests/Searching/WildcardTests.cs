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
    private const int FirstNarrowed = 1000;

    private static readonly Lazy<Problem[]> Problems =
        new(() => [.. Enumerable.Range(0, 360).AsParallel().AsOrdered().Select(Problem.Create)]);

    private static readonly Lazy<Problem[]> Narrowed =
        new(() => [.. Enumerable.Range(0, 120).AsParallel().AsOrdered().Select(Problem.CreateNarrowed)]);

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

    [Fact]
    public void Words_anchors_PAMs_and_distinct_matches_hold_for_classes()
    {
        foreach (Problem problem in Narrowed.Value)
        {
            foreach (FilterKind filter in Enum.GetValues<FilterKind>())
            {
                ((ApproximateQuery)problem.Query).ForcedFilter = filter;
                PatternSearch search = problem.NewSearch();
                problem.Check(problem.Expected, search.Scan([new StringSource(problem.Records)], problem.Options));
            }
        }

        Assert.True(Narrowed.Value.Count(problem => problem.Expected.Count > 0) > Narrowed.Value.Length / 2);
    }

    [Theory]
    [MemberData(nameof(Indexes))]
    public void An_index_agrees_with_brute_force(string name)
    {
        foreach (Problem problem in Problems.Value.Take(80).Concat(Narrowed.Value.Take(60)))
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
        public List<(Found Match, int Distance)> Expected { get; } = Query switch
        {
            ApproximateQuery query when Seed >= FirstNarrowed =>
                NarrowedBruteForce.Find(query, Options.Alphabet, Records),
            ApproximateQuery query => ApproximateBruteForce.Find(query, Options.Alphabet, Records),
            _ => [.. ExactBruteForce.Find((ExactQuery)Query, Options.Alphabet, Records).Select(match => (match, 0))],
        };

        public static Problem CreateNarrowed(int number)
        {
            var random = new Random(FirstNarrowed + number);
            bool hasPam = number % 4 == 0;
            Alphabet alphabet = hasPam || random.Next(4) == 0 ? Alphabet.Dna : Alphabet.Text;
            string letters = alphabet == Alphabet.Dna ? "ACGTacgt" : random.Pick(["abcA-", "aéÉ𐐀."]);
            string[] words = [random.Letters(letters, 5), random.Letters(letters, 9), random.Letters(letters, 24)];
            string Word(int _) => random.Mutate(random.Pick(words), letters, random.Next(3));
            string Record(int count) => string.Join(hasPam ? "AGG" : " ", Enumerable.Range(0, count).Select(Word));
            Pattern AsPattern(string word, int i) => new($"{i}", WithWildcards(random, word, letters, alphabet));
            var query = new ApproximateQuery
            {
                Patterns = [.. words.Select(AsPattern)],
                Wildcard = true,
                CaseSensitive = random.Next(4) == 0,
                MaxDistance = random.Next(3),
                Metric = random.Next(4) == 0 ? DistanceMetric.Hamming : DistanceMetric.Edit,
                Pam = hasPam ? new Pam("NRG", (PamSide)random.Next(2)) : null,
                Anchor = number % 4 == 1 ? (MatchAnchor)random.Next(1, 4) : MatchAnchor.None,
                WholeWord = number % 4 == 2 || number % 8 == 1,
                Distinct = number % 4 == 3 || random.Next(3) == 0,
            };
            string[] records = [Record(1), Record(1), Record(2), Record(4)];
            return new Problem(FirstNarrowed + number, records, query, new() { Alphabet = alphabet }, new Execution());
        }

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
            foreach (ApproximateMatch match in found.OfType<ApproximateMatch>().Where(HasNoPam).Take(10))
            {
                Assert.Equal(match.Distance, ApproximateBruteForce.Replay(match, Query.CaseSensitive, wildcard: true));
            }
        }

        private static bool HasNoPam(ApproximateMatch match) => match.PatternWithPam is null;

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
