using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// A file of lines or sequences, or an archive of such files, in any supported compression and encoding, streamed in
/// bounded memory.
/// </summary>
internal sealed class FileSource(string path) : TextSource
{
    public string Path => path;

    /// <summary>The user did not name it, so it is left alone if it is a pipe, a socket or a device.</summary>
    public bool IsFromTree { get; init; }

    /// <summary>The start of its path, if that folder's listing says that it is none of those, and no link.</summary>
    public string? ListedAsRegularIn { get; init; }

    /// <summary>If set, reading only reports this, at its place among the files.</summary>
    public StringIndexException? Fault { get; init; }

    public override bool CanReadAhead => IsFromTree || !SharedFile.MayWait(path);

    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        FileReading.ReadEach(
            path, () => Open(options, cancellation), reporter, (input, faults) => Read(input, options, faults));

    public InputFile Open(ReadOptions options, CancellationToken cancellation) =>
        Fault is null ? InputFile.Open(path, options, cancellation, IsFromTree) : throw Fault;

    private static IEnumerable<TextBlock> Read(InputFile input, ReadOptions options, IReporter reporter)
    {
        Func<InputFile> openAgain = input.Opener;
        var cutRecords = new CutRecords(() => ReadWhole(openAgain(), options));
        return ReadOnce(input, options, reporter).Select(cutRecords.Follow);
    }

    private static IEnumerable<TextBlock> ReadWhole(InputFile input, ReadOptions options) =>
        ReadOnce(input, options with { IsDoneWith = null }, SilentReporter.Instance);

    private static IEnumerable<TextBlock> ReadOnce(InputFile input, ReadOptions options, IReporter reporter) =>
        FileReading.Read(input, options, reporter, window => Start(window, options, reporter));

    private static Func<TextBlock?> Start(TextWindow window, ReadOptions options, IReporter reporter)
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
                block = TextBlock.Empty(window.OriginOf(RecordKind.Lines, Alphabet.Text));
            }

            origin = block?.Origin;

            if (block is null || window.Entry is null)
            {
                return block;
            }

            return block with { FractionRead = window.FractionOfPath(block.FractionRead) };
        };
    }
}
