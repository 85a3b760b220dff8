using System.Runtime.ExceptionServices;

namespace StringIndex.Primitives;

/// <summary>
/// The threads and the queues of one <see cref="OrderedParallel.Concat"/>. A thread always takes the earliest work that
/// is free. All state is guarded by the gate, which a thread lets go only to run the caller's code.
/// </summary>
internal sealed class OrderedRun<TResult>(
    IEnumerator<IEnumerable<IEnumerable<TResult>>> source,
    Func<TResult, long> sizeOf,
    Execution execution,
    bool hasSeveralItems) : IDisposable
{
    private const int ResultsAheadPerItem = 2;
    private const int ItemsAheadPerThread = 4;
    private const int OpenSeriesPerThread = 2;

    /// <summary>Later series rest while this much waits for the reader.</summary>
    private const long MostBytesAhead = 32 << 20;

    /// <summary>What a series or an item is taken to cost, so that those without results are bounded too.</summary>
    private const int BookkeepingBytes = 512;

    private readonly object _gate = new();

    /// <summary>Those that the reader has not finished.</summary>
    private readonly Queue<Series> _series = new();

    /// <summary>Those of them that have work left.</summary>
    private readonly List<Series> _open = [];
    private readonly List<Thread> _workers = [];
    private long _bytesAhead;
    private long _itemsFetched;
    private int _waitingThreads;
    private bool _isOpening;
    private bool _isExhausted;
    private bool _isStopped;

    /// <summary>The reader counts as one of the threads: it works whenever its next result is not ready.</summary>
    public bool TryTake(out TResult result)
    {
        lock (_gate)
        {
            while (_series.Count > 0 || !_isExhausted)
            {
                execution.Cancellation.ThrowIfCancellationRequested();
                _series.TryPeek(out Series? first);
                Item? head = first is { Items.Count: > 0 } ? first.Items.Peek() : null;
                if (head is { Ready.Count: > 0 })
                {
                    result = head.Ready.Dequeue();
                    Release(sizeOf(result));
                    return true;
                }

                if (head is { IsDone: true })
                {
                    head.Failure?.Throw();
                    first!.Items.Dequeue();
                    Release(BookkeepingBytes);
                }
                else if (head is null && first is { IsDone: true })
                {
                    first.Failure?.Throw();
                    _series.Dequeue();
                    Release(BookkeepingBytes);
                }
                else
                {
                    // Having come to a barrier, the reader is past all before it.
                    if (head is null && first is not null)
                    {
                        first.Rest = null;
                    }

                    WorkOrWait();
                }
            }
        }

        result = default!;
        return false;
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _isStopped = true;
            WakeOthers();
        }

        _workers.ForEach(worker => worker.Join());
        foreach (Series series in _open)
        {
            series.Unfinished.ForEach(item => item.Steps?.Dispose());
            series.Source?.Dispose();
        }

        source.Dispose();
    }

    private void Release(long bytes)
    {
        _bytesAhead -= bytes;
        WakeOthers();
    }

    /// <summary>A pulse is a call into the runtime, which would double the cost of a small item.</summary>
    private void WakeOthers()
    {
        if (_waitingThreads > 0)
        {
            _waitingThreads = 0;
            Monitor.PulseAll(_gate);
        }
    }

    private void RunWorker()
    {
        lock (_gate)
        {
            while (!_isStopped)
            {
                WorkOrWait();
            }
        }
    }

    private void WorkOrWait()
    {
        bool hasRoom = _bytesAhead < MostBytesAhead;
        foreach (Series series in _open)
        {
            bool isFirst = series == _series.Peek();
            if ((isFirst || hasRoom) && TryWorkOn(series, isFirst))
            {
                return;
            }
        }

        bool mayOpen = hasRoom && _open.Count < (long)execution.Threads * OpenSeriesPerThread;
        if (mayOpen && !_isOpening && !_isExhausted)
        {
            Open();
            return;
        }

        _waitingThreads++;
        Monitor.Wait(_gate);
    }

    private bool TryWorkOn(Series series, bool isFirst)
    {
        foreach (Item item in series.Unfinished)
        {
            if (!item.IsBusy && (!isFirst || item.Ready.Count < ResultsAheadPerItem))
            {
                Advance(series, item);
                return true;
            }
        }

        bool isFull = isFirst && series.Items.Count >= (long)execution.Threads * ItemsAheadPerThread;
        if (series.IsBusy || series.IsDone || isFull || series.Rest is { IsLifted: false })
        {
            return false;
        }

        Fetch(series);
        return true;
    }

    private void Open()
    {
        var series = new Series();
        _series.Enqueue(series);
        _open.Add(series);
        _bytesAhead += BookkeepingBytes;
        _isOpening = true;
        RunUnlocked(series, () =>
        {
            series.Source = source.MoveNext() ? source.Current.GetEnumerator() : null;
            return series.Source is not null;
        });
        _isOpening = false;
        _isExhausted = series.IsDone;
        CloseIfFinished(series);
    }

    private void Fetch(Series series)
    {
        var item = new Item();
        IEnumerable<TResult>? work = null;
        series.Rest = null;
        RunUnlocked(series, () =>
        {
            work = series.Source!.MoveNext() ? series.Source.Current : null;
            item.Steps = work?.GetEnumerator();
            return work is not null;
        });
        series.Rest = work as OrderedParallel.Rest<TResult>;
        if (series.IsDone || series.Rest is not null)
        {
            CloseIfFinished(series);
            return;
        }

        series.Items.Enqueue(item);
        series.Unfinished.Add(item);
        _bytesAhead += BookkeepingBytes;
        if (!_isStopped)
        {
            AddWorker();
            Advance(series, item);
        }
    }

    /// <summary>Threads start one by one, as items come, so a small input never pays for them.</summary>
    private void AddWorker()
    {
        _itemsFetched++;
        if ((_itemsFetched > 1 || hasSeveralItems) && _workers.Count < execution.Threads - 1)
        {
            var worker = new Thread(RunWorker) { IsBackground = true, Name = "StringIndex worker" };
            worker.Start();
            _workers.Add(worker);
        }
    }

    private void Advance(Series series, Item item)
    {
        RunUnlocked(item, item.Steps!.MoveNext);
        if (item.IsDone)
        {
            item.Steps.Dispose();
            item.Steps = null;
            series.Unfinished.Remove(item);
            CloseIfFinished(series);
        }
        else
        {
            item.Ready.Enqueue(item.Steps.Current);
            _bytesAhead += sizeOf(item.Steps.Current);
        }
    }

    private void CloseIfFinished(Series series)
    {
        if (series is { IsDone: true, Unfinished.Count: 0 })
        {
            series.Source?.Dispose();
            series.Source = null;
            _open.Remove(series);
        }
    }

    private void RunUnlocked(Progress progress, Func<bool> moveNext)
    {
        bool hasMore = false;
        progress.IsBusy = true;
        Monitor.Exit(_gate);
        try
        {
            hasMore = moveNext();
        }
        catch (Exception exception)
        {
            progress.Failure = ExceptionDispatchInfo.Capture(exception);
        }
        finally
        {
            Monitor.Enter(_gate);
        }

        progress.IsBusy = false;
        progress.IsDone = !hasMore;
        WakeOthers();
    }

    /// <summary>The state of an enumerator that any thread may advance.</summary>
    private abstract class Progress
    {
        public ExceptionDispatchInfo? Failure { get; set; }

        public bool IsBusy { get; set; }

        public bool IsDone { get; set; }
    }

    private sealed class Item : Progress
    {
        public IEnumerator<TResult>? Steps { get; set; }

        public Queue<TResult> Ready { get; } = new();
    }

    private sealed class Series : Progress
    {
        public IEnumerator<IEnumerable<TResult>>? Source { get; set; }

        /// <summary>Those that the reader has not finished.</summary>
        public Queue<Item> Items { get; } = new();

        /// <summary>Those of them that may give more results.</summary>
        public List<Item> Unfinished { get; } = [];

        public OrderedParallel.Rest<TResult>? Rest { get; set; }
    }
}
