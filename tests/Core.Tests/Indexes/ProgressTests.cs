using System.Formats.Tar;
using System.IO.Compression;
using StringIndex.Amplicons;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Indexes;
using StringIndex.Maximal;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes;

/// <summary>Each kind of long work reports a fraction that starts low and rises. One thread makes it repeatable.</summary>
public sealed class ProgressTests : IDisposable
{
    // The steps of a slow scan follow its estimated cost, which depends on the width of the vectors.
    private static readonly Execution OneThread = new() { Threads = 1, Width = VectorWidth.Bits128 };
    private static readonly ReadOptions Dna = new() { Alphabet = Alphabet.Dna };

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("StringIndex");
    private readonly RecordingReporter _reporter = new();
    private readonly Random _random = new(1);

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_slow_block_reports_on_its_way_and_loses_no_match(bool distinct)
    {
        string text = Bases(200_000);
        int[] starts = [.. Enumerable.Range(0, 2500).Select(number => 80 * number)];
        var query = new ApproximateQuery
        {
            Patterns = [.. starts.Select(start => new Pattern(text.Substring(start, 64)))],
            MaxDistance = 10,
            Distinct = distinct,
            Strands = StrandSelection.Forward,
        };

        List<PatternMatch> found = Scan(query, [new StringSource([text])], Dna);

        Assert.Equal(starts.Select(start => start + 1L), found.Select(match => match.Start));
        AssertRises(_reporter.Progresses);
    }

    [Fact]
    public void One_slow_block_of_amplicons_reports_on_its_way()
    {
        PrimerPair[] pairs = [.. Enumerable.Range(0, 3000).Select(i => new PrimerPair($"{i}", Bases(20), Bases(20)))];
        var query = new AmpliconQuery { Pairs = pairs, Patterns = AmpliconQuery.PatternsOf(pairs), MaxDistance = 4 };

        Scan(query, [new StringSource([Bases(200_000)])], Dna);

        AssertRises(_reporter.Progresses);
    }

    [Fact]
    public void A_ring_reports_each_of_its_windows()
    {
        var query = new ExactQuery { Patterns = [new("GAATTC")], Circular = true };

        Scan(query, [new StringSource([Bases(2_000_000)])], Dna);

        AssertRises(_reporter.Progresses);
    }

    [Fact]
    public void Named_files_share_the_bar_by_size()
    {
        string[] paths = [Write("a", lines: 100), Write("b", lines: 700), Write("c", lines: 200)];
        List<IEnumerable<FileSource>> groups = [.. paths.Select(path => new[] { new FileSource(path) })];

        ScanForWord([.. FileShares.Divide(groups).SelectMany(files => files)]);

        Assert.Equal([0.1, 0.8, 1], _reporter.Progresses.Select(progress => Math.Round(progress.Fraction!.Value, 3)));
        Assert.Equal(paths, _reporter.Progresses.Select(progress => progress.Status));
    }

    [Fact]
    public void A_tree_fills_the_bar_despite_empty_files_and_folders()
    {
        WriteTree();
        _folder.CreateSubdirectory("tree/0-empty");
        Write("tree/1/empty", lines: 0);
        var tree = new FileTree(_ => true, recurses: true, CancellationToken.None);

        ScanForWord([new SourceSeries(tree.FilesIn(PathOf("tree")))]);

        AssertRises(_reporter.Progresses);
    }

    [Theory]
    [InlineData("logs.zip")]
    [InlineData("logs.tar")]
    public void An_archive_is_one_bar_for_all_members(string name)
    {
        WriteTree();
        if (name.EndsWith(".zip", StringComparison.Ordinal))
        {
            ZipFile.CreateFromDirectory(PathOf("tree"), PathOf(name));
        }
        else
        {
            TarFile.CreateFromDirectory(PathOf("tree"), PathOf(name), includeBaseDirectory: false);
        }

        ScanForWord([new FileSource(PathOf(name))]);

        AssertRises(_reporter.Progresses);
    }

