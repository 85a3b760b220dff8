using StringIndex.Approximate;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes.CacheOblivious;

public sealed class SearchTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(CacheObliviousLayout.Errata, 1)]
    [InlineData(CacheObliviousLayout.Errata, 2)]
    [InlineData(CacheObliviousLayout.Errata, 3)]
    [InlineData(CacheObliviousLayout.Checkpoint, 1)]
    [InlineData(CacheObliviousLayout.Checkpoint, 2)]
    [InlineData(CacheObliviousLayout.Checkpoint, 3)]
    public void The_trees_alone_find_every_end(CacheObliviousLayout layout, int budget)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(["a", "ab", "abcd", "abcdefghijkl"]);
            string text = seed % 2 == 0 ? random.Letters(letters, 120) : random.Repetitive(letters, 120);
            int spacing = random.Pick([1, 4, 7]);
            CacheObliviousIndex index = _bench.Index(text, budget, layout, spacing);
            foreach (DistanceMetric metric in Enum.GetValues<DistanceMetric>())
            {
                int limit = random.Pick([budget, budget, 1]);
                string NearMatch() =>
                    random.Mutate(
                        random.PieceOf(text, spacing + (2 * limit) + random.Pick([0, 3, 80])), letters, limit);
                var query = new ApproximateQuery
                {
                    Patterns = [.. Enumerable.Range(0, 8).Select(i => new Pattern($"p{i}", NearMatch()))],
                    MaxDistance = limit,
                    Metric = metric,
                    Report = MatchReport.Every,
                };

                (List<(Found, int)> found, SearchStatistics statistics) = Search(index, query);
                Assert.Equal(
                    ApproximateBruteForce.Find(query, Alphabet.Text, [text])
                        .OrderBy(match => match.Item1.PatternName, StringComparer.Ordinal),
                    found);
                Assert.Equal((0, 0L), (statistics.ScannedPatterns, statistics.Counters["Backtracked"]));
            }
        }
    }

    /// <summary>The texts are long enough that a pattern's short suffixes are common and its long ones rare.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Backtracking_finds_every_end_of_a_short_pattern(int limit)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(["ab", "abcd"]);
            string text = seed % 2 == 0 ? random.Letters(letters, 700) : random.Repetitive(letters, 700);
            string NearMatch() => random.Mutate(random.PieceOf(text, random.Next(7, 28)), letters, limit);
            var query = new ApproximateQuery
            {
                Patterns = [.. Enumerable.Range(0, 8).Select(i => new Pattern($"p{i}", NearMatch()))],
                MaxDistance = limit,
                Metric = random.Pick(Enum.GetValues<DistanceMetric>()),
                Report = MatchReport.Every,
            };

            (List<(Found, int)> found, SearchStatistics statistics) =
                Search(_bench.Index(text, limit, CacheObliviousLayout.Checkpoint), query);
            Assert.Equal(
                ApproximateBruteForce.Find(query, Alphabet.Text, [text])
                    .OrderBy(match => match.Item1.PatternName, StringComparer.Ordinal),
                found);
            Assert.Equal(8, statistics.Counters["Backtracked"] + statistics.Counters["ScreenedOut"]);
        }
    }

    [Theory]
    [InlineData("aaa", 0)]
    [InlineData("aaaaa", 1)]
    public void A_pattern_may_pass_the_screening_and_have_no_match(string pattern, long screenedOut)
    {
        (List<(Found, int)> found, SearchStatistics statistics) =
            Search(_bench.Index("a", 1), new ApproximateQuery { Patterns = [new(pattern)] });

        Assert.Empty(found);
        Assert.Equal(screenedOut, statistics.Counters["ScreenedOut"]);
    }

    [Theory]
    [InlineData(CacheObliviousLayout.Errata)]
    [InlineData(CacheObliviousLayout.Checkpoint)]
    public void Ten_times_the_text_at_most_doubles_the_pages_touched(CacheObliviousLayout layout)
    {
        var random = new Random(4);
        string text = random.Letters("ACGT", 200_000);
        Pattern NearMatch() => new(random.Mutate(random.PieceOf(text[..20_000], 60), "ACGT", 1));
        var query = new ApproximateQuery { Patterns = [.. Enumerable.Range(0, 100).Select(_ => NearMatch())] };
        long Pages(int length) =>
            Search(_bench.Index(text[..length], 1, layout), query, 4096).Statistics.Counters[PageMeter.Counter];

        Assert.InRange((double)Pages(200_000) / Pages(20_000), 1, 2);
    }

    private static (List<(Found, int)> Found, SearchStatistics Statistics) Search(
        TextIndex index, ApproximateQuery query, int pageSize = 0)
    {
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter())
        {
            PageSize = pageSize,
        };
        IEnumerable<(Found, int)> found = new IndexSearch(search, index).Run()
            .Select(match => (Found.From(match), ((ApproximateMatch)match).Distance));
        return ([.. found], search.Counters.ToStatistics());
    }
}
