using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

[Trait("Category", "Portable")]
public class WholeEntryTests
{
    private static readonly VectorWidth[] Widths = Enum.GetValues<VectorWidth>();

    [Fact]
    public void Four_lines_come_back_as_they_were_written()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            string[] reads = [.. Enumerable.Range(0, 60).Select(number => Read(random, number))];
            using var file = new TempFile(string.Concat(reads).Replace("\n", seed % 5 == 0 ? "\r\n" : "\n"));
            var options = new ReadOptions
            {
                KeepsWholeEntries = true,
                Width = random.Pick(Widths),
                BlockSize = random.Pick([7, 300, 2000, 1 << 18]),
            };
            var reporter = new RecordingReporter();

            Assert.Equal(reads, Scan(file, options, reporter).Select(Lines));
            Assert.Equal(reads, SequenceFile.Read(file.Path, options, reporter, default).Select(Lines));
            Assert.Empty(reporter.Errors);
        }
    }

    /// <summary>Without vectors, no record is taken as plain.</summary>
    [Fact]
    public void A_damaged_file_reads_alike_with_and_without_vectors()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            var text = new StringBuilder(string.Concat(Enumerable.Range(0, 12).Select(number => Read(random, number))));
            int place = random.Next(text.Length);
            place = seed % 2 == 0 ? place : text.ToString().LastIndexOf('\n', place) + 1;
            text.Remove(place, random.Next(2));
            text.Insert(place, random.Pick(["", "\n", " ", "@", "+", "é", "\u007F", "\u0001", "x\n", "EFILPQ"]));
            using var file = new TempFile(text.ToString());

            Assert.Equal(Outcome(file, VectorWidth.None), Outcome(file, Widths[1 + (seed % 3)]));
        }
    }

    [Fact]
    public void A_fasta_record_keeps_its_description()
    {
        using var file = new TempFile(">a\tfirst one \nACGT\nAC\n> b\nGGCC\n");

        List<SequenceRecord> records = Scan(file, new ReadOptions { KeepsWholeEntries = true }, new());

        Assert.Equal(
            [("a", "first one", "ACGTAC", 6, null), ("b", "", "GGCC", 4, (string)null)],
            records.Select(read => (read.Name, read.Description, read.Sequence, read.Length, read.Quality)));
    }

    private static string Read(Random random, int number)
    {
        int length = random.Pick([0, 1, 15, 16, 31, 32, 63, 64, 65, 150, 700]);
        string header = $"r{number}" + random.Pick(["", " 1:N:0", "\tBC:Z:AC\tRX:Z:G", "  é ", new string('x', 70)]);
        string plusLine = random.Pick(["+", "+", "+" + header]);
        return $"@{header}\n{random.GetString("ACGTn", length)}\n{plusLine}\n{random.GetString("!@+I~", length)}\n";
    }

    private static string Lines(SequenceRecord record)
    {
        string header = Encoding.UTF8.GetString(record.Whole.Header);
        return $"@{header}\n{record.Sequence}\n{Encoding.UTF8.GetString(record.Whole.PlusLine)}\n{record.Quality}\n";
    }

    private static string[] Outcome(TempFile file, VectorWidth width)
    {
        var options = new ReadOptions { Format = InputFormat.Fastq, KeepsWholeEntries = true, Width = width };
        var reporter = new RecordingReporter();
        List<SequenceRecord> records = Scan(file, options, reporter);
        return [.. records.Select(Lines), .. reporter.Errors.Select(error => error.Message), .. reporter.Warnings];
    }

    private static List<SequenceRecord> Scan(TempFile file, ReadOptions options, RecordingReporter reporter)
    {
        var records = new List<SequenceRecord>();
        foreach (TextBlock block in new FileSource(file.Path).ReadBlocks(options, reporter, default))
        {
            var cursor = new BlockCursor(block, isUnrolled: false);
            while (cursor.TryMoveToNext())
            {
                records.Add((SequenceRecord)cursor.ToObject());
                Assert.Equal(records.Count, cursor.Number);
                Assert.Equal(records[^1].Name, cursor.Describe(out _).RecordName);
            }
        }

        return records;
    }
}
