using System.Reflection;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Export;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Searching;

/// <summary>The matches that a record makes when they are read must be those that the search would have given.</summary>
public class PendingMatchTests
{
    [Fact]
    public void A_passed_record_has_the_matches_of_the_plain_search()
    {
        int pending = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            using var file = new TempFile(Entries(random, isFastq: seed % 2 == 0));
            PatternQuery query = QueryFor(random, seed % 3);
            var options = new ReadOptions { Alphabet = Alphabet.Dna, BlockSize = random.Pick([40, 300, 4096]) };

            List<object> matches = Run(query, OutputMode.Matches, file.Path, options);
            List<SequenceRecord> records = [.. Run(query, OutputMode.Records, file.Path, options).Cast<SequenceRecord>()];

            foreach (SequenceRecord record in records.Where(record => record.PendingMatches is not null))
            {
                pending++;
                string name = ClosestPattern.NameAmong((PendingMatches)record.PendingMatches);
                Assert.Equal(ClosestPattern.NameAmong(record.Matches), name);
                Assert.Same(record.Matches, record.Matches);
            }

            Assert.Equal(matches.Select(Describe), records.SelectMany(record => record.Matches).Select(Describe));
        }

        Assert.True(pending > 500);
    }

    private static string Entries(Random random, bool isFastq) => string.Concat(Enumerable.Range(0, 12).Select(number =>
    {
        string header = random.Pick([$"r{number}", $"r{number} note", $" é{number}\tnote", ""]);
        string letters = random.Letters(random.Pick(["ACGT", "AAAC", "ACGTacgtN"]), random.Pick([1, 9, 30, 200]));
        return isFastq ? $"@{header}\n{letters}\n+\n{new string('I', letters.Length)}\n" : $">{header}\n{letters}\n";
    }));

    private static PatternQuery QueryFor(Random random, int kind)
    {
        Pattern[] patterns = [.. Enumerable.Range(0, 3).Select(_ => new Pattern(random.Letters("AACGT", random.Next(3, 6))))];
        return kind switch
        {
            0 => new ExactQuery { Patterns = patterns, Circular = random.Next(4) == 0 },
            1 => new ApproximateQuery { Patterns = patterns, MaxDistance = 1 },
            _ => new ScaledQuery { Patterns = patterns },
        };
    }

    private static List<object> Run(PatternQuery query, OutputMode mode, string path, ReadOptions options)
    {
        var search = new PatternSearch(query, mode, new Execution { Threads = 2 }, new RecordingReporter());
        return [.. search.Run([new FileSource(path)], options), .. search.Output.Finish()];
    }

    private static string Describe(object match) => string.Join(
        ' ',
        match.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Select(property => $"{property.Name}={property.GetValue(match)}"));
}
