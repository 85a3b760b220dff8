using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>An index among a call's inputs: an open one, or a saved one that is open only while it is used.</summary>
internal sealed class IndexSource : TextSource
{
    /// <summary>Matches carry a listing of at most so many records, unless an export has asked for it.</summary>
    private const long MostRecordsCarried = 100_000;

    private readonly TextIndex? _index;
    private readonly string? _path;

    public IndexSource(TextIndex index) => _index = index;

    public IndexSource(string path) => _path = path;

    /// <summary>
    /// Gives the results of <paramref name="use"/> under a lease. A fault is reported, and ends them.
    /// </summary>
    public IEnumerable<T> Use<T>(Execution execution, IReporter reporter, Func<TextIndex, IEnumerable<T>> use)
    {
        TextIndex? index = _index;
        using IEnumerator<T> results = Results().GetEnumerator();
        while (TryAdvance())
        {
            yield return results.Current;
        }

        IEnumerable<T> Results()
        {
            using TextIndex? opened = _path is null ? null : IndexFile.Open(_path, verify: true, execution, reporter);
            index ??= opened;
            using IndexLease lease = index!.Lease();
            Announce(lease.Index.Text.Records, reporter);
            foreach (T result in use(lease.Index))
            {
                yield return result;
            }
        }

        bool TryAdvance()
        {
            try
            {
                return results.MoveNext();
            }
            catch (StringIndexException error)
            {
                reporter.Error(error);
            }
            catch (Exception error) when (index?.SourceFile is { } path && IndexFile.IsFailedCheck(error))
            {
                reporter.Error(IndexFile.Explain(path, error));
            }

            return false;
        }
    }

    /// <summary>The index's text, to build another index of.</summary>
    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        var execution = new Execution { Cancellation = cancellation };
        IEnumerable<TextBlock> blocks =
            Use(execution, reporter, index => index.Text.ReadBlocks(options, reporter, cancellation));
        if (options.Alphabet == Alphabet.Auto)
        {
            return blocks;
        }

        return blocks.Select(block => block with { Origin = block.Origin with { Alphabet = options.Alphabet } });
    }

    private static void Announce(RecordTable records, IReporter reporter)
    {
        if (records.Count <= MostRecordsCarried)
        {
            records.List();
        }

        (reporter as IIndexObserver)?.IndexOpened(records);
    }
}
