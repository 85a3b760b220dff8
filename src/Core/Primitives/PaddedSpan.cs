using System.ComponentModel;
using System.Runtime.InteropServices;

namespace StringIndex.Primitives;

/// <summary>
/// Bytes that are followed by at least <see cref="Padding"/> more, of any content. A kernel that takes one may load
/// whole vectors across the end without a check, as long as it ignores what it finds there.
/// </summary>
/// <remarks>
/// The promise is checked in every build, when the span is made: once a window. The default value has no memory
/// behind it, and cannot be pinned.
/// </remarks>
internal readonly ref struct PaddedSpan
{
    /// <summary>The furthest reach of any kernel: two 64-byte vectors, 120 letters into a pattern.</summary>
    public const int Padding = 256;

    private readonly ReadOnlySpan<byte> _withPadding;

    /// <summary>The first <paramref name="length"/> bytes of a buffer that also holds the padding.</summary>
    public PaddedSpan(ReadOnlySpan<byte> buffer, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, buffer.Length - Padding);
        _withPadding = buffer;
        Length = length;
    }

    public int Length { get; }

    /// <summary>The bytes without the padding, for reads that are checked.</summary>
    public ReadOnlySpan<byte> Bytes => _withPadding[..Length];

    /// <summary>The first bytes. Those after them become padding.</summary>
    public PaddedSpan Prefix(int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Length);
        return new PaddedSpan(_withPadding, length);
    }

    /// <summary>Refuses a range that does not lie within the bytes.</summary>
    public void CheckRange(int from, int to)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(from);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(from, to);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(to, Length);
    }

    /// <summary>What <c>fixed</c> calls.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ref readonly byte GetPinnableReference()
    {
        if (_withPadding.IsEmpty)
        {
            throw new InvalidOperationException("A default padded span has no padding.");
        }

        return ref MemoryMarshal.GetReference(_withPadding);
    }
}
