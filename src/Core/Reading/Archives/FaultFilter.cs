using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Passes on what is said of one file. A fault of an archive, which each level inside it meets again, passes once. A
/// small archive can hold billions of bad members, so after many faults the rest are only counted.
/// </summary>
internal sealed class FaultFilter(string path, IReporter reporter) : IReporter
{
    public const int MostListed = 10_000;

    private StringIndexException? _last;
    private long _count;

    public void Error(StringIndexException error)
    {
        if (error != _last && ++_count <= MostListed)
        {
            reporter.Error(error);
        }

        _last = error;
    }

    public void Warning(string message, Advice? advice = null) => reporter.Warning(message, advice);

    public void Doubt(Doubt doubt) => reporter.Doubt(doubt);

    public void Verbose(string message) => reporter.Verbose(message);

    public void Progress(string status, double? fraction) => reporter.Progress(status, fraction);

    public void Finish()
    {
        if (_count > MostListed)
        {
            reporter.Error(ArchiveErrors.MoreFaults(path, _count - MostListed));
        }
    }
}
