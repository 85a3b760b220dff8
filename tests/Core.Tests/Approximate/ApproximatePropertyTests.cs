using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Approximate;

public class ApproximatePropertyTests
{
    [Theory]
    [InlineData(Alphabet.Text)]
    [InlineData(Alphabet.Dna)]
    public void Every_filter_agrees_with_brute_force(Alphabet alphabet)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(alphabet == Alphabet.Dna ? [.. RandomText.DnaAlphabets, "ACGTACGTé😀S-"] : RandomText.TextAlphabets);
            string[] records = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Repetitive(letters, random.Pick([0, 1, 7, 64, 200])))];
            ApproximateQuery query = RandomApproximateQuery.Create(random, alphabet, letters, records);
            List<(Found, int)> expected = ApproximateBruteForce.Find(query, alphabet, records);

            var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());
            var options = new ReadOptions { Alphabet = alphabet, BlockSize = random.Pick([16, 100, 4096]) };
            List<ApproximateMatch> found = [.. search.Scan([new StringSource(records)], options).Concat(search.BestMatches()).Cast<ApproximateMatch>()];
            Assert.True(expected.SequenceEqual(found.Select(match => (Found.From(match), match.Distance))), $"Seed {seed}: {expected.Count} expected, {found.Count} found.");
            Assert.All(found, match => Assert.Equal(match.Distance, ApproximateBruteForce.Replay(match, query.CaseSensitive)));
        }
    }
}
