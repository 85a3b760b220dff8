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
        FileReading.Read(path, options, reporter, window => Start(window, options, reporter), cancellation);

    private Func<TextBlock?> Start(TextWindow window, ReadOptions options, IReporter reporter)
    {
        IBlockReader reader = BlockReaders.Open(window, options, reporter);
        TextOrigin? origin = null;
        return () =>
        {
            if (origin is not null && options.IsDoneWith?.Invoke(origin) == true)
            {
                return null;
            }

            TextBlock? block = reader.Next();
            if (block is null && origin is null && options.GivesEmptyBlocks)
            {
                block = TextBlock.Empty(new TextOrigin(path, RecordKind.Lines, Alphabet.Text));
            }

            origin = block?.Origin;
            return block;
        };
    }
}
