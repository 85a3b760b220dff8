using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// A <see cref="LargeArray"/> that hands out only read-only spans and references. A finished structure holds its arrays
/// as this type, because they may lie in a mapped file, where a write would end the process.
/// </summary>
internal unsafe class ReadOnlyArray<T> : LargeArray
    where T : unmanaged
{
    private protected ReadOnlyArray(long length)
        : base(length, sizeof(T))
    {
    }

    private ReadOnlyArray(byte* mapped, long length)
        : base(mapped, length, sizeof(T))
    {
    }

    /// <summary>
    /// For kernels. Nothing checks what is read through it, and only that of a <see cref="LargeArray{T}"/> may be
    /// written through.
    /// </summary>
    public T* Pointer => (T*)Bytes;

    /// <summary>For a structure that is filled in place while it is built. It throws for a part of a file.</summary>
    public LargeArray<T> Writable
    {
        [MethodImpl(Kernel.Inline)]
        get => this as LargeArray<T> ?? ThrowMapped();
    }

    public ref readonly T this[long index]
    {
        [MethodImpl(Kernel.Inline)]
        get => ref *CheckedPointer(index);
    }

    /// <summary>A view of padded memory that someone else owns.</summary>
    public static ReadOnlyArray<T> Over(byte* mapped, long length) => new(mapped, length);

    [MethodImpl(Kernel.Inline)]
    public ReadOnlySpan<T> Span(long start, int length) => new(CheckedPointer(start, length), length);

    /// <summary>Fills the start of an array that is at least as long.</summary>
    public void CopyTo(LargeArray<T> destination) =>
        Buffer.MemoryCopy(Bytes, destination.Bytes, destination.SizeInBytes, SizeInBytes);

    [MethodImpl(Kernel.Inline)]
    private protected T* CheckedPointer(long index)
    {
        if ((ulong)index >= (ulong)Length)
        {
            ThrowOutOfRange(index);
        }

        return Pointer + index;
    }

    [MethodImpl(Kernel.Inline)]
    private protected T* CheckedPointer(long start, int length)
    {
        if ((ulong)start > (ulong)Length || (uint)length > Length - start)
        {
            ThrowOutOfRange(start);
        }

        return Pointer + start;
    }

    private static void ThrowOutOfRange(long index) =>
        throw new ArgumentOutOfRangeException(nameof(index), index, null);

    private static LargeArray<T> ThrowMapped() =>
        throw new InvalidOperationException("An array in a mapped file cannot be written.");
}
