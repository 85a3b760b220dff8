using System.Text;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Searching;

public sealed class BlockScanTests : IDisposable
{
    private readonly string _file = Path.GetTempFileName();

    public void Dispose() => File.Delete(_file);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_line_shared_by_many_windows_keeps_its_columns(bool circular)
    {
        var random = new Random(1);
        string line = "ɐb" + random.Letters("aⱥȺé😀漢 bcd", 500_000) + "Ɐ";
        string[] lines = ["ⱯⱯB", line, "", "ⱯⱯb"];
        File.WriteAllLines(_file, lines);
        var query = new ExactQuery { Patterns = [new("ⱥé😀漢"), new("ɐɐb")], Circular = circular };

        List<PatternMatch> found = Scan(query, new ReadOptions { BlockSize = 5000 });

        Assert.Equal(ExactBruteForce.Find(query, Alphabet.Text, lines), found.Select(Found.From));
        Assert.All(found, match => Assert.Equal(lines[match.LineNumber!.Value - 1], match.Line));
    }

    [Fact]
    public void Sequences_cut_into_sections_lose_and_repeat_nothing()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string[] records = [.. Enumerable.Range(0, 4).Select(i => random.Repetitive("ACGTacgtN", i == 0 ? 400 : random.Pick([0, 5, 400])))];
            File.WriteAllLines(_file, records.SelectMany((record, i) => record.Chunk(37).Select(line => new string(line)).Prepend($">{i + 1}")));
            var query = new ExactQuery
            {
                Patterns = [.. Enumerable.Range(0, 20).Select(i => new Pattern($"p{i}", random.PieceOf(records[0], random.Next(1, 50))))],
                Circular = seed % 4 == 0,
            };

            List<PatternMatch> found = Scan(query, new ReadOptions { Format = InputFormat.Fasta, Alphabet = Alphabet.Dna, BlockSize = random.Next(16, 200) });

            Assert.Equal(ExactBruteForce.Find(query, Alphabet.Dna, records), found.Select(Found.From));
        }
    }

    [Fact]
    public void More_hits_than_a_step_holds_come_in_order()
    {
        string[] records = [string.Concat(Enumerable.Repeat("é", 3000))];
        var query = new ExactQuery { Patterns = [.. Enumerable.Range(0, 40).Select(i => new Pattern($"p{i}", new string('É', (i % 5) + 1)))] };
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());
        PatternSet patterns = search.Catalog.For(Alphabet.Text, search.Reporter);
        IScanner scanner = query.CreateScanner(patterns, search.Execution, search.Counters);
        var compiled = new CompiledScan(scanner, search.CreatePipeline(patterns, HitOrder.ByText, search.Output));
        var scan = new BlockScan((_, _, _) => compiled, search.Execution) { HitLimit = 16 };

        IEnumerable<Found> found = scan.Run([new StringSource(records)], new ReadOptions(), search.Reporter)
            .SelectMany(step => step)
            .Select(match => Found.From((PatternMatch)match));

        Assert.Equal(ExactBruteForce.Find(query, Alphabet.Text, records), found);
    }

    [Fact]
    public void A_pattern_with_a_line_break_matches_in_a_string_but_never_across_lines()
    {
        File.WriteAllText(_file, "a\nb\n", Encoding.ASCII);
        var query = new ExactQuery { Patterns = [new("a\nb")] };
        var search = new PatternSearch(query, OutputMode.Matches, new Execution(), new RecordingReporter());

        PatternMatch match = Assert.Single(search.Scan([new FileSource(_file), new StringSource(["a", "b", "a\nb"])], new ReadOptions()));

        Assert.Equal((null, 3), (match.Path, match.LineNumber));
    }

    private List<PatternMatch> Scan(ExactQuery query, ReadOptions options) =>
        [.. new PatternSearch(query, OutputMode.Matches, new Execution { Threads = 3 }, new RecordingReporter()).Scan([new FileSource(_file)], options)];
}
