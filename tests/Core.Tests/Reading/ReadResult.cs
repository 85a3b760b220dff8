using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

/// <summary>A source's blocks joined into records again, with every promise of <see cref="TextBlock"/> checked on the way.</summary>
internal sealed class ReadResult
{
    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    public ReadResult(TextSource source, ReadOptions options = null)
    {
        options ??= new ReadOptions();
        string repeated = null;
        foreach (TextBlock block in source.ReadBlocks(options, Reporter, default))
        {
            Assert.True(block.Buffer.Length >= block.Length + TextBlock.Padding);
            Assert.Equal(TextBlock.Separator, block.Bytes[^1]);
            Assert.Equal(Records.Count + (repeated is null ? 1 : 0), block.FirstRecordNumber);
            Assert.Equal(repeated is null ? 0 : Records[^1].Length - repeated.Length, block.FirstRecordOffset);
            AddRecords(block, repeated);
            repeated = block.RepeatedLength == 0 ? null : StrictUtf8.GetString(block.Bytes[^block.RepeatedLength..^1]);
            Assert.True(repeated is null || repeated.EnumerateRunes().Count() == options.Overlap);
            Origins.Add(block.Origin);
            LongestBlock = Math.Max(LongestBlock, block.Length);
            Array.Fill(block.Buffer, (byte)'?');
            TextBlock.ReturnBuffer(block.Buffer);
        }

        Assert.Null(repeated);
    }

    public RecordingReporter Reporter { get; } = new();

    public List<string> Records { get; } = [];

    public List<string> Names { get; } = [];

    public List<TextOrigin> Origins { get; } = [];

    public int LongestBlock { get; }

    public static ReadResult Of(string content, ReadOptions options = null) => Of(Encoding.UTF8.GetBytes(content), options);

    public static ReadResult Of(byte[] content, ReadOptions options = null)
    {
        using var file = new TempFile(content);
        return new ReadResult(new FileSource(file.Path), options);
    }

    private void AddRecords(TextBlock block, string repeated)
    {
        int count = 0;
        foreach (Range range in block.Bytes[..^1].Split(TextBlock.Separator))
        {
            string text = StrictUtf8.GetString(block.Bytes[..^1][range]);
            string name = block.Names is null ? null : StrictUtf8.GetString(block.Names[count]);
            Assert.True(!block.IsAscii || Ascii.IsValid(text));
            if (count++ == 0 && repeated is not null)
            {
                Assert.StartsWith(repeated, text, StringComparison.Ordinal);
                Assert.Equal(Names[^1], name);
                Records[^1] += text[repeated.Length..];
            }
            else
            {
                Records.Add(text);
                Names.Add(name);
            }
        }

        Assert.Equal(count, block.Names?.Count ?? count);
    }
}
