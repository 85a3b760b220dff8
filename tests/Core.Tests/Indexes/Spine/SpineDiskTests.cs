using StringIndex.Indexes;
using StringIndex.Indexes.Spine;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Storage;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.Spine;

public sealed class SpineDiskTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string Target => Path.Join(_folder.FullName, "index.sidx");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(Alphabet.Dna, "ACGT", 200_000)]
    [InlineData(Alphabet.Dna, "ACGTacgtN", 220_000)]
    [InlineData(Alphabet.Protein, "ACDEFGHIKLMNPQRSTVWY", 400_000)]
    [InlineData(Alphabet.Text, "abé", 450_000)]
    [InlineData(Alphabet.Dna, "ACGT", long.MaxValue)]
    public void The_file_is_what_saving_a_build_in_memory_gives(Alphabet alphabet, string letters, long limit)
    {
        var random = new Random(1);
        string unit = random.Letters(letters, 35_000);
        string[] records = [unit, "", random.Repetitive(letters, 20_000), unit + "A"];
        using TextIndex inMemory = IndexUnderTest.Named("Spine").Build(alphabet, records);

        using TextIndex mapped = Build(alphabet, records, limit, new Execution(), SilentReporter.Instance);

        Assert.True(limit == long.MaxValue || limit < inMemory.SizeInBytes / 2);
        Assert.Equal(IndexUnderTest.Serialize(inMemory), File.ReadAllBytes(Target));
        Assert.Equal((Target, inMemory.Length), (mapped.Path, mapped.Length));
        Assert.Single(_folder.GetFiles());
    }

    [Theory]
    [InlineData("Building")]
    [InlineData("Saving")]
    public void A_stop_leaves_only_the_old_file(string status)
    {
        File.WriteAllText(Target, "old");
        using var stopper = new StoppingReporter(status);
        string[] records = [new Random(2).Letters("ACGT", 40_000)];

        Assert.Throws<OperationCanceledException>(
            () => Build(Alphabet.Dna, records, 200_000, stopper.Execution, stopper));

        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    [Fact]
    public void Overflow_tables_count_against_the_limit()
    {
        string[] records = [new string('A', 100_000) + "C"];

        var error = Assert.Throws<StringIndexException>(
            () => Build(Alphabet.Dna, records, 300_000, new Execution(), SilentReporter.Instance));

        Assert.Equal("MemoryLimitExceeded", error.ErrorId);
        Assert.Empty(_folder.GetFiles());
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(9, 7)]
    [InlineData(20, 5)]
    public void A_pool_keeps_what_was_written_and_never_reads_a_pinned_page(int frames, int pinned)
    {
        var random = new Random(frames);
        using var memory = new MemoryArena();
        using FileStream file = File.Create(Target);
        byte[] expected = new byte[40];
        var pool = new PagePool(file.SafeFileHandle, memory, expected.Length, frames, pinned);
        for (int step = 0; step < 3000; step++)
        {
            int changed = random.Next(expected.Length);
            int read = random.Next(expected.Length);
            Span<byte> held = pool.Use(changed, changes: true);
            long readsBefore = pool.Reads;
            Assert.Equal(expected[read], pool.Use(read, changes: false)[^1]);
            Assert.True(read >= pinned || pool.Reads == readsBefore);
            expected[changed] = (byte)step;
            held[^1] = (byte)step;
        }

        Assert.InRange(pool.Reads, 1000, 6000);
    }

    private TextIndex Build(Alphabet alphabet, string[] records, long limit, Execution execution, IReporter reporter)
    {
        using var file = new AtomicFile(Target, overwrite: true);
        var options = new ReadOptions { Alphabet = alphabet };
        using var builder = new IndexBuilder(new SpineRecipe(), options, caseSensitive: false, execution, reporter)
        {
            MemoryLimit = limit,
            Destination = file,
        };
        builder.Add([new StringSource(records)]);
        return builder.Build();
    }
}
