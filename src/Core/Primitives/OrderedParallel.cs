using System.Runtime.ExceptionServices;

namespace StringIndex.Primitives;

internal static class OrderedParallel
{
    /// <summary>
    /// A lazy <c>SelectMany</c> on several threads that keeps the order and runs only a little ahead of its reader.
    /// One thread at a time advances <paramref name="items"/>, and then works on what it got while that is in its
    /// cache. An exception reaches the reader at its place in the order. No thread runs once the enumerator is
    /// disposed.
    /// </summary>
    /// <remarks>Further threads start with the second item, or with the first if several are promised.</remarks>
    public static IEnumerable<TResult> SelectMany<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, IEnumerable<TResult>> work,
        Execution execution,
        bool hasSeveralItems = false)
    {
        using var run = new Run<TResult>(items.Select(work).GetEnumerator(), execution, hasSeveralItems);
        while (run.TryTake(out TResult result))
        {
            yield return result;
        }
    }

    /// <summary>
    /// Work without results, after which no item is fetched until the reader has taken all before it. It goes before
    /// a fetch that may block, which would otherwise hold back finished results and keep the reader from stopping.
    /// </summary>
    public static IEnumerable<TResult> Barrier<TResult>() => Slot<TResult>.Barrier;

    /// <summary>One item's work, which any thread may advance by one result.</summary>
    private sealed class Slot<TResult>
    {
        /// <summary>Known by its identity, so it must not be the empty array that others share.</summary>
        public static readonly List<TResult> Barrier = [];

        public bool IsBarrier { get; set; }

        public IEnumerator<TResult>? Steps { get; set; }

        public Queue<TResult> Ready { get; } = new();

        public ExceptionDispatchInfo? Failure { get; set; }

        public bool IsBusy { get; set; }

        public bool IsDone { get; set; }
    }

    /// <summary>All state is guarded by the gate, which a thread lets go only to run the caller's code.</summary>
    private sealed class Run<TResult>(
        IEnumerator<IEnumerable<TResult>> source, Execution execution, bool hasSeveralItems) : IDisposable
    {
        private const int ResultsAheadPerItem = 2;
        private const int ItemsAheadPerThread = 4;

        private readonly object _gate = new();
        private readonly List<Slot<TResult>> _slots = [];
        private readonly List<Thread> _workers = [];
        private long _itemsFetched;
        private bool _isFetching;
        private bool _isExhausted;
        private bool _isStopped;

        /// <summary>The reader counts as one of the threads: it works whenever its next result is not ready.</summary>
        public bool TryTake(out TResult result)
        {
            lock (_gate)
            {
                while (_slots.Count > 0 || !_isExhausted)
                {
                    execution.Cancellation.ThrowIfCancellationRequested();
                    Slot<TResult>? head = _slots.Count > 0 ? _slots[0] : null;
                    if (head is { Ready.Count: > 0 })
                    {
                        result = head.Ready.Dequeue();
                        WakeOthers();
                        return true;
                    }

                    if (head is { IsDone: true })
                    {
                        head.Failure?.Throw();
                        _slots.RemoveAt(0);
                        WakeOthers();
                    }
                    else
                    {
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
            _slots.ForEach(slot => slot.Steps?.Dispose());
            source.Dispose();
        }

        /// <summary>A pulse is a call into the runtime, which would double the cost of a one-item run.</summary>
        private void WakeOthers()
        {
            if (_workers.Count > 0)
            {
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
            Slot<TResult>? slot = _slots.Find(
                static slot => !slot.IsBusy && !slot.IsDone && slot.Ready.Count < ResultsAheadPerItem);
            bool hasRoom = _slots.Count < (long)execution.Threads * ItemsAheadPerThread;
            bool isBarred = _slots is [.., { IsBarrier: true }];
            if (slot is null && hasRoom && !isBarred && !_isFetching && !_isExhausted)
            {
                slot = Fetch();
            }

            if (slot is null)
            {
                Monitor.Wait(_gate);
            }
            else if (!slot.IsDone)
            {
                Advance(slot);
            }
        }

        private Slot<TResult> Fetch()
        {
            var slot = new Slot<TResult>();
            _slots.Add(slot);
            _isFetching = true;
            RunUnlocked(slot, () =>
            {
                slot.Steps = source.MoveNext() ? source.Current.GetEnumerator() : null;
                slot.IsBarrier = slot.Steps is not null && ReferenceEquals(source.Current, Slot<TResult>.Barrier);
                return slot.Steps is not null;
            });
            _isFetching = false;
            _isExhausted = slot.IsDone;
            if (_isExhausted || _isStopped)
            {
                return slot;
            }

            // Threads start one by one, as items come, so a small input never pays for them.
            _itemsFetched++;
            if ((_itemsFetched > 1 || hasSeveralItems) && _workers.Count < execution.Threads - 1)
            {
                var worker = new Thread(RunWorker) { IsBackground = true, Name = "StringIndex worker" };
                worker.Start();
                _workers.Add(worker);
            }

            return slot;
        }

        private void Advance(Slot<TResult> slot)
        {
            RunUnlocked(slot, slot.Steps!.MoveNext);
            if (slot.IsDone)
            {
                slot.Steps.Dispose();
            }
            else
            {
                slot.Ready.Enqueue(slot.Steps.Current);
            }
        }

        private void RunUnlocked(Slot<TResult> slot, Func<bool> moveNext)
        {
            bool hasMore = false;
            slot.IsBusy = true;
            Monitor.Exit(_gate);
            try
            {
                hasMore = moveNext();
            }
            catch (Exception exception)
            {
                slot.Failure = ExceptionDispatchInfo.Capture(exception);
            }
            finally
            {
                Monitor.Enter(_gate);
            }

            slot.IsBusy = false;
            slot.IsDone = !hasMore;
            WakeOthers();
        }
    }
}
