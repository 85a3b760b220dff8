using System.Buffers;
using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Collects items in pooled memory. At about its limit it drops further ones and says so, and the caller repeats the
/// work in smaller steps. That bounds memory without any engine knowing of it.
/// </summary>
internal class BoundedBuffer<T>(int limit = int.MaxValue) : IDisposable
    where T : struct
{
    private const int FirstCapacity = 1024;

    private T[] _items = [];

    public int Count { get; private set; }

    public int Limit { get; set; } = limit;

    /// <summary>Items were dropped. An engine that sees this may return at once.</summary>
    public bool Overflowed { get; set; }

    public Span<T> Items => _items.AsSpan(0, Count);

    [MethodImpl(Kernel.Inline)]
    public void Add(T item)
    {
        if (Count < _items.Length || Grow())
        {
            _items[Count++] = item;
        }
    }

    public void Truncate(int count) => Count = count;

    /// <summary>Exchanges the two buffers' items, without copying any.</summary>
    public void SwapWith(BoundedBuffer<T> other)
    {
        (_items, other._items) = (other._items, _items);
        (Count, other.Count) = (other.Count, Count);
    }

    public void Clear()
    {
        Count = 0;
        Overflowed = false;
    }

    public void Dispose()
    {
        Replace([]);
        Clear();
    }

    private bool Grow()
    {
        int limit = Math.Min(Limit, Array.MaxLength);
        if (Count >= limit)
        {
            Overflowed = true;
            return false;
        }

        T[] larger = ArrayPool<T>.Shared.Rent((int)Math.Min(Math.Max(FirstCapacity, 2L * Count), limit));
        Items.CopyTo(larger);
        Replace(larger);
        return true;
    }

    private void Replace(T[] items)
    {
        ArrayPool<T>.Shared.Return(_items);
        _items = items;
    }
}
