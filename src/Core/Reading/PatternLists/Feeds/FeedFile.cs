using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Reads a feed, a list or a table of patterns, one entry at a time.</summary>
internal static class FeedFile
{
    /// <summary>Faults go to <paramref name="reporter"/>, after the entries before them.</summary>
    public static IEnumerable<FeedEntry> Read(
        string path, FeedOptions options, IReporter reporter, CancellationToken cancellation)
    {
        var readOptions = new ReadOptions { Encoding = options.Encoding };
        return FileReading.Read(path, readOptions, reporter, Start, cancellation);

        Func<FeedEntry?> Start(TextWindow window)
        {
            if (!options.AsksForColumns
                && SequenceFile.TryOpen(new ParserInput(window, readOptions, reporter)) is { } parser)
            {
                var letters = new ByteList();
                return () => SequenceFile.Next(parser, letters) is { } record ? EntryOf(record) : null;
            }

            return new FeedReader(window, FeedLayout.Read(window, options), options, reporter).Next;
        }
    }

    private static FeedEntry EntryOf(SequenceRecord record) =>
        new(record.Name, record.Sequence, [(nameof(record.Description), record.Description)]);
}
