using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>Grows a <see cref="LargeArray{T}"/> whose length is not known ahead.</summary>
internal sealed unsafe class LargeList<T>
    where T : unmanaged
{
    private readonly MemoryArena? _memory;
    private LargeArray<T> _items;

    /// <summary>Room that is never written costs nothing.</summary>
    public LargeList(MemoryArena memory, long capacity = 0) => (_memory, _items) = (memory, memory.Allocate<T>(capacity));

    /// <summary>A finished list, which cannot grow.</summary>
    public LargeList(LargeArray<T> items) => (_items, Count) = (items, items.Length);

    /// <summary>Longer than the list until <see cref="ToArray"/>.</summary>
    public LargeArray<T> Items => _items;

    public long Count { get; private set; }

    public long SizeInBytes => Count * sizeof(T);

    public ref T this[long index] => ref _items[index];

    [MethodImpl(Kernel.Inline)]
    public void Add(T item) => Append(1)[0] = item;

    public void Add(ReadOnlySpan<T> items) => items.CopyTo(Append(items.Length));

    /// <summary>Adds another list's first elements.</summary>
    public void AddFrom(LargeList<T> other, long count)
    {
        const int Step = 1 << 24;
        for (long done = 0; done < count; done += Step)
        {
            Add(other.Span(done, (int)Math.Min(Step, count - done)));
        }
    }

    [MethodImpl(Kernel.Inline)]
    public Span<T> Span(long start, int length) => _items.Span(start, length);

    /// <summary>Adds zeroed elements for the caller to fill in, before the next call.</summary>
    [MethodImpl(Kernel.Inline)]
    public Span<T> Append(int count)
    {
        if (Count + count > _items.Length)
        {
            Grow(Count + count);
        }

        Count += count;
        return new Span<T>(_items.Pointer + Count - count, count);
    }

    /// <summary>Ends the list's growth; the arena keeps the array.</summary>
    public LargeArray<T> ToArray()
    {
        _items.Truncate(Count);
        return _items;
    }

    private void Grow(long needed)
    {
        // Large steps while the list is small: unwritten pages are free, but every step copies.
        LargeArray<T> larger = _memory!.Allocate<T>(Math.Max(64, needed * (SizeInBytes < 1 << 26 ? 4 : 2)));
        Buffer.MemoryCopy(_items.Pointer, larger.Pointer, larger.SizeInBytes, SizeInBytes);
        _items.Dispose();
        _items = larger;
    }
}
