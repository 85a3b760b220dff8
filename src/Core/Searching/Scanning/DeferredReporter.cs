using StringIndex.Primitives;

namespace StringIndex.Searching;

/// <summary>Holds what a worker thread has to say until the pipeline thread reaches that place in the output.</summary>
internal sealed class DeferredReporter : IReporter
{
    private readonly List<Action<IReporter>> _pending = [];

    public void Error(StringIndexException error) => _pending.Add(reporter => reporter.Error(error));

    public void Warning(string message, Advice? advice = null) =>
        _pending.Add(reporter => reporter.Warning(message, advice));

    public void Doubt(Doubt doubt) => _pending.Add(reporter => reporter.Doubt(doubt));

    public void Verbose(string message) => _pending.Add(reporter => reporter.Verbose(message));

    public void Progress(string status, double? fraction) =>
        _pending.Add(reporter => reporter.Progress(status, fraction));

    /// <summary>Everything said since the last call, to replay on the real reporter.</summary>
    public Action<IReporter>[] Take()
    {
        Action<IReporter>[] taken = [.. _pending];
        _pending.Clear();
        return taken;
    }
}
