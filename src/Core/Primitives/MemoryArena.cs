namespace StringIndex.Primitives;

/// <summary>
/// Owns the arrays of one index, from the start of its build. They are freed when the arena has been disposed and the
/// last lease has ended, or else when it is collected.
/// </summary>
internal sealed class MemoryArena : IDisposable
{
    private readonly Lock _gate = new();
    private readonly List<LargeArray> _arrays = [];
    private IDisposable? _mapping;
    private long _mappedBytes;
    private long _pressure;
    private int _leases;

    ~MemoryArena() => Free();

    public bool IsDisposed { get; private set; }

    public bool IsLeased => Volatile.Read(ref _leases) > 0;

    public long SizeInBytes
    {
        get
        {
            lock (_gate)
            {
                return _mappedBytes + _arrays.Sum(array => array.SizeInBytes);
            }
        }
    }

    /// <summary>A zeroed array, which the caller may dispose early.</summary>
    public LargeArray<T> Allocate<T>(long length)
        where T : unmanaged
    {
        lock (_gate)
        {
            ObjectDisposedException.ThrowIf(IsDisposed, this);
            var array = LargeArray<T>.Allocate(length);
            _arrays.Add(array);
            return array;
        }
    }

    public LargeArray<T> Copy<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        LargeArray<T> array = Allocate<T>(items.Length);
        items.CopyTo(array.Span(0, items.Length));
        return array;
    }

    public void OwnMapping(IDisposable mapping, long bytes)
    {
        _mapping = mapping;
        _mappedBytes = bytes;
    }

    /// <summary>Tells the garbage collector what this holds. Call it whenever the arrays are complete.</summary>
    public void AddMemoryPressure()
    {
        long added = Math.Clamp(SizeInBytes, 1, nint.MaxValue) - _pressure;
        if (added > 0)
        {
            _pressure += added;
            GC.AddMemoryPressure(added);
        }
    }

    /// <summary>Keeps the memory until the result is disposed. Null if the arena has been disposed.</summary>
    public IDisposable? TryLease()
    {
        lock (_gate)
        {
            if (IsDisposed)
            {
                return null;
            }

            _leases++;
            return new Lease(this);
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            IsDisposed = true;
            if (_leases == 0)
            {
                Free();
                GC.SuppressFinalize(this);
            }
        }
    }

    private void Free()
    {
        _arrays.ForEach(array => array.Dispose());
        _arrays.Clear();
        _mapping?.Dispose();
        if (_pressure > 0)
        {
            GC.RemoveMemoryPressure(_pressure);
        }

        _mapping = null;
        _mappedBytes = 0;
        _pressure = 0;
    }

    private void EndLease()
    {
        lock (_gate)
        {
            _leases--;
            if (_leases == 0 && IsDisposed)
            {
                Dispose();
            }
        }
    }

    private sealed class Lease(MemoryArena arena) : IDisposable
    {
        private MemoryArena? _arena = arena;

        public void Dispose() => Interlocked.Exchange(ref _arena, null)?.EndLease();
    }
}
