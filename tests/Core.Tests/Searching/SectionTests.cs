using System.Globalization;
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

namespace StringIndex.Tests.Searching;

public class SectionTests
{
    [Theory]
    [InlineData(Alphabet.Text)]
    [InlineData(Alphabet.Dna)]
    public void Approximate_matches_do_not_depend_on_where_a_sequence_is_cut(Alphabet alphabet)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick(["AC", "ACGT", "ACGTé😀"]);
            string Repeat() => string.Concat(Enumerable.Repeat(random.Letters(letters, random.Next(1, 3)), random.Pick([1, 9, 20, 150])));
            string[] records = [.. Enumerable.Range(0, 3).Select(_ => string.Concat(Enumerable.Range(0, random.Next(6)).Select(_ => Repeat() + random.Letters(letters, random.Next(9)))))];
            ApproximateQuery query = RandomApproximateQuery.Create(random, alphabet, letters, records);

            List<PatternMatch> found = Scan(query, records, alphabet, random.Pick([1, 100, 333]));

            Assert.Equal(ApproximateBruteForce.Find(query, alphabet, records), found.Select(match => (Found.From(match), ((ApproximateMatch)match).Distance)));
            Assert.All(found, match => Assert.Equal(records[Found.From(match).RecordNumber - 1].Length, match.RecordLength));
        }
    }

    /// <summary>In the run of A the distance is always 1. That stretch ends in a locus only if no exact match came just before it.</summary>
    [Theory]
    [InlineData("GGGGGG", 1)]
    [InlineData("GGGACA", 0)]
    public void A_stretch_of_equal_distances_is_followed_back_over_many_sections(string before, int loci)
    {
        var query = new ApproximateQuery { Patterns = [new("ACA")] };

        List<PatternMatch> found = Scan(query, [before + new string('A', 3000) + "GGG"], Alphabet.Text, blockSize: 64);

        Assert.Equal(loci, found.Count(match => match.End > 3000));
    }

    [Fact]
    public void Whole_words_do_not_depend_on_where_a_sequence_is_cut()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            string[] records = [.. Enumerable.Range(0, 3).Select(_ => random.Letters("aé𐐀--", random.Next(300)))];
            var query = new ExactQuery { Patterns = [.. Enumerable.Range(0, 4).Select(i => new Pattern($"p{i}", random.Letters("aé𐐀-", random.Next(1, 4))))], WholeWord = true };

            Assert.Equal(ExactBruteForce.Find(query, Alphabet.Text, records), Scan(query, records, Alphabet.Text, random.Next(1, 40)).Select(Found.From));
        }
    }

    [Fact]
    public void Colour_codes_and_marks_bound_words_alike_in_a_scan_and_an_index()
    {
        string longest = $"\e[{new string('1', 61)}m";
        string[] parts = ["\e[", "\e[1;31m", "\e[m\e[K", longest, longest.Insert(2, "1"), "m", "K", "1", "a", "\u093E", "-"];
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string[] records = [.. Enumerable.Range(0, 3).Select(_ => string.Concat(random.GetItems(parts, 30)))];
            var query = new ExactQuery { Patterns = [new("1"), new("31"), new("a"), new("m"), new("a1")], WholeWord = true };
            List<Found> expected = ExactBruteForce.Find(query, Alphabet.Text, records);
            using TextIndex index = IndexUnderTest.Named("Suffix").Build(Alphabet.Text, records);
            PatternSearch Start() => new(query, OutputMode.Matches, new Execution(), new RecordingReporter());

            Assert.Equal(expected, Start().Scan([new StringSource(records)], new ReadOptions()).Select(Found.From));
            Assert.Equal(expected.ToHashSet(), new IndexSearch(Start(), index).Run().Select(Found.From).ToHashSet());
        }
    }

    private static List<PatternMatch> Scan(PatternQuery query, string[] records, Alphabet alphabet, int blockSize)
    {
        using var file = new TempFile(string.Concat(records.Select((record, i) => string.Create(CultureInfo.InvariantCulture, $">{i + 1}\n{record}\n"))));
        var search = new PatternSearch(query, OutputMode.Matches, new Execution { Threads = 3 }, new RecordingReporter());
        var options = new ReadOptions { Format = InputFormat.Fasta, Alphabet = alphabet, BlockSize = blockSize };
        return [.. search.Scan([new FileSource(file.Path)], options).Concat(search.BestMatches())];
    }
}
