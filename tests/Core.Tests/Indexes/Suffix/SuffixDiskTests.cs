using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Storage;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.Suffix;

public sealed class SuffixDiskTests : IDisposable
{
    private const int Length = 300_000;

    /// <summary>Less than the suffix array of <see cref="Length"/> letters alone.</summary>
    private const long Limit = 1_150_000;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string Target => Path.Join(_folder.FullName, "index.sidx");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(Alphabet.Dna, "ACGT", "random")]
    [InlineData(Alphabet.Dna, "ACGTacgtNR", "repeats")]
    [InlineData(Alphabet.Dna, "A", "random")]
    [InlineData(Alphabet.Dna, "T", "random")]
    [InlineData(Alphabet.Dna, "N", "random")]
    [InlineData(Alphabet.Dna, "CA", "periodic")]
    [InlineData(Alphabet.Dna, "ACGT", "gaps")]
    [InlineData(Alphabet.Dna, "ACGT", "short records")]
    [InlineData(Alphabet.Protein, "ACDEFGHIKLMNPQRSTVWY", "repeats")]
    [InlineData(Alphabet.Text, "abcdefgh ABC", "short records")]
    [InlineData(Alphabet.Text, "abcdefghijklmnopqrsé", "copies")]
    [InlineData(Alphabet.Text, "a", "random")]
    [InlineData(Alphabet.Text, "abc", "periodic")]
    public void The_file_is_what_saving_a_build_in_memory_gives(Alphabet alphabet, string letters, string shape)
    {
        var random = new Random(1);
        string[] records = shape switch
        {
            "random" => [random.Letters(letters, Length)],
            "repeats" => [random.Repetitive(letters, Length), "", letters],
            "periodic" => [string.Concat(Enumerable.Repeat(letters, Length / letters.Length))],
            "copies" => [.. Enumerable.Repeat(random.Letters(letters, Length / 5), 5)],
            "gaps" => [string.Concat(Enumerable.Range(0, 600).Select(BasesAndGap))],
            _ => [.. Enumerable.Range(0, Length / 50).Select(_ => random.Letters(letters, random.Next(100)))],
        };
        using TextIndex inMemory = IndexUnderTest.Named("Suffix").Build(alphabet, records);
        var progress = new ProgressLog();

        using TextIndex mapped = Build(alphabet, records, Limit, new Execution { Threads = 3 }, progress);

        Assert.Contains("on disk", Assert.Single(progress.Messages), StringComparison.Ordinal);
        Assert.Equal(IndexUnderTest.Serialize(inMemory), File.ReadAllBytes(Target));
        Assert.Equal((Target, inMemory.Length), (mapped.Path, mapped.Length));
        Assert.Single(_folder.GetFiles());

        string BasesAndGap(int gap) => random.Letters(letters, 200) + new string('N', gap);
    }

    [Theory]
    [InlineData(Alphabet.Dna)]
    [InlineData(Alphabet.Text)]
    public void The_progress_rises_once_from_nothing_to_all(Alphabet alphabet)
    {
        var progress = new ProgressLog();

        Build(alphabet, [new Random(2).Repetitive("ACGT", Length)], Limit, new Execution(), progress).Dispose();

        Assert.Equal(0, progress.Fractions[0]);
        Assert.Equal(1, progress.Fractions[^1], precision: 6);
        IEnumerable<double> steps = progress.Fractions.Zip(progress.Fractions.Skip(1), (from, to) => to - from);
        Assert.All(steps, step => Assert.InRange(step, -1e-9, 0.1));
    }

    [Theory]
    [InlineData(Alphabet.Dna, 0.01)]
    [InlineData(Alphabet.Dna, 0.5)]
    [InlineData(Alphabet.Dna, 0.999)]
    [InlineData(Alphabet.Text, 0.01)]
    [InlineData(Alphabet.Text, 0.5)]
    [InlineData(Alphabet.Text, 0.999)]
    public void A_stop_leaves_only_the_old_file(Alphabet alphabet, double fraction)
    {
        File.WriteAllText(Target, "old");
        using var stop = new CancellationTokenSource();
        var progress = new ProgressLog { StopAt = (fraction, stop) };
        var execution = new Execution { Threads = 3, Cancellation = stop.Token };

        Assert.ThrowsAny<OperationCanceledException>(
            () => Build(alphabet, [new Random(3).Letters("ACGT", Length)], Limit, execution, progress));

        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Theory]
    [InlineData(Alphabet.Dna, Limit)]
    [InlineData(Alphabet.Dna, long.MaxValue)]
    [InlineData(Alphabet.Text, Limit)]
    public void A_disk_with_too_little_room_is_refused_before_sorting(Alphabet alphabet, long limit)
    {
        string[] records = [new Random(4).Letters("ACGT", Length) + new string('N', 9_000)];
        Build(alphabet, records, limit, new Execution(), SilentReporter.Instance).Dispose();
        long size = new FileInfo(Target).Length;
        File.WriteAllText(Target, "old");
        var progress = new ProgressLog();

        var error = Assert.Throws<StringIndexException>(
            () => Build(alphabet, records, limit, new Execution(), progress, freeSpace: size - 20_000));

        Assert.Equal("WriteFailed", error.ErrorId);
        Assert.IsType<IndexAdvice.FindDiskSpace>(error.Advice);
        Assert.Empty(progress.Fractions);
        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));

        // Only the prefix table of DNA that is built on disk is ever there twice.
        long scratch = alphabet == Alphabet.Dna && limit == Limit ? Length : 0;
        Build(alphabet, records, limit, new Execution(), progress, freeSpace: size + scratch).Dispose();
        Assert.Equal(size, new FileInfo(Target).Length);
    }

    [Fact]
    public void The_system_tells_a_folders_free_space_and_a_missing_folder_has_none_to_tell()
    {
        Assert.True(DiskSpace.FreeIn(_folder.FullName) > 0);
        Assert.Null(DiskSpace.FreeIn(Path.Join(_folder.FullName, "missing")));
    }

    [Fact]
    public void A_human_genome_in_mixed_case_can_be_built_within_2_and_a_half_GB()
    {
        var shape = new TextShape(Alphabet.Dna, 3_100_000_000, RecordCount: 24, CodeCount: 4);
        long textBytes = (shape.Length / 4) + (shape.Length / 8);
        Assert.InRange(textBytes + new SuffixDiskRecipe().LeastBytes(shape), 0, 2_500_000_000);
    }

    private TextIndex Build(
        Alphabet alphabet,
        string[] records,
        long limit,
        Execution execution,
        IReporter reporter,
        long? freeSpace = null)
    {
        using var file = new AtomicFile(Target, overwrite: true);
        var options = new ReadOptions { Alphabet = alphabet };
        using var builder = new IndexBuilder(new SuffixRecipe(), options, caseSensitive: false, execution, reporter)
        {
            MemoryLimit = limit,
            Destination = file,
            FreeSpace = _ => freeSpace,
        };
        builder.Add([new StringSource(records)]);
        return builder.Build();
    }

    /// <summary>Notes the progress after reading, and may stop the build on the way.</summary>
    private sealed class ProgressLog : IReporter
    {
        public List<double> Fractions { get; } = [];

        public List<string> Messages { get; } = [];

        public (double Fraction, CancellationTokenSource Source)? StopAt { get; init; }

        public void Error(StringIndexException error) => throw error;

        public void Warning(string message, Advice? advice = null) => Messages.Add(message);

        public void Doubt(Doubt doubt) => Assert.Fail("No doubt was expected.");

        public void Verbose(string message) => Messages.Add(message);

        public void Progress(string status, double? fraction)
        {
            if (status is IndexBuild.SortingStatus or "Saving the index")
            {
                Fractions.Add(fraction!.Value);
                if (fraction >= StopAt?.Fraction)
                {
                    StopAt.Value.Source.Cancel();
                }
            }
        }
    }
}
