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
    bool hasSeveralItems,
    SpareThreads? spare) : IDisposable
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
    private volatile bool _isStopped;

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

                    WorkOrWait(isReader: true);
                }
            }
        }

        result = default!;
        return false;
    }

    public void WakeForSideWork()
    {
        lock (_gate)
        {
            if (_waitingThreads == 0)
            {
                StartWorker();
            }

            WakeOthers();
        }
    }

    public void Dispose()
    {
        spare?.Waker = null;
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
                WorkOrWait(isReader: false);
            }
        }
    }

    private void WorkOrWait(bool isReader)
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

        if (spare?.Find() is { } sideWork)
        {
            Help(sideWork, isReader);
            return;
        }

        _waitingThreads++;
        Monitor.Wait(_gate);
    }

    /// <summary>
    /// A worker stays with side work while there is some, because all else waits for it and a change of threads leaves
    /// a gap. The reader has results to pass on.
    /// </summary>
    private void Help(ISideWork work, bool isReader)
    {
        Monitor.Exit(_gate);
        try
        {
            bool goesOn = true;
            while (goesOn)
            {
                goesOn = work.TryStep() && !isReader && !_isStopped;
            }

            // What this thread leaves may be free for another.
            if (work.HasFreeStep)
            {
                WakeForSideWork();
            }
        }
        finally
        {
            Monitor.Enter(_gate);
        }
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
        var series = new Series(source);
        _series.Enqueue(series);
        _open.Add(series);
        _bytesAhead += BookkeepingBytes;
        _isOpening = true;
        RunUnlocked(series);
        _isOpening = false;
        _isExhausted = series.IsDone;
        CloseIfFinished(series);
    }

    private void Fetch(Series series)
    {
        series.Rest = null;
        RunUnlocked(series);
        IEnumerable<TResult>? work = series.Fetched;
        series.Fetched = null;
        series.Rest = work as OrderedParallel.Rest<TResult>;
        if (series.IsDone || series.Rest is not null)
        {
            CloseIfFinished(series);
            return;
        }

        var item = new Item(work!);
        series.Items.Enqueue(item);
        _bytesAhead += BookkeepingBytes;
        AddWorker();
        if (work is TResult[] results)
        {
            // They are worked out already, so the gate need not be let go for each.
            item.IsDone = true;
            foreach (TResult result in results)
            {
                Keep(item, result);
            }

            return;
        }

        series.Unfinished.Add(item);
        if (!_isStopped)
        {
            Advance(series, item);
        }
    }

    /// <summary>Threads start one by one, as items come, so a small input never pays for them.</summary>
    private void AddWorker()
    {
        _itemsFetched++;
        if (_itemsFetched > 1 || hasSeveralItems)
        {
            StartWorker();
        }
    }

    private void StartWorker()
    {
        if (!_isStopped && _workers.Count < execution.Threads - 1)
        {
            var worker = new Thread(RunWorker) { IsBackground = true, Name = "StringIndex worker" };
            worker.Start();
            _workers.Add(worker);
        }
    }

    private void Advance(Series series, Item item)
    {
        RunUnlocked(item);
        if (item.IsDone)
        {
            item.Steps?.Dispose();
            item.Steps = null;
            series.Unfinished.Remove(item);
            CloseIfFinished(series);
        }
        else
        {
            Keep(item, item.Steps!.Current);
        }
    }

    private void Keep(Item item, TResult result)
    {
        item.Ready.Enqueue(result);
        _bytesAhead += sizeOf(result);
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

    private void RunUnlocked(Progress progress)
    {
        bool hasMore = false;
        progress.IsBusy = true;
        Monitor.Exit(_gate);
        try
        {
            hasMore = progress.MoveNext();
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

        /// <summary>Runs the caller's code.</summary>
        public abstract bool MoveNext();
    }

    private sealed class Item(IEnumerable<TResult> work) : Progress
    {
        private IEnumerable<TResult>? _work = work;

        public IEnumerator<TResult>? Steps { get; set; }

        public Queue<TResult> Ready { get; } = new();

        public override bool MoveNext()
        {
            Steps ??= _work!.GetEnumerator();
            _work = null;
            return Steps.MoveNext();
        }
    }

    private sealed class Series(IEnumerator<IEnumerable<IEnumerable<TResult>>> allSeries) : Progress
    {
        public IEnumerator<IEnumerable<TResult>>? Source { get; set; }

        /// <summary>Those that the reader has not finished.</summary>
        public Queue<Item> Items { get; } = new();

        /// <summary>Those of them that may give more results.</summary>
        public List<Item> Unfinished { get; } = [];

        public OrderedParallel.Rest<TResult>? Rest { get; set; }

        /// <summary>The work that was fetched last, until it becomes an item.</summary>
        public IEnumerable<TResult>? Fetched { get; set; }

        /// <summary>The first call opens the series, and each later one fetches work.</summary>
        public override bool MoveNext()
        {
            if (Source is null)
            {
                Source = allSeries.MoveNext() ? allSeries.Current.GetEnumerator() : null;
                return Source is not null;
            }

            Fetched = Source.MoveNext() ? Source.Current : null;
            return Fetched is not null;
        }
    }
}
