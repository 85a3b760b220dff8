using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

public class UnreadFormatTests
{
    [Theory]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1", "Office")]
    [InlineData("\u0004\"M\u0018", "lz4")]
    [InlineData("\u001F\u009D\u0090", ".Z")]
    [InlineData("LZIP\u0001", "lzip")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("CRAM\u0003\0", "CRAM")]
    [InlineData("BAM\u0001", "BAM")]
    public void A_format_that_is_not_unpacked_is_named_once(string start, string name)
    {
        ReadResult result = ReadResult.Of(Encoding.Latin1.GetBytes(start + "\u00E9\0w\0i\0d\0e\0"));
        Assert.Contains(name, Assert.Single(result.Reporter.Doubts).Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("CRAM is a format")]
    [InlineData("LZIP")]
    [InlineData("%PDF is how they start")]
    [InlineData("PAR1 receptor")]
    public void Text_that_begins_like_a_signature_gets_no_warning(string line) =>
        Assert.Empty(ReadResult.Of(line).Reporter.Warnings);

    [Fact]
    public void Any_stream_can_be_read_under_an_entry_name()
    {
        var options = new ReadOptions();
        var reporter = new RecordingReporter();
        var stored = new MemoryStream(CompressionTests.Gzip([.. "caf"u8, 0xE9]));
        var file = new InputFile(stored, "logs.zip", "a.log.gz", options, default);
        using var window = TextWindow.Open(file, options, reporter);
        Assert.True(window.TryTakeLine(out ReadOnlySpan<byte> line));
        Assert.Equal("café", Encoding.UTF8.GetString(line));
        Assert.Equal("logs.zip/a.log.gz", Assert.Single(reporter.Doubts).Path);
    }
}
