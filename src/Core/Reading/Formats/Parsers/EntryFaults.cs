using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Reports the faults that spoil one entry and let the file go on. A file of assemblies has thousands of entries
/// without a sequence, so only the first few faults of each kind are listed, and the rest are counted.
/// </summary>
internal sealed class EntryFaults(string path, IReporter reporter)
{
    private const int MostListed = 3;

    private readonly Dictionary<string, long> _counts = [];

    /// <summary>The error is made only if it is listed, because finding its line number takes time.</summary>
    public void Add(string errorId, Func<StringIndexException> describe)
    {
        _counts[errorId] = _counts.GetValueOrDefault(errorId) + 1;
        if (_counts[errorId] <= MostListed)
        {
            reporter.Error(describe());
        }
    }

    /// <summary>Call it when the file ends.</summary>
    public void ReportUnlisted()
    {
        foreach ((string errorId, long count) in _counts)
        {
            if (count > MostListed)
            {
                reporter.Error(FormatErrors.MoreOf(errorId, path, count - MostListed));
            }
        }

        _counts.Clear();
    }
}
