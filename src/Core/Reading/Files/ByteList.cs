using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>A reusable run of bytes. Its user keeps it below 2 GB.</summary>
internal sealed class ByteList
{
    private byte[] _bytes = [];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Bytes
    {
        [MethodImpl(Kernel.Inline)]
        get => new(_bytes, 0, Length);
    }

    [MethodImpl(Kernel.Inline)]
    public void Clear() => Length = 0;

    [MethodImpl(Kernel.Inline)]
    public void Add(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
    }

    /// <summary>
    /// Room for at least <paramref name="count"/> more bytes; <see cref="Advance"/> keeps those written.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public Span<byte> Reserve(int count)
    {
        if (count > _bytes.Length - Length)
        {
            Grow(count);
        }

        return _bytes.AsSpan(Length);
    }

    public void Advance(int count) => Length += count;

    private void Grow(int count)
    {
        byte[] larger = GC.AllocateUninitializedArray<byte>((int)Math.Min(2L * (Length + count), Array.MaxLength));
        Bytes.CopyTo(larger);
        _bytes = larger;
    }
}
