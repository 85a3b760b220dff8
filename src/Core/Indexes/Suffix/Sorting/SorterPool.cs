using System.Collections.Concurrent;

namespace StringIndex.Indexes.Suffix;

/// <summary>Lends sorters to threads, so that there are only as many as work at once.</summary>
internal sealed class SorterPool<TSorter>(Func<TSorter> create) : IDisposable
    where TSorter : IDisposable
{
    private readonly ConcurrentStack<TSorter> _idle = [];

    public void Use(Action<TSorter> work)
    {
        TSorter sorter = _idle.TryPop(out TSorter? used) ? used : create();
        try
        {
            work(sorter);
        }
        finally
        {
            _idle.Push(sorter);
        }
    }

    public void Dispose()
    {
        while (_idle.TryPop(out TSorter? sorter))
        {
            sorter.Dispose();
        }
    }
}
