using StringIndex.Primitives;

namespace StringIndex.Tests.Indexes.Spine;

/// <summary>Cancels its <see cref="Execution"/> at the first progress whose status starts with some words.</summary>
internal sealed class StoppingReporter(string words) : IReporter, IDisposable
{
    private readonly CancellationTokenSource _stop = new();

    public Execution Execution => new() { Cancellation = _stop.Token };

    public void Error(StringIndexException error) => throw error;

    public void Warning(string message, Advice? advice = null)
    {
    }

    public void Doubt(Doubt doubt)
    {
    }

    public void Verbose(string message)
    {
    }

    public void Progress(string status, double? fraction)
    {
        if (status.StartsWith(words, StringComparison.Ordinal))
        {
            _stop.Cancel();
        }
    }

    public void Dispose() => _stop.Dispose();
}
