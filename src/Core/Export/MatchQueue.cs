using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Export;

/// <summary>
/// Hands matches to an export in their order, and counts those that it refuses. Each reason is reported once.
/// One load of matches is exported on another thread while the next is gathered.
/// </summary>
internal sealed class MatchQueue(Action<MatchFacts> export, IReporter reporter) : IDisposable
{
    /// <summary>
    /// So many are exported as they come: a small export needs no thread, and a mistake shows at once.
    /// </summary>
    private const int FirstMatches = 64;
    private const int MostMatchesInLoad = 4096;

    /// <summary>A match keeps its whole batch in memory, and a filter may let only one of each through.</summary>
    private const int MostBatchesInLoad = 128;

    private readonly HashSet<string> _reasons = [];
    private readonly DeferredReporter _messages = new();
    private List<LiveFacts> _load = [];
    private Task _exporting = Task.CompletedTask;
    private MatchBatch? _lastBatch;
    private int _batchesInLoad;
    private long _added;

    /// <summary>What the export must report to, since it may run on any thread.</summary>
    public IReporter Reporter => _messages;

    /// <summary>Complete after <see cref="Drain"/>.</summary>
    public long Taken { get; private set; }

    /// <inheritdoc cref="Taken"/>
    public long Refused { get; private set; }

    private bool IsLoadFull => _load.Count >= MostMatchesInLoad || _batchesInLoad >= MostBatchesInLoad;

    [MethodImpl(Kernel.Hot)]
    public void Add(MatchFacts match)
    {
        _added++;
        if (_added <= FirstMatches || match is not LiveFacts live)
        {
            // Reading another object's properties may run a script, which needs the caller's thread.
            Drain();
            Export(match);
            Report();
            return;
        }

        Gather(live);
        if (IsLoadFull)
        {
            SendLoad();
        }
    }

    /// <summary>
    /// Adds a match only if that can neither report nor throw, so another command of the pipeline may call it.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public bool TryAddSilently(LiveFacts match)
    {
        if (_added < FirstMatches || IsLoadFull)
        {
            return false;
        }

        Gather(match);
        return true;
    }

    /// <summary>Returns when every match is exported and every message is reported.</summary>
    public void Drain()
    {
        SendLoad();
        _exporting.GetAwaiter().GetResult();
        Report();
    }

    /// <summary>
    /// Changes the export between two loads. Unlike the other members it neither reports nor throws, so another command
    /// of the pipeline may call it.
    /// </summary>
    public void Interpose(Action change)
    {
        AwaitQuietly();
        change();
    }

    /// <summary>Waits until the export has let go of its files. A fault no longer matters.</summary>
    public void Dispose() => AwaitQuietly();

    [MethodImpl(Kernel.Inline)]
    private void Gather(LiveFacts match)
    {
        _load.Add(match);
        if (match.Match.Batch != _lastBatch)
        {
            _lastBatch = match.Match.Batch;
            _batchesInLoad++;
        }
    }

    private void AwaitQuietly() =>
        _exporting.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    private void SendLoad()
    {
        if (_load.Count == 0)
        {
            return;
        }

        _exporting.GetAwaiter().GetResult();
        Report();
        List<LiveFacts> load = _load;
        _load = new List<LiveFacts>(load.Count);
        _batchesInLoad = 0;
        _exporting = Task.Run(() => load.ForEach(Export));
    }

    private void Report()
    {
        foreach (Action<IReporter> message in _messages.Take())
        {
            message(reporter);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Export(MatchFacts match)
    {
        try
        {
            export(match);
            Taken++;
        }
        catch (StringIndexException error) when (error.Kind == ErrorKind.InvalidData)
        {
            Refused++;
            if (_reasons.Add(error.Message))
            {
                _messages.Error(new StringIndexException(error.ErrorId, error.Kind, error.Message, match.Item)
                {
                    Advice = error.Advice,
                });
            }
        }
    }
}
