using StringIndex.Approximate;
using StringIndex.Indexes;
using StringIndex.Indexes.CacheOblivious;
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
                    Report = random.Pick([MatchReport.Every, MatchReport.Locus]),
                };

                (List<(Found, int)> found, SearchStatistics statistics) = Search(index, query);
                Assert.Equal(
                    ApproximateBruteForce.Find(query, Alphabet.Text, [text])
                        .OrderBy(match => match.Item1.PatternName, StringComparer.Ordinal),
                    found);
                Assert.Equal((0, 0L), (statistics.ScannedPatterns, statistics.Counters["Backtracked"]));
                Assert.Equal(0, statistics.Counters["Candidates"]);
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
                Report = random.Pick([MatchReport.Every, MatchReport.Locus]),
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

    /// <summary>Short records, so that many of the stretches that the trees find cross from one to the next.</summary>
    [Theory]
    [InlineData(CacheObliviousLayout.Errata, 1)]
    [InlineData(CacheObliviousLayout.Errata, 3)]
    [InlineData(CacheObliviousLayout.Checkpoint, 2)]
    [InlineData(CacheObliviousLayout.Checkpoint, 3)]
    public void Starts_distances_and_loci_from_the_structure_are_right_at_the_ends_of_records(
        CacheObliviousLayout layout, int budget)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(["AC", "ACGT", "AACCN"]);
            string text = seed % 2 == 0 ? random.Letters(letters, 80) : random.Repetitive(letters, 80);
            string[] records = [.. text.Chunk(random.Next(6, 40)).Select(part => new string(part))];
            CacheObliviousIndex index = _bench.Index(records, budget, layout, random.Pick([2, 5, 9]), Alphabet.Dna);
            string NearMatch() =>
                random.Mutate(random.PieceOf(text, (2 * budget) + random.Next(1, 12)), "ACGT", budget);
            for (int round = 0; round < 4; round++)
            {
                var query = new ApproximateQuery
                {
                    Patterns = [.. Enumerable.Range(0, 6).Select(i => new Pattern($"p{i}", NearMatch()))],
                    MaxDistance = random.Pick([budget, random.Next(1, budget + 1)]),
                    Metric = round == 0 ? DistanceMetric.Hamming : DistanceMetric.Edit,
                    Report = round == 1 ? MatchReport.Every : MatchReport.Locus,
                    Strands = StrandSelection.Forward,
                };

                Assert.Equal(
                    ApproximateBruteForce.Find(query, Alphabet.Dna, records)
                        .OrderBy(match => match.Item1.PatternName, StringComparer.Ordinal),
                    Search(index, query).Found);
            }
        }
    }

    /// <summary>Reading each copy again would take a page for each, as they lie about a page apart.</summary>
    [Theory]
    [InlineData(CacheObliviousLayout.Errata, DistanceMetric.Hamming, 60)]
    [InlineData(CacheObliviousLayout.Errata, DistanceMetric.Edit, 60)]
    [InlineData(CacheObliviousLayout.Checkpoint, DistanceMetric.Hamming, 60)]
    [InlineData(CacheObliviousLayout.Checkpoint, DistanceMetric.Edit, 60)]
    [InlineData(CacheObliviousLayout.Checkpoint, DistanceMetric.Hamming, 20)]
    [InlineData(CacheObliviousLayout.Checkpoint, DistanceMetric.Edit, 20)]
    public void More_occurrences_cost_a_fraction_of_a_page_each(
        CacheObliviousLayout layout, DistanceMetric metric, int length)
    {
        var random = new Random(6);
        string copy = random.Letters("ACG", length);
        var query = new ApproximateQuery
        {
            Patterns = [new(copy[..(length / 2)] + "T" + copy[((length / 2) + 1)..])],
            Metric = metric,
        };
        long Pages(int count)
        {
            string text = string.Concat(
                Enumerable.Range(0, count).Select(_ => random.Letters("ACGT", random.Next(200, 232)) + copy));
            (List<(Found, int)> found, SearchStatistics statistics) = Search(_bench.Index(text, 1, layout), query, 256);
            Assert.Equal(count, found.Count);
            return statistics.Counters[PageMeter.Counter];
        }

        // The check-points' 32 searches also grow a little with the text.
        Assert.InRange(Pages(1500) - Pages(500), -100, layout == CacheObliviousLayout.Errata ? 125 : 500);
    }

    [Fact]
    public void Too_many_stretches_to_hold_are_all_left_to_the_verifier()
    {
        CacheObliviousIndex index = _bench.Index("abcabcabcabc", 1);
        var patterns = new PatternSet([new Pattern("abc")], [0], index.Text.Rules, StrandSelection.Forward);
        var job = new IndexJob(JobKind.Edit, 1, index.Text.Encode(patterns), new Execution()) { ReadsEachHit = false };
        var found = new Occurrences<NoMeter>(index.Parts.Dictionary.Text, index.Text.Records, job, default);
        using var hits = new IndexHits(index.Text.Length, job.Variants);
        hits.Clear(int.MaxValue);

        found.Begin(0, hits);
        for (int i = 0; i < 700_000; i++)
        {
            found.AddStretch(0, 3, spare: 1);
        }

        found.AddStretch(6, 9, spare: 1);
        found.Finish();

        Assert.Equal(0, hits.Hits.Count);
        Assert.Equal(
            [1, 2, 3, 7, 8, 9],
            hits.Ends.Items.ToArray().Distinct()
                .SelectMany(range => Enumerable.Range((int)range.First, (int)(range.Last - range.First) + 1))
                .Distinct()
                .Order());
    }

    [Theory]
    [InlineData(1, 200_000_000, true)]
    [InlineData(2, 1 << 26, true)]
    [InlineData(2, (1 << 26) + 1, false)]
    [InlineData(8, 1 << 14, true)]
    [InlineData(8, 1 << 15, false)]
    public void Notes_are_kept_if_they_fit_beside_a_position(int budget, long length, bool areKept) =>
        Assert.Equal(areKept, CopyNotes.For(budget, length).AreKept);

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
