using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>Grows a <see cref="LargeArray{T}"/> whose length is not known ahead.</summary>
internal sealed unsafe class LargeList<T>
    where T : unmanaged
{
    private const int LeastCapacity = 64;
    private const int SmallListBytes = 1 << 26;

    private readonly MemoryArena? _memory;

    /// <summary>Room that is never written costs nothing.</summary>
    public LargeList(MemoryArena memory, long capacity = 0)
    {
        _memory = memory;
        Items = memory.Allocate<T>(capacity);
    }

    /// <summary>A list from a file, which can only be read, through <see cref="Items"/>.</summary>
    public LargeList(ReadOnlyArray<T> items)
    {
        Items = items;
        Count = items.Length;
    }

    /// <summary>Longer than the list until <see cref="ToArray"/>.</summary>
    public ReadOnlyArray<T> Items { get; private set; }

    public long Count { get; private set; }

    public long SizeInBytes => Count * sizeof(T);

    public ref T this[long index] => ref Items.Writable[index];

    [MethodImpl(Kernel.Inline)]
    public void Add(T item) => Append(1)[0] = item;

    public void Add(ReadOnlySpan<T> items) => items.CopyTo(Append(items.Length));

    /// <summary>Adds an array's first elements.</summary>
    public void AddFrom(ReadOnlyArray<T> other, long count)
    {
        const int Step = 1 << 24;
        for (long done = 0; done < count; done += Step)
        {
            Add(other.Span(done, (int)Math.Min(Step, count - done)));
        }
    }

    [MethodImpl(Kernel.Inline)]
    public Span<T> Span(long start, int length) => Items.Writable.Span(start, length);

    /// <summary>Adds zeroed elements for the caller to fill in, before the next call.</summary>
    [MethodImpl(Kernel.Inline)]
    public Span<T> Append(int count)
    {
        long start = Count;
        if (start + count > Items.Length)
        {
            Grow(start + count);
        }

        // The room has just been checked.
        Count = start + count;
        return new Span<T>(Items.Writable.Pointer + start, count);
    }

    /// <summary>Cuts <see cref="Items"/> to the list's length.</summary>
    public void TrimExcess() => Items.Writable.Truncate(Count);

    /// <summary>Removes the last few elements, so that <paramref name="count"/> are left.</summary>
    public void Shorten(long count)
    {
        Items.Writable.Restore();
        Span(count, checked((int)(Count - count))).Clear();
        Count = count;
    }

    /// <summary>The arena keeps the array. Adding to the list afterwards changes the array, or frees it.</summary>
    public LargeArray<T> ToArray()
    {
        TrimExcess();
        return Items.Writable;
    }

    private void Grow(long needed)
    {
        LargeArray<T> old = Items.Writable;
        old.Restore();
        if (needed <= old.Length)
        {
            return;
        }

        // Large steps while the list is small: unwritten pages are free, but every step copies.
        int factor = SizeInBytes < SmallListBytes ? 4 : 2;
        LargeArray<T> larger = _memory!.Allocate<T>(Math.Max(LeastCapacity, needed * factor));
        Buffer.MemoryCopy(old.Pointer, larger.Pointer, larger.SizeInBytes, SizeInBytes);
        old.Dispose();
        Items = larger;
    }
}
