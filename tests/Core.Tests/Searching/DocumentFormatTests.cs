using System.Text;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Maximal;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Searching;

/// <summary>
/// A document must answer as its collapsed text does when that is given as a string, which other tests hold to brute
/// force. Places and lines are worked out here letter by letter.
/// </summary>
public class DocumentFormatTests
{
    private static readonly string[] Parts = ["a", "a", "b", "A", "é", "😀", " ", " ", "\t", "\n", "\r\n", "\r", "\u00A0"];
    private static readonly Encoding[] Encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode];
    private static readonly Execution Execution = new() { Threads = 2 };

    [Fact]
    public void Every_job_gives_the_matches_of_the_collapsed_text_in_the_places_of_the_written_one()
    {
        int matches = 0;
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var text = new Sample(Letters(random, 200));
            string pattern = "a" + Letters(random, 4) + random.Pick(Parts);
            PatternQuery QueryFor(Pattern one) => (seed % 3) switch
            {
                0 => new ExactQuery { Patterns = [one], WholeWord = seed % 2 == 0 },
                1 => new ApproximateQuery { Patterns = [one] },
                _ => new ScaledQuery { Patterns = [one] },
            };

            Encoding encoding = random.Pick(Encodings);
            using var file = new TempFile([.. encoding.GetPreamble(), .. encoding.GetBytes(text.Written)]);
            TextSource source = random.Next(3) > 0 ? new FileSource(file.Path) : AsDocument(text);
            var options = new ReadOptions { Format = InputFormat.Document, BlockSize = random.Pick([5, 64, 4096]) };
            PatternMatch[] found = Scan(QueryFor(Document.Collapse(new Pattern(pattern))), source, options);
            PatternMatch[] plain = Scan(QueryFor(new Pattern(new Sample(pattern).Collapsed)), AsString(text), new ReadOptions());

            Assert.Equal(plain.Length, found.Length);
            foreach ((PatternMatch expected, PatternMatch match) in plain.Zip(found))
            {
                AssertPlace(text, expected, match);
                Assert.Equal(pattern, match.Pattern);
                Assert.Equal((expected as ApproximateMatch)?.Cigar, (match as ApproximateMatch)?.Cigar);
                if (expected is ScaledMatch scaled)
                {
                    Assert.Equal(text.StartOf(scaled.FirstStart), ((ScaledMatch)match).FirstStart);
                    Assert.Equal(scaled.MaxScaleFraction, ((ScaledMatch)match).MaxScaleFraction);
                }
            }

            matches += found.Length;
        }

        Assert.InRange(matches, 1000, int.MaxValue);
    }

    [Fact]
    public void A_maximal_match_has_its_own_place_on_each_side()
    {
        int unequalSides = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var reference = new Sample(Letters(random, 150));
            var query = new Sample(Letters(random, 150));
            MaximalMatch[] plain = Compare(AsString(reference), AsString(query));
            MaximalMatch[] found = Compare(AsDocument(reference), AsDocument(query));

            Assert.Equal(plain.Length, found.Length);
            foreach ((MaximalMatch expected, MaximalMatch match) in plain.Zip(found))
            {
                AssertPlace(reference, expected, match);
                Assert.Equal(query.StartOf(expected.QueryStart), match.QueryStart);
                Assert.Equal(query.StartOf(expected.QueryEnd + 1) - 1, match.QueryEnd);
                Assert.Equal(query.LineNumberOf(match.QueryStart), match.QueryLineNumber);
                Assert.Equal(query.Written.Length, match.QueryRecordLength);
                unequalSides += match.QueryEnd - match.QueryStart + 1 == match.Length ? 0 : 1;
            }
        }

        Assert.InRange(unequalSides, 100, int.MaxValue);
    }

    private static void AssertPlace(Sample text, StringMatch expected, StringMatch match)
    {
        Assert.Equal(text.StartOf(expected.Start), match.Start);
        Assert.Equal(text.StartOf(expected.End + 1) - 1, match.End);
        Assert.Equal(text.Written.Substring((int)match.Start - 1, match.Length), match.Value);
        Assert.Equal(text.LineNumberOf(match.Start), match.LineNumber);
        Assert.Equal(Sample.LinesOf(text.Written)[(int)match.LineNumber! - 1], match.Line);
        Assert.Equal(text.Written.Length, match.RecordLength);
    }

    private static string Letters(Random random, int most) =>
        string.Concat(Enumerable.Range(0, random.Next(most)).Select(_ => random.Pick(Parts)));

    private static StringSource AsString(Sample text) => new([text.Collapsed]);

    private static DocumentSource AsDocument(Sample text) => new(new StringSource([text.Written]));

    private static PatternMatch[] Scan(PatternQuery query, TextSource source, ReadOptions options) =>
        [.. new PatternSearch(query, OutputMode.Matches, Execution, SilentReporter.Instance).Scan([source], options)];

    private static MaximalMatch[] Compare(TextSource reference, TextSource query)
    {
        var search = new MaximalSearch(new MaximalQuery([query]) { MinimumLength = 4 }, Execution, SilentReporter.Instance);
        return [.. search.Run([reference], new ReadOptions(), caseSensitive: null)];
    }

    private sealed class Sample(string written)
    {
        private readonly int[] _kept = [.. Enumerable.Range(0, written.Length)
            .Where(i => i == 0 || !char.IsWhiteSpace(written[i]) || !char.IsWhiteSpace(written[i - 1]))];

        public string Written => written;

        public string Collapsed => string.Concat(_kept.Select(i => char.IsWhiteSpace(written[i]) ? ' ' : written[i]));

        public static string[] LinesOf(string text) => text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);

        public long StartOf(long collapsedStart) => 1 + (collapsedStart > _kept.Length ? written.Length : _kept[collapsedStart - 1]);

        public long LineNumberOf(long start) => LinesOf(written[..((int)start - 1)]).Length;
    }
}
