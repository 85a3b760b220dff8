using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Approximate;

public class ApproximatePropertyTests
{
    [Theory]
    [InlineData(Alphabet.Text)]
    [InlineData(Alphabet.Dna)]
    public void Every_filter_agrees_with_brute_force(Alphabet alphabet)
    {
        var engines = new HashSet<string>();
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(alphabet == Alphabet.Dna
                ? [.. RandomText.DnaAlphabets, "ACGTACGTé😀S-"]
                : RandomText.TextAlphabets);
            string[] records = [.. Enumerable.Range(0, random.Next(1, 5))
                .Select(_ => random.Repetitive(letters, random.Pick([0, 1, 7, 64, 200])))];
            ApproximateQuery query = RandomApproximateQuery.Create(random, alphabet, letters, records);
            List<(Found, int)> expected = ApproximateBruteForce.Find(query, alphabet, records);

            foreach (FilterKind? filter in Enum.GetValues<FilterKind>().Cast<FilterKind?>().Append(null))
            {
                (query.ForcedFilter, query.ProposalLimit) = (filter, random.Pick([16, 1 << 18]));
                VectorWidth width = random.Pick(Enum.GetValues<VectorWidth>());
                var execution = new Execution { Width = width, Threads = random.Pick([1, 3]) };
                var search = new PatternSearch(query, OutputMode.Matches, execution, new RecordingReporter());
                var options = new ReadOptions { Alphabet = alphabet, BlockSize = random.Pick([16, 100, 4096]) };
                List<ApproximateMatch> found = [.. search.Scan([new StringSource(records)], options)
                    .Concat(search.BestMatches())
                    .Cast<ApproximateMatch>()];
                Assert.True(
                    expected.SequenceEqual(found.Select(match => (Found.From(match), match.Distance))),
                    $"Seed {seed}, {filter}, {execution.Width}: {expected.Count} expected, {found.Count} found.");
                Assert.All(
                    filter is null ? found : [],
                    match => Assert.Equal(match.Distance, ApproximateBruteForce.Replay(match, query.CaseSensitive)));
                engines.UnionWith(search.Counters.Engine.Split('+'));
            }
        }

        // Sites is for anchors and PAMs, which NarrowingTests covers.
        var usable = Enum.GetNames<FilterKind>()
            .Where(name => name != "Sites" && (alphabet == Alphabet.Dna || name != "NearPieces"));
        Assert.Superset(usable.ToHashSet(), engines);
    }

    [Theory]
    [InlineData(DistanceMetric.Edit)]
    [InlineData(DistanceMetric.Hamming)]
    public void Patterns_that_share_their_ends_agree_with_brute_force(DistanceMetric metric)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            string prefix = random.Pick(["", "www.", "https://"]);
            string[] names = [.. Enumerable.Range(0, 12)
                .Select(_ => prefix + random.Letters("abcé", random.Next(1, 9)) + ".example")
                .Distinct()];
            string[] records = [.. names.Select(name => $"to {random.Mutate(name, "abc.", random.Next(4))} ok")];
            var query = new ApproximateQuery
            {
                Patterns = [.. names.Select(name => new Pattern(name))],
                Metric = metric,
                MaxDistance = random.Next(1, 4),
                ForcedFilter = FilterKind.Pieces,
            };
            var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());

            IEnumerable<PatternMatch> found =
                search.Scan([new StringSource(records)], new ReadOptions { Alphabet = Alphabet.Text });

            Assert.Equal(
                ApproximateBruteForce.Find(query, Alphabet.Text, records),
                found.Select(match => (Found.From(match), ((ApproximateMatch)match).Distance)));
        }
    }

    [Fact]
    public void An_ending_that_all_patterns_share_is_no_piece()
    {
        var random = new Random(1);
        var query = new ApproximateQuery
        {
            Patterns = [.. Enumerable.Range(0, 200).Select(_ => new Pattern(random.Letters("bcdfg", 7) + ".example"))],
            MaxDistance = 1,
            ForcedFilter = FilterKind.Pieces,
        };
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());

        Assert.Empty(search.Scan([new StringSource(["stuvwyz.example"])], new ReadOptions()));
        Assert.Equal(0, search.Counters.ToStatistics().Counters["Candidates"]);
    }

    [Theory]
    [Trait("Category", "Portable")]
    [InlineData(DistanceMetric.Edit, 24, 3)]
    [InlineData(DistanceMetric.Hamming, 20, 3)]
    [InlineData(DistanceMetric.Edit, 300, 60)]
    public void A_record_of_many_windows_gives_every_filter_the_verifiers_answer(
        DistanceMetric metric, int length, int limit)
    {
        var random = new Random(length);
        string[] patterns =
        [
            .. Enumerable.Range(0, 3).Select(_ => random.Letters("ACGT", length)),
            new string('A', length - 1) + "C",
        ];
        string record = new string('A', 9000) + string.Concat(Enumerable.Range(0, 12_000 / length).Select(_ =>
            random.Mutate(random.Pick(patterns), "ACGTNé", random.Next(limit + 2))
            + new string('N', random.Next(2) * 2000)));
        List<(Found, int)> Scan(FilterKind filter, int blockSize)
        {
            var query = new ApproximateQuery
            {
                Patterns = [.. patterns.Select(text => new Pattern(text))],
                Metric = metric,
                MaxDistance = limit,
                ForcedFilter = filter,
            };
            var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());
            IEnumerable<PatternMatch> found = search.Scan(
                [new StringSource([record.PadRight(TextBlock.LargestPooledBuffer, 'N')])],
                new ReadOptions { Alphabet = Alphabet.Dna, BlockSize = blockSize });
            return [.. found.Select(match => (Found.From(match), ((ApproximateMatch)match).Distance))];
        }

        List<(Found, int)> expected = Scan(FilterKind.Direct, 1 << 22);

        Assert.True(expected.Count > 20);
        Assert.All(Enum.GetValues<FilterKind>()[1..], filter => Assert.Equal(expected, Scan(filter, 4001)));
    }
}
