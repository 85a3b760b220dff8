namespace StringIndex.Primitives;

/// <summary>Work that its owner would get through alone, and that other threads may do ahead of time.</summary>
internal interface ISideWork
{
    /// <summary>It must be quick, and must not call <see cref="SpareThreads.Wake"/> or wait for who does.</summary>
    bool HasFreeStep { get; }

    /// <summary>Does one short step, or returns false if none is free. It never throws.</summary>
    bool TryStep();
}

/// <summary>
/// Lends the idle threads of one <see cref="OrderedParallel.Concat"/> to side work. That needs no threads of its own,
/// so it stays within the run's limit, and gets no help while the run has better things to do.
/// </summary>
internal sealed class SpareThreads(int threads)
{
    /// <summary>Room for a block of xz at its usual level, which holds 24 MiB.</summary>
    private const long BytesAheadPerThread = 32 << 20;
    private const long MostBytesAhead = 512 << 20;

    private readonly Lock _lock = new();
    private readonly List<ISideWork> _works = [];
    private long _bytesAhead;

    /// <summary>All the run's threads, idle or not.</summary>
    public int Threads => threads;

    /// <summary>False while the results that wait for their owners fill the memory that all side work shares.</summary>
    public bool HasRoom => Volatile.Read(ref _bytesAhead) < Math.Min(threads * BytesAheadPerThread, MostBytesAhead);

    /// <summary>Set by the run while it lasts.</summary>
    public Action? Waker { get; set; }

    public void Add(ISideWork work)
    {
        lock (_lock)
        {
            _works.Add(work);
        }
    }

    public void Remove(ISideWork work)
    {
        lock (_lock)
        {
            _works.Remove(work);
        }
    }

    /// <summary>Counts bytes that start to wait or, if negative, that have been taken.</summary>
    public void CountAhead(long bytes) => Interlocked.Add(ref _bytesAhead, bytes);

    /// <summary>Tells idle threads that a step has become free. Hold no lock.</summary>
    public void Wake() => Waker?.Invoke();

    /// <summary>The earliest work with a free step, or null.</summary>
    public ISideWork? Find()
    {
        lock (_lock)
        {
            return _works.Find(static work => work.HasFreeStep);
        }
    }
}
