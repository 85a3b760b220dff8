using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Exact;

public class ExactPropertyTests
{
    private static readonly Execution[] Executions =
        [.. Enum.GetValues<VectorWidth>()
            .Select((width, i) => new Execution { Width = width, Threads = i % 2 == 0 ? 1 : 3 })];

    [Theory]
    [InlineData(Alphabet.Text)]
    [InlineData(Alphabet.Dna)]
    public void Every_engine_agrees_with_brute_force(Alphabet alphabet)
    {
        var engines = new HashSet<string>();
        for (int seed = 0; seed < 250; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(alphabet == Alphabet.Dna ? RandomText.DnaAlphabets : RandomText.TextAlphabets);
            string[] records = [.. Enumerable.Range(0, random.Next(1, 6))
                .Select(_ => random.Repetitive(letters, random.Pick([0, 1, 7, 64, 200])))];
            ExactQuery NewQuery(ExactAlgorithm algorithm) =>
                RandomQuery(new Random(seed), alphabet, letters, records, algorithm);
            List<Found> expected = ExactBruteForce.Find(NewQuery(ExactAlgorithm.Auto), alphabet, records);

            foreach (ExactAlgorithm algorithm in Enum.GetValues<ExactAlgorithm>())
            {
                foreach (Execution execution in Executions)
                {
                    var search = SearchFor(NewQuery(algorithm), execution);
                    var options = new ReadOptions { Alphabet = alphabet, BlockSize = random.Pick([16, 100, 4096]) };
                    List<Found> found = [.. search.Scan([new StringSource(records)], options).Select(Found.From)];
                    Assert.True(
                        expected.SequenceEqual(found),
                        $"Seed {seed}, {algorithm}, {execution.Width}: {found.Count} found of {expected.Count}.");
                    engines.UnionWith(search.Counters.Engine.Split('+'));
                }
            }
        }

        Assert.Superset(new HashSet<string> { "Teddy", "GramFilter", "AhoCorasick", "MultiBndm" }, engines);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void A_match_is_found_at_every_offset(int patternCount)
    {
        var random = new Random(patternCount);
        foreach (int length in new[] { 1, 3, 8, 9, 16, 17, 33, 70 })
        {
            Pattern[] patterns = [.. Enumerable.Range(0, patternCount)
                .Select(i => new Pattern($"p{i}", random.Letters(i == 0 ? "abc" : "xyz", length)))];
            string[] records = [.. Enumerable.Range(0, 140)
                .Select(offset => new string('.', offset) + patterns[0].Text)];
            foreach (Execution execution in Executions)
            {
                var search = SearchFor(new ExactQuery { Patterns = patterns }, execution);
                var options = new ReadOptions { BlockSize = 1 };
                IEnumerable<PatternMatch> found = search.Scan([new StringSource(records)], options);
                Assert.Equal(Enumerable.Range(1, 140), found.Select(match => (int)match.Start));
            }
        }
    }

    [Theory]
    [InlineData(Alphabet.Text)]
    [InlineData(Alphabet.Dna)]
    public void Near_misses_hand_the_window_to_the_linear_guard(Alphabet alphabet)
    {
        Pattern[] patterns = [.. Enumerable.Range(400, 50)
            .Select(length => new Pattern(new string('A', length) + "C"))];
        var search = SearchFor(new ExactQuery { Patterns = patterns }, new Execution());
        var source = new StringSource([new string('A', 20_000) + "C"]);

        List<PatternMatch> found = [.. search.Scan([source], new ReadOptions { Alphabet = alphabet })];

        Assert.Equal(Enumerable.Range(20_001 - 449, 50), found.Select(match => (int)match.Start));
        Assert.EndsWith("+AhoCorasick", search.Counters.Engine);
    }

    [Theory]
    [InlineData(ExactAlgorithm.Auto)]
    [InlineData(ExactAlgorithm.AhoCorasick)]
    public void Sets_too_large_for_full_transition_rows_are_counted_right(ExactAlgorithm algorithm)
    {
        var random = new Random(5);
        string text = random.Repetitive(RandomText.TextAlphabets[3], 60_000);
        Pattern[] patterns = PatternList.WithoutRepeats(
            [.. Enumerable.Range(0, 20_000)
                .Select(_ => new Pattern(text.Substring(random.Next(59_000), random.Next(1, 30))))]);
        Dictionary<string, int> occurrences = patterns.ToDictionary(pattern => pattern.Text, _ => 0);
        for (int start = 0; start < text.Length; start++)
        {
            for (int length = 1; length <= Math.Min(30, text.Length - start); length++)
            {
                string substring = text.Substring(start, length);
                if (occurrences.TryGetValue(substring, out int count))
                {
                    occurrences[substring] = count + 1;
                }
            }
        }

        var query = new ExactQuery { Patterns = patterns, CaseSensitive = true, Algorithm = algorithm };
        var search = new PatternSearch(query, OutputMode.Count, new Execution(), new RecordingReporter());

        Assert.Empty(search.Scan([new StringSource([text])], new ReadOptions()));
        Assert.Equal(
            patterns.Select(pattern => (long)occurrences[pattern.Text]),
            search.Counts().Select(count => count.Count));
    }

    private static PatternSearch SearchFor(ExactQuery query, Execution execution) =>
        new(query, OutputMode.Matches, execution, new RecordingReporter());

    private static ExactQuery RandomQuery(
        Random random, Alphabet alphabet, string letters, string[] records, ExactAlgorithm algorithm)
    {
        int shortest = random.Pick([1, 1, 4, 8, 13, 24, 40]);
        int spread = random.Pick([1, 4, 40]);
        int ambiguity = random.Pick([0, 0, 10, 70]);
        string NewPattern()
        {
            int length = shortest + random.Next(spread);
            string record = random.Pick(records);
            string text = record.Length == 0 || random.Next(5) == 0
                ? random.Letters(letters, length)
                : random.PieceOf(record + record, length);
            text = random.Next(4) == 0 ? text.ToLowerInvariant() : text;
            return alphabet != Alphabet.Dna ? text : string.Concat(
                (random.Next(3) == 0 ? Nucleotides.ReverseComplement(text) : text)
                .Select(letter => random.Next(100) < ambiguity ? random.Letters("NNNnRYSWKMBDHV", 1)[0] : letter));
        }

        return new ExactQuery
        {
            Patterns = [.. Enumerable.Range(0, random.Pick([1, 2, 9, 20, 45, 90]))
                .Select(i => new Pattern($"p{i}", NewPattern()))],
            CaseSensitive = random.Next(3) == 0,
            Strands = random.Pick(Enum.GetValues<StrandSelection>()),
            Circular = random.Next(4) == 0,
            WholeWord = random.Next(6) == 0,
            Algorithm = algorithm,
        };
    }
}
