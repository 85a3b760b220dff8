using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Indexes;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Approximate;

/// <summary>Whole words, anchors, PAMs and distinct matches have the brute force's answer on every route.</summary>
public class NarrowingTests
{
    private const int Seeds = 400;

    private static readonly Lazy<Problem[]> Problems =
        new(() => [.. Enumerable.Range(0, Seeds).Select(Problem.Create)]);

    public static TheoryData<string> Indexes => IndexUnderTest.Names;

    [Fact]
    public void Every_filter_agrees_with_brute_force_in_any_window()
    {
        var engines = new HashSet<string>();
        foreach (Problem problem in Problems.Value)
        {
            var random = new Random(problem.Seed);
            foreach (FilterKind filter in Enum.GetValues<FilterKind>())
            {
                (problem.Query.ForcedFilter, problem.Query.ProposalLimit) = (filter, random.Pick([16, 1 << 18]));
                PatternSearch search = problem.Start(problem.Query, random.Pick(Enum.GetValues<VectorWidth>()));
                ReadOptions options = problem.Options with { BlockSize = random.Pick([16, 4096]) };
                problem.Check(search, search.Scan([new StringSource(problem.Records)], options));
                engines.UnionWith(search.Counters.Engine.Split('+'));
            }
        }

        Assert.Superset(Enum.GetNames<FilterKind>().ToHashSet(), engines);
        Assert.True(Problems.Value.Count(problem => problem.Expected.Count > 0) > Seeds / 2);
    }

    [Fact]
    public void The_answer_does_not_depend_on_where_a_sequence_is_cut()
    {
        foreach (Problem problem in Problems.Value.Where(problem => !problem.Records.Any(HasNoSequenceForm)))
        {
            using var file = new TempFile(string.Concat(problem.Records.Select(
                (record, i) => string.Create(CultureInfo.InvariantCulture, $">{i + 1}\n{record}\n"))));
            ReadOptions options =
                problem.Options with { Format = InputFormat.Fasta, BlockSize = 1 + (problem.Seed % 50) };
            foreach (PatternQuery query in problem.Queries)
            {
                PatternSearch search = problem.Start(query);
                problem.Check(search, search.Scan([new FileSource(file.Path)], options));
            }
        }
    }

    [Fact]
    public void A_scanner_gives_the_same_hits_in_windows_of_a_few_letters()
    {
        foreach (Problem problem in Problems.Value.Where(problem => !problem.Query.Circular))
        {
            PatternSearch search = problem.Start(problem.Query);
            PatternSet patterns = search.Catalog.For(problem.Options.Alphabet, search.Reporter);
            IScanner scanner = problem.Query.CreateScanner(patterns, search.Execution, search.Counters);
            TextBlock block = new StringSource(problem.Records).ReadBlock(0, problem.Records.Length, problem.Options);
            using var whole = new HitBuffer();
            using var inWindows = new HitBuffer();
            scanner.Scan(block, 0, block.Length, whole);
            for (int from = 0; from < block.Length; from = block.NextBorder(from + 3, block.Length))
            {
                scanner.Scan(block, from, block.NextBorder(from + 3, block.Length), inWindows);
            }

            Assert.Equal(whole.Hits.ToArray().Order(), inWindows.Hits.ToArray().Order());
        }
    }

    [Theory]
    [MemberData(nameof(Indexes))]
    public void An_index_agrees_with_brute_force(string name)
    {
        foreach (Problem problem in Problems.Value.Take(Seeds / 2))
        {
            var source = new StringSource(problem.Records);
            using TextIndex index =
                IndexUnderTest.Named(name).Build(source, problem.Options, problem.Query.CaseSensitive);
            foreach (PatternQuery query in problem.Queries)
            {
                PatternSearch search = problem.Start(query);
                problem.Check(search, new IndexSearch(search, index).Run(), isByPattern: true);

                var count = new PatternSearch(query, OutputMode.Count, new Execution(), new RecordingReporter());
                Assert.Empty(new IndexSearch(count, index).Run());
                Assert.Equal(problem.Expected.Count, count.Counts().Sum(each => each.Count));
            }
        }
    }

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void More_sites_than_a_vector_has_bits_take_several_rounds(int bits)
    {
        var random = new Random(1);
        string[] records = [.. Enumerable.Range(0, 1100).Select(_ => random.Letters("ACGT", random.Next(3, 9)))];
        Pattern[] patterns = [new("ACGTA"), new("GGC")];
        ApproximateQuery[] queries =
        [
            new() { Patterns = patterns, Anchor = MatchAnchor.Both, ForcedFilter = FilterKind.Sites },
            new() { Patterns = patterns, Pam = new Pam("R", PamSide.End), ForcedFilter = FilterKind.Sites },
        ];
        foreach (ApproximateQuery query in queries)
        {
            var problem = new Problem(0, records, query, new ReadOptions { Alphabet = Alphabet.Dna });
            PatternSearch search = problem.Start(query, (VectorWidth)bits);
            problem.Check(search, search.Scan([new StringSource(records)], problem.Options));
        }
    }

    /// <summary>A FASTA file does not keep blanks, digits or control characters.</summary>
    private static bool HasNoSequenceForm(string record) => record.Any(letter => letter <= ' ' || char.IsDigit(letter));

    private sealed record Problem(int Seed, string[] Records, ApproximateQuery Query, ReadOptions Options)
    {
        public List<(Found Match, int Distance)> Expected { get; } =
            NarrowedBruteForce.Find(Query, Options.Alphabet, Records);

