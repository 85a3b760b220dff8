using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;
using static StringIndex.Tests.Reading.ArchiveSamples;

namespace StringIndex.Tests.Reading;

public class ArchiveTests
{
    private static readonly (string, byte[])[] Three =
        [("a", Bytes("one\n")), ("b", Bytes("two\n")), ("c", Bytes("three\n"))];

    [Theory]
    [InlineData(TarEntryFormat.Gnu)]
    [InlineData(TarEntryFormat.Pax)]
    public void A_tar_of_gzipped_logs_is_read(TarEntryFormat format)
    {
        byte[] tar = Tar(format, ("a.log.gz", CompressionTests.Gzip(Bytes("bad.exe\n"))));
        foreach (byte[] bytes in (byte[][])[tar, CompressionTests.Gzip(tar)])
        {
            Outcome outcome = Read(bytes);
            Assert.Equal(["a.log.gz:bad.exe"], outcome.Records);
            Assert.Empty(outcome.Reporter.Errors);
            Assert.Empty(outcome.Reporter.Warnings);
        }
    }

    [Fact]
    public void Each_member_has_its_own_encoding_and_format()
    {
        Outcome outcome = Read(Zip(
            ("wide", [0xFF, 0xFE, .. Encoding.Unicode.GetBytes("né\r\n")]),
            ("dir\\old", [(byte)'n', 0xE9]),
            ("dir/", []),
            ("g.fa", Bytes(">g\nACGT\nACGT\n"))));
        Assert.Equal(["wide:né", "dir/old:né", "g.fa:ACGTACGT"], outcome.Records);
        Assert.EndsWith("/dir/old", Assert.Single(outcome.Reporter.Doubts).Path, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_that_is_not_utf8_has_code_page_437()
    {
        Encoding old = CodePagesEncodingProvider.Instance.GetEncoding(437);
        Assert.Equal(["Größe:x"], Read(Zip(CompressionLevel.Fastest, old, ("Größe", Bytes("x")))).Records);
        Assert.Equal(["日本:x"], Read(Zip(("日本", Bytes("x")))).Records);
    }

    [Fact]
    public void Four_levels_are_read_and_a_fifth_is_one_error()
    {
        byte[] fourth = Zip(("5", Zip(Three)), ("x", Bytes("deep")));
        Outcome outcome = Read(Zip(("2", CompressionTests.Gzip(Tar(("3", Zip(("4", fourth)))))), ("y", Bytes("top"))));
        Assert.Equal(["2/3/4/x:deep", "y:top"], outcome.Records);
        Assert.Equal(["ArchiveTooDeep"], outcome.ErrorIds);
    }

    [Fact]
    public void A_nested_zip_too_large_to_keep_is_read_in_two_passes()
    {
        byte[] filler = new byte[ReplayStream.KeptBytes + (1 << 20)];
        filler.AsSpan().Fill((byte)'x');
        Bytes("filler\n").CopyTo(filler, 0);
        filler[1 << 18] = (byte)'\n';
        byte[] inner = Zip(CompressionLevel.NoCompression, null, Three[0], ("filler", filler), Three[2]);
        var options = new ReadOptions { IsDoneWith = _ => true };
        Outcome outcome = Read(Zip(Three[1], ("in", inner)), options);
        Assert.Equal(["b:two", "in/a:one", "in/filler:filler", "in/c:three"], outcome.Records);
        Assert.Empty(outcome.ErrorIds);
    }

    [Fact]
    public void A_member_with_a_password_is_one_error()
    {
        Outcome sevenZip = Read(Tar(("7", Convert.FromBase64String(MixedSevenZip))));
        Assert.Equal(["7/a.log:one bad.exe", "7/b.log:two bad.exe", "7/d.log:four bad.exe"], sevenZip.Records.Distinct());
        Assert.Equal(["EncryptedFile"], sevenZip.ErrorIds);

        Outcome zip = Read(Convert.FromBase64String(MixedZip));
        Assert.Equal(Enumerable.Repeat("d.log:four bad.exe", 40), zip.Records);
        Assert.Equal(["EncryptedFile"], zip.ErrorIds);

        Assert.Equal(["EncryptedFile"], Read(Convert.FromBase64String(HiddenSevenZip)).ErrorIds);
    }

    [Fact]
    public void A_changed_byte_fails_the_checksum_of_its_member_alone()
    {
        byte[] zip = Zip(CompressionLevel.NoCompression, null, Three);
        zip[zip.AsSpan().IndexOf("two"u8)] = (byte)'T';
        Outcome outcome = Read(zip);
        Assert.Equal(["a:one", "b:Two", "c:three"], outcome.Records);
        Assert.Equal(["DamagedFile"], outcome.ErrorIds);
    }

    [Fact]
    public void A_damaged_tar_header_costs_one_member()
    {
        byte[] tar = Tar(Three);
        tar.AsSpan(1024, 512).Fill((byte)'?');
        Outcome outcome = Read(tar);
        Assert.Equal(["a:one", "c:three"], outcome.Records);
        Assert.Equal(["DamagedFile"], outcome.ErrorIds);
    }

    [Fact]
    public void Joined_tar_files_are_all_read() =>
        Assert.Equal(["a:one", "b:two"], Read([.. Tar(Three[0]), .. Tar(Three[1])]).Records);

    [Fact]
    public void A_cut_archive_is_one_error()
    {
        byte[] tar = Tar(("in", Tar(Three)), Three[0]);
        byte[][] archives = [tar[..^1024], CompressionTests.Gzip(tar), Zip(Three), Convert.FromBase64String(MixedSevenZip)];
        foreach (byte[] archive in archives)
        {
            for (int cut = archive.Length - 1; cut > (archive.Length > 1024 ? 512 : 20); cut -= 1 + (archive.Length / 97))
            {
                Assert.Matches("^(Truncated|Damaged)File$", Assert.Single(Read(archive[..cut]).ErrorIds));
            }
        }
    }

    [Fact]
    public void No_changed_byte_crashes_the_reader_or_changes_a_member_unnoticed()
    {
        foreach (byte[] archive in (byte[][])[Zip(Three), Convert.FromBase64String(MixedSevenZip)])
        {
            Outcome sound = Read(archive);
            for (int at = 6; at < archive.Length; at++)
            {
                byte[] changed = [.. archive];
                changed[at] ^= 0x41;
                Outcome outcome = Read(changed);
                Assert.True(
                    outcome.ErrorIds.Any(id => id != "EncryptedFile")
                        || outcome.ErrorIds.Count > sound.ErrorIds.Count
                        || outcome.Texts.SequenceEqual(sound.Texts),
                    $"Byte {at} of {archive.Length}");
            }
        }
    }

    [Fact]
    public void An_office_document_is_searched_with_one_warning()
    {
        Outcome outcome = Read(Zip(("[Content_Types].xml", []), ("word/document.xml", Bytes("<t>bad</t>"))));
        Assert.Equal(["word/document.xml:<t>bad</t>"], outcome.Records);
        Assert.IsType<ReadAdvice.SaveAsText>(Assert.Single(outcome.Reporter.Doubts).Advice);
    }

    [Fact]
    public void Faults_past_the_limit_are_counted()
    {
        var reporter = new RecordingReporter();
        var faults = new FaultFilter("bomb.zip", reporter);
        for (int i = 0; i < FaultFilter.MostListed + 7; i++)
        {
            faults.Error(ArchiveErrors.Encrypted("x"));
        }

        faults.Finish();
        Assert.Equal(FaultFilter.MostListed + 1, reporter.Errors.Count);
        Assert.Contains("7 more", reporter.Errors[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_length_of_a_cut_sequence_is_found_in_its_own_member()
    {
        static (string, byte[]) Fasta(string name, int length) => (name, Bytes($">s\n{new string('A', length)}\n"));

        using var file = new TempFile(Tar(("in", Zip(Fasta("a", 9000), Fasta("b", 7000)))));
        var options = new ReadOptions { BlockSize = 4096, Overlap = 3 };
        IEnumerable<TextBlock> firsts = new FileSource(file.Path)
            .ReadBlocks(options, new RecordingReporter(), default)
            .DistinctBy(block => block.Origin);
        Assert.Equal([9000, 7000], firsts.Select(block => block.LengthOfUnfinished()));
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static Outcome Read(byte[] content, ReadOptions options = null)
    {
        using var file = new TempFile(content);
        var outcome = new Outcome([], new RecordingReporter());
        foreach (TextBlock block in new FileSource(file.Path).ReadBlocks(options ?? new(), outcome.Reporter, default))
        {
            foreach (Range record in block.Bytes[..^1].Split(TextBlock.Separator))
            {
                outcome.Records.Add($"{block.Origin.Entry}:{Encoding.UTF8.GetString(block.Bytes[record])}");
            }
        }

        return outcome;
    }

    private sealed record Outcome(List<string> Records, RecordingReporter Reporter)
    {
        public List<string> ErrorIds => [.. Reporter.Errors.Select(error => error.ErrorId)];

        public IEnumerable<string> Texts => Records.Select(record => record.Split(':')[^1]);
    }
}
