using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StringIndex.Primitives;

/// <summary>
/// An array of 64-bit length in native or mapped memory, with <see cref="Padding"/> zero bytes on both sides, so that
/// a kernel may load a whole vector at its first or last element. It has no finalizer, so a raw pointer never dangles
/// by itself: dispose it, or take it from a <see cref="MemoryArena"/>.
/// </summary>
internal abstract unsafe class LargeArray : IDisposable
{
    public const int Padding = 64;

    /// <summary>What to free. Zero if the memory belongs to someone else.</summary>
    private nint _allocation;

    private protected LargeArray(long length, int elementSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        _allocation = (nint)NativePages.Allocate(checked(length * elementSize), Padding, out byte* start);
        Bytes = start;
        Length = length;
        ElementSize = elementSize;
    }

    private protected LargeArray(byte* mapped, long length, int elementSize)
    {
        Bytes = mapped;
        Length = length;
        ElementSize = elementSize;
    }

    /// <summary>Zero once disposed, so that checked access fails cleanly.</summary>
    public long Length { get; private protected set; }

    public int ElementSize { get; }

    public long SizeInBytes => Length * ElementSize;

    /// <summary>Null once disposed.</summary>
    public byte* Bytes { get; private set; }

    public void Dispose()
    {
        Length = 0;
        Bytes = null;
        NativeMemory.Free((void*)Interlocked.Exchange(ref _allocation, 0));
    }
}

/// <summary>An array in native memory, which can be written: it is never a part of a mapped file.</summary>
internal sealed unsafe class LargeArray<T> : ReadOnlyArray<T>
    where T : unmanaged
{
    private readonly long _capacity;

    private LargeArray(long length)
        : base(length) => _capacity = length;

    public new ref T this[long index]
    {
        [MethodImpl(Kernel.Inline)]
        get => ref *CheckedPointer(index);
    }

    /// <summary>All elements are zero.</summary>
    public static LargeArray<T> Allocate(long length) => new(length);

    [MethodImpl(Kernel.Inline)]
    public new Span<T> Span(long start, int length) => new(CheckedPointer(start, length), length);

    /// <summary>Shortens the array. The memory is kept, which costs only as far as it was written.</summary>
    public void Truncate(long length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)length, (ulong)Length);
        Length = length;
        NativeMemory.Clear(Bytes + SizeInBytes, Padding);
    }

    /// <summary>Takes back the length that the array had before any <see cref="Truncate"/>.</summary>
    public void Restore()
    {
        ObjectDisposedException.ThrowIf(Bytes is null, this);
        Length = _capacity;
    }
}
