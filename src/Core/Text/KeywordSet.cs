using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>Many byte strings end to end in one array, numbered from 0 in the order they were added.</summary>
internal sealed class KeywordSet(int expectedCount = 4, int expectedBytes = 64)
{
    /// <summary>Bytes that a kernel may read past the end of any keyword.</summary>
    public const int Padding = 64;

    private byte[] _bytes = new byte[expectedBytes + Padding];
    private int[] _offsets = new int[expectedCount + 1];

    public int Count { get; private set; }

    public int MinLength { get; private set; } = int.MaxValue;

    public int MaxLength { get; private set; }

    public int TotalLength => _offsets[Count];

    /// <summary>All keywords, followed by at least <see cref="Padding"/> bytes.</summary>
    public byte[] Bytes => _bytes;

    public ReadOnlySpan<byte> this[int keyword]
    {
        [MethodImpl(Kernel.Inline)]
        get => _bytes.AsSpan(_offsets[keyword], LengthOf(keyword));
    }

    [MethodImpl(Kernel.Inline)]
    public int OffsetOf(int keyword) => _offsets[keyword];

    [MethodImpl(Kernel.Inline)]
    public int LengthOf(int keyword) => _offsets[keyword + 1] - _offsets[keyword];

    public void Add(ReadOnlySpan<byte> keyword) => keyword.CopyTo(Append(keyword.Length));

    /// <summary>Adds a keyword for the caller to fill in.</summary>
    [MethodImpl(Kernel.Inline)]
    public Span<byte> Append(int length)
    {
        int start = TotalLength;
        if (Count + 1 == _offsets.Length || length > _bytes.Length - Padding - start)
        {
            Grow((long)start + length + Padding);
        }

        _offsets[++Count] = start + length;
        MinLength = Math.Min(MinLength, length);
        MaxLength = Math.Max(MaxLength, length);
        return _bytes.AsSpan(start, length);
    }

    private void Grow(long bytesNeeded)
    {
        if (bytesNeeded > Array.MaxLength)
        {
            throw new StringIndexException(
                "PatternsTooLarge",
                ErrorKind.LimitsExceeded,
                "The patterns take more than 2 GB together. Search them in several calls.");
        }

        if (bytesNeeded > _bytes.Length)
        {
            Array.Resize(ref _bytes, (int)Math.Min(2 * bytesNeeded, Array.MaxLength));
        }

        if (Count + 1 == _offsets.Length)
        {
            Array.Resize(ref _offsets, 2 * _offsets.Length);
        }
    }
}