        /// <summary>The query and, if it allows no error, the exact search that means the same.</summary>
        public IEnumerable<PatternQuery> Queries => Query is { MaxDistance: 0, Pam: null } ? [Query, AsExact] : [Query];

        private ExactQuery AsExact => new()
        {
            Patterns = Query.Patterns,
            CaseSensitive = Query.CaseSensitive,
            Strands = Query.Strands,
            Circular = Query.Circular,
            WholeWord = Query.WholeWord,
            WordJoiners = Query.WordJoiners,
            Anchor = Query.Anchor,
        };

        public static Problem Create(int seed)
        {
            var random = new Random(seed);
            bool hasPam = seed % 4 == 0;
            MatchAnchor anchor = seed % 4 == 1 ? (MatchAnchor)random.Next(1, 4) : MatchAnchor.None;
            bool wholeWord = seed % 4 == 2 || (anchor != MatchAnchor.None && random.Next(3) == 0);
            bool isDna = hasPam || (!wholeWord && random.Next(2) == 0);
            string letters = random.Pick<string>(
                isDna ? ["AG", "ACGT", "ACGTacgt", "ACGTACGTNé"] : ["ab-", "abA.-", "aé𐐀-—.", "am1 ;[\e"]);
            int shortest = random.Pick([2, 4, 7, 12, 45]);
            int limit = Math.Min(shortest - 1, random.Pick([0, 1, 1, 2, 3]));
            string[] words =
                [.. Enumerable.Range(0, 3).Select(_ => random.Repetitive(letters, shortest + random.Next(4)))];
            string Part() => random.Next(3) == 0
                ? random.Repetitive(letters, random.Next(9))
                : random.Mutate(random.Pick(words), letters, random.Next(limit + 2));
            string Record() => string.Concat(
                Enumerable.Range(0, random.Pick([0, 1, 1, 2, 200 / (shortest + 4)])).Select(_ => Part()));
            string AsPattern(string word) => isDna ? word.Replace('é', 'R') : word;

            string[] records = [.. Enumerable.Range(0, 5).Select(_ => Record())];
            var query = new ApproximateQuery
            {
                Patterns = [.. words.Select((word, i) => new Pattern($"p{i}", AsPattern(word)))],
                CaseSensitive = random.Next(4) == 0,
                Strands = random.Pick([StrandSelection.Both, StrandSelection.Both, StrandSelection.Reverse]),
                Circular = anchor == MatchAnchor.None && !wholeWord && random.Next(5) == 0,
                MaxDistance = limit,
                Metric = random.Next(4) == 0 ? DistanceMetric.Hamming : DistanceMetric.Edit,
                Report = random.Pick([MatchReport.Locus, MatchReport.Locus, MatchReport.Every, MatchReport.Best]),
                WholeWord = wholeWord,
                WordJoiners = wholeWord ? random.Pick(["", ".", "-—;["]) : "",
                Anchor = anchor,
                Distinct = seed % 4 == 3 || random.Next(3) == 0,
                Pam = hasPam ? new Pam(random.Pick(["N", "G", "NRG", "VV", "a"]), (PamSide)random.Next(2)) : null,
            };
            var options = new ReadOptions { Alphabet = isDna ? Alphabet.Dna : Alphabet.Text };
            return new Problem(seed, records, query, options);
        }

        public PatternSearch Start(PatternQuery query, VectorWidth width = VectorWidth.Bits256)
        {
            var execution = new Execution { Width = width, Threads = 1 + (Seed % 3) };
            return new PatternSearch(query, OutputMode.Matches, execution, new RecordingReporter());
        }

        public void Check(PatternSearch search, IEnumerable<PatternMatch> results, bool isByPattern = false)
        {
            List<PatternMatch> found = [.. results.Concat(search.BestMatches())];
            IEnumerable<(Found Match, int Distance)> expected =
                isByPattern ? Expected.OrderBy(each => each.Match.PatternName, StringComparer.Ordinal) : Expected;
            Assert.True(
                expected.SequenceEqual(found.Select(match => (Found.From(match), match.Errors))),
                $"Seed {Seed}, {search.Counters.Engine}: {Expected.Count} expected, {found.Count} found.");
            Assert.All(found.OfType<ApproximateMatch>().Take(20), CheckCigar);
        }

        private void CheckCigar(ApproximateMatch match)
        {
            string steps = string.Concat(Regex.Matches(match.Cigar, @"(\d+)(.)").Select(run =>
                new string(run.Value[^1], int.Parse(run.Groups[1].Value, CultureInfo.InvariantCulture))));
            var pattern = new Queue<Rune>(RandomText.Runes(match.PatternWithPam ?? match.Pattern));
            var value = new Queue<Rune>(RandomText.Runes(match.Value));
            var rules = new LetterRules(Options.Alphabet, Query.CaseSensitive);
            foreach (char step in steps)
            {
                int wanted = step == 'D' ? 0 : pattern.Dequeue().Value;
                int seen = step == 'I' ? 0 : value.Dequeue().Value;
                Assert.True(step is 'I' or 'D' || rules.Matches(wanted, seen) == (step == '='));
            }

            string inPam = Query.Pam?.Side == PamSide.Start ? steps[..Query.PamLength] : steps[^Query.PamLength..];
            Assert.Equal((0, 0, match.Distance), (pattern.Count, value.Count, steps.Count(step => step != '=')));
            Assert.Empty(inPam.Trim('='));
        }
    }
}
