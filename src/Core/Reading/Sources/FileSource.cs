using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// A file of lines or sequences, in any supported compression and encoding, streamed in bounded memory.
/// </summary>
internal sealed class FileSource(string path) : TextSource
{
    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        var cutRecords = new CutRecords(() => Read(options, SilentReporter.Instance, cancellation));
        return Read(options, reporter, cancellation).Select(cutRecords.Follow);
    }

    private IEnumerable<TextBlock> Read(ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        FileReading.Read<TextBlock>(
            path, options, reporter, window => BlockReaders.Open(window, options, reporter).Next, cancellation);
}