    [Fact]
    public void One_long_sequence_reports_while_it_is_read()
    {
        File.WriteAllLines(PathOf("long.fa"), [">long", .. Enumerable.Repeat(Bases(80), 50_000)]);

        Assert.Single(SequenceFile.Read(PathOf("long.fa"), new ReadOptions(), _reporter, CancellationToken.None));

        AssertRises(_reporter.Progresses);
    }

    /// <summary>SPINE takes all patterns in one batch, so it must report from within that.</summary>
    [Theory]
    [InlineData("Suffix")]
    [InlineData("Spine")]
    [InlineData("Vpac")]
    [InlineData("ErrorTree, BaseSuffix")]
    public void An_index_search_reports_on_its_way(string name)
    {
        string text = Bases(100_000);
        using TextIndex index = IndexUnderTest.Named(name).Build(new StringSource([text]), Dna);
        var query = new ExactQuery { Patterns = [.. text.Chunk(500).Select(part => new Pattern(new string(part, 0, 20)))] };

        var search = new PatternSearch(query, OutputMode.Matches, OneThread, _reporter);

        Assert.Equal(200, new IndexSearch(search, index).Run().Count());
        AssertRises(Stage("Searching the index"));
    }

    /// <summary>One part holds both strands of the query, so the finder itself must report.</summary>
    [Theory]
    [InlineData(null)]
    [InlineData("Suffix")]
    [InlineData("Spine")]
    public void A_comparison_reports_within_a_part_and_over_both_strands(string? name)
    {
        string text = Bases(200_000);
        using TextIndex? index = name is null ? null : IndexUnderTest.Named(name).Build(new StringSource([text]), Dna);
        TextSource reference = index is null ? new StringSource([text]) : new IndexSource(index);
        var query = new MaximalQuery([new StringSource([text])]) { MinimumLength = 30 };

        var search = new MaximalSearch(query, OneThread, _reporter) { PartLength = int.MaxValue };

        Assert.Single(search.Run([reference], Dna, caseSensitive: null));
        AssertRises(Stage("Comparing"));
    }

    [Theory]
    [InlineData("Vpac", "Building the tree")]
    [InlineData("Spine", "Building the SPINE index")]
    [InlineData("Scaled", "Finding the runs")]
    [InlineData("ErrorTree, BaseSuffix", "Building the suffix tree")]
    [InlineData("ErrorTree, BaseUncleSuffix", "Building the OT index")]
    public void A_build_reports_a_fraction_in_every_stage(string name, string stage)
    {
        TextSource[] sources = [new StringSource([Bases(600_000)])];

        IndexBuilder.Build(IndexUnderTest.Named(name).Recipe, sources, Dna, false, OneThread, _reporter).Dispose();

        Assert.All(_reporter.Progresses, progress => Assert.NotNull(progress.Fraction));
        AssertRises(Stage(stage));
    }

    private static void AssertRises(IEnumerable<(string Status, double? Fraction)> progresses)
    {
        double[] fractions = [.. progresses.Select(progress => Assert.NotNull(progress.Fraction))];
        Assert.Equal(fractions.Order(), fractions);
        Assert.InRange(fractions[^1], 0.85, 1);

        // From the start on, no jump is half the bar.
        Assert.All(fractions.Prepend(0).Zip(fractions), step => Assert.InRange(step.Second - step.First, 0, 0.45));
    }

    private IEnumerable<(string Status, double? Fraction)> Stage(string status) =>
        _reporter.Progresses.Where(progress => progress.Status == status);

    private string Bases(int length) => _random.GetString("ACGT", length);

    private string PathOf(string name) => Path.GetFullPath(name, _folder.FullName);

    private string Write(string name, int lines)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllLines(PathOf(name), Enumerable.Repeat("a line of a log that has nothing to say", lines));
        return PathOf(name);
    }

    private void WriteTree()
    {
        for (int number = 0; number < 20; number++)
        {
            Write($"tree/{number % 5}/{number}.log", lines: 2000);
        }
    }

    private void ScanForWord(TextSource[] sources) =>
        Scan(new ExactQuery { Patterns = [new("word")] }, sources, new ReadOptions());

    private List<PatternMatch> Scan(PatternQuery query, TextSource[] sources, ReadOptions options) =>
        [.. new PatternSearch(query, OutputMode.Matches, OneThread, _reporter).Scan(sources, options)];
}
