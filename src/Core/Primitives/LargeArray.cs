using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StringIndex.Primitives;

/// <summary>
/// An array of 64-bit length in native or mapped memory, with <see cref="Padding"/> zero bytes on both sides. It has no
/// finalizer, so a raw pointer never dangles by itself: dispose it, or take it from a <see cref="MemoryArena"/>.
/// </summary>
internal abstract unsafe class LargeArray : IDisposable
{
    public const int Padding = 64;

    private nint _block;

    private protected LargeArray(long length, int elementSize)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        _block = (nint)NativeBlock.Allocate(checked(length * elementSize), Padding, out byte* start);
        Bytes = start;
        (Length, ElementSize) = (length, elementSize);
    }

    private protected LargeArray(byte* mapped, long length, int elementSize)
    {
        Bytes = mapped;
        (Length, ElementSize) = (length, elementSize);
    }

    /// <summary>Zero once disposed, so that checked access fails cleanly.</summary>
    public long Length { get; private set; }

    public int ElementSize { get; }

    public long SizeInBytes => Length * ElementSize;

    /// <summary>Null once disposed.</summary>
    public byte* Bytes { get; private set; }

    /// <summary>Shortens an array that is not mapped. The memory is kept, which costs only as far as it was written.</summary>
    public void Truncate(long length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)length, (ulong)Length);
        Length = length;
        NativeMemory.Clear(Bytes + SizeInBytes, Padding);
    }

    public void Dispose()
    {
        Length = 0;
        Bytes = null;
        NativeMemory.Free((void*)Interlocked.Exchange(ref _block, 0));
    }
}

/// <inheritdoc/>
internal sealed unsafe class LargeArray<T> : LargeArray
    where T : unmanaged
{
    private LargeArray(long length)
        : base(length, sizeof(T))
    {
    }

    private LargeArray(byte* mapped, long length)
        : base(mapped, length, sizeof(T))
    {
    }

    /// <summary>For kernels; nothing checks what is read through it.</summary>
    public T* Pointer => (T*)Bytes;

    public ref T this[long index]
    {
        [MethodImpl(Kernel.Inline)]
        get
        {
            if ((ulong)index >= (ulong)Length)
            {
                ThrowOutOfRange(index);
            }

            return ref Pointer[index];
        }
    }

    /// <summary>All elements are zero.</summary>
    public static LargeArray<T> Allocate(long length) => new(length);

    /// <summary>A view of padded memory that someone else owns, and that may be read-only.</summary>
    public static LargeArray<T> Over(byte* mapped, long length) => new(mapped, length);

    [MethodImpl(Kernel.Inline)]
    public Span<T> Span(long start, int length)
    {
        if ((ulong)start > (ulong)Length || (uint)length > Length - start)
        {
            ThrowOutOfRange(start);
        }

        return new Span<T>(Pointer + start, length);
    }

    /// <summary>Fills the start of an array that is at least as long.</summary>
    public void CopyTo(LargeArray<T> destination) => Buffer.MemoryCopy(Bytes, destination.Bytes, destination.SizeInBytes, SizeInBytes);

    private static void ThrowOutOfRange(long index) => throw new ArgumentOutOfRangeException(nameof(index), index, null);
}
