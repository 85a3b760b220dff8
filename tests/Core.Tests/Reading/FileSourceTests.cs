using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

public class FileSourceTests
{
    private const string SoundRead = "@r1\nACGT\n+\nIIII\n";

    [Theory]
    [InlineData("@r2", "TruncatedRecord", "line 5")]
    [InlineData("@r2\nAC", "TruncatedRecord", "has no '+' line")]
    [InlineData("@r2\nACGT\n+\n", "TruncatedRecord", "4 letters but 0 quality values")]
    [InlineData("@r2\nACGT\n+\nII", "TruncatedRecord", "line 8, inside the FASTQ record 'r2'")]
    [InlineData("@r2\nACGT\n+\nIIIII\n", "InvalidRecord", "line 8")]
    [InlineData("@r2\nACGT\n+\nII\n@r3\nA\n+\nI\n", "InvalidRecord", "'r2' has 4 letters but 2 quality values")]
    [InlineData("@r2\nACGT\n@r3\nA\n+\nI\n", "InvalidRecord", "'r2' has no '+' line")]
    [InlineData("ACGT\n+\nIIII\n", "InvalidRecord", "line 5")]
    public void A_bad_FASTQ_record_is_named_after_the_sound_ones(string rest, string errorId, string place)
    {
        using var file = new TempFile(SoundRead + rest);
        foreach (ReadOptions options in (ReadOptions[])[new(), new() { BlockSize = 1, Overlap = 1 }])
        {
            var result = new ReadResult(new FileSource(file.Path), options);
            Assert.Equal(["ACGT"], result.Records);
            StringIndexException error = Assert.Single(result.Reporter.Errors);
            Assert.Equal(errorId, error.ErrorId);
            Assert.Contains(file.Path, error.Message, StringComparison.Ordinal);
            Assert.Contains(place, error.Message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("@r1\nACGTACGTAC", InputFormat.Auto, "TruncatedRecord")]
    [InlineData("@r1\nACGT\n+\nII", InputFormat.Auto, "TruncatedRecord")]
    [InlineData("ACGT\n", InputFormat.Fasta, "NotSequenceFile")]
    [InlineData(">a\nACGT\n", InputFormat.Fastq, "NotSequenceFile")]
    public void A_file_without_one_sound_record_is_an_error(string content, InputFormat format, string errorId)
    {
        ReadResult result = ReadResult.Of(content, new ReadOptions { Format = format });
        Assert.Empty(result.Records);
        Assert.Equal(errorId, result.Reporter.Errors.Single().ErrorId);
    }

    [Theory]
    [InlineData(InputFormat.Auto)]
    [InlineData(InputFormat.Fasta)]
    [InlineData(InputFormat.Fastq)]
    public void An_empty_file_has_no_records_and_no_fault(InputFormat format)
    {
        ReadResult result = ReadResult.Of("", new ReadOptions { Format = format });
        Assert.Empty(result.Records);
        Assert.Empty(result.Reporter.Errors);
    }

    [Fact]
    public void What_cannot_be_opened_is_an_error()
    {
        Assert.Equal("PathNotFound", ErrorOf(Path.Combine(Path.GetTempPath(), Path.GetRandomFileName())));
        Assert.Equal("PathNotFound", ErrorOf("a\0b"));
        Assert.Equal("FileUnreadable", ErrorOf(AppContext.BaseDirectory.TrimEnd(Path.DirectorySeparatorChar)));

        static string ErrorOf(string path) => new ReadResult(new FileSource(path)).Reporter.Errors.Single().ErrorId;
    }

    [Fact]
    public void A_log_that_is_open_for_writing_is_read()
    {
        using var file = new TempFile("first\n");
        using var writer = new FileStream(file.Path, FileMode.Append, FileAccess.Write, FileShare.Read);
        Assert.Equal(["first"], new ReadResult(new FileSource(file.Path)).Records);
    }

    [Fact]
    public void Stopping_early_releases_the_file()
    {
        using var file = new TempFile("a\nb\nc\n");
        using var stop = new CancellationTokenSource();
        using (IEnumerator<TextBlock> blocks = Blocks(file.Path, stop.Token).GetEnumerator())
        {
            Assert.True(blocks.MoveNext());
            Assert.Throws<IOException>(() => File.Open(file.Path, FileMode.Open, FileAccess.Read, FileShare.None));
        }

        Assert.Throws<OperationCanceledException>(() => Blocks(file.Path, stop.Token).Count(_ => { stop.Cancel(); return true; }));
        File.Open(file.Path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
    }

    [Fact]
    public void A_pipe_is_read_and_a_silent_one_can_be_stopped()
    {
        using var pipe = new TestPipe();
        pipe.BeginWrite([.. Enumerable.Repeat("line\n"u8.ToArray(), 20_000).SelectMany(line => line)]);
        using (IEnumerator<TextBlock> blocks = Blocks(pipe.Path, default).GetEnumerator())
        {
            // On Unix the path lasts only while the pipe is open, so it is closed once the reader has begun.
            Assert.True(blocks.MoveNext());
            pipe.BeginClose();
            int length = blocks.Current.Length;
            while (blocks.MoveNext())
            {
                length += blocks.Current.Length;
            }

            Assert.Equal(100_000, length);
        }

        using var silent = new TestPipe();
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        Assert.ThrowsAny<OperationCanceledException>(() => Blocks(silent.Path, stop.Token).Count());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void Each_line_of_a_pipe_comes_before_the_next_is_written(string encoding)
    {
        using var pipe = new TestPipe();
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        using IEnumerator<TextBlock> blocks = Blocks(pipe.Path, stop.Token).GetEnumerator();
        foreach (string line in (string[])["ok", "disk full", "last"])
        {
            pipe.BeginWrite(Encoding.GetEncoding(encoding).GetBytes(line + "\n"));
            Assert.True(blocks.MoveNext());
            Assert.Equal(line, Encoding.UTF8.GetString(blocks.Current.Bytes[..^1]));
            Assert.True(blocks.Current.IsBeforePause);
        }
    }

    private static IEnumerable<TextBlock> Blocks(string path, CancellationToken cancellation) =>
        new FileSource(path).ReadBlocks(new ReadOptions { BlockSize = path.EndsWith(".txt", StringComparison.Ordinal) ? 2 : 4096 }, new RecordingReporter(), cancellation);
}
