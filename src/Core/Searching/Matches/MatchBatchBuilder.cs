using System.Buffers;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Fills one <see cref="MatchBatch"/>.</summary>
internal sealed class MatchBatchBuilder(PatternSet? patterns)
{
    // Both keep a batch's arrays off the large object heap, where each allocation brings a full collection nearer.
    private const int MostRows = 1408;
    private const int EnoughText = 1 << 16;

    /// <summary>
    /// A batch with a long text takes more rows, or overlapping long values would be copied again and again.
    /// </summary>
    private const int TextPerRow = 64;

    private readonly List<MatchPlace> _places = [];
    private MatchRow[] _rows = ArrayPool<MatchRow>.Shared.Rent(MostRows);
    private byte[] _text = ArrayPool<byte>.Shared.Rent(2 * EnoughText);
    private int _rowCount;

    public int TextLength { get; private set; }

    public bool HasRoomForRow => _rowCount < Math.Max(MostRows, TextLength / TextPerRow);

    public bool IsFull => !HasRoomForRow || TextLength >= EnoughText;

    public int AddPlace(MatchPlace place)
    {
        _places.Add(place);
        return _places.Count - 1;
    }

    [MethodImpl(Kernel.Inline)]
    public ByteRange Keep(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length, out ByteRange range));
        return range;
    }

    /// <summary>Room at the end of the batch's text, for the caller to fill with UTF-8.</summary>
    [MethodImpl(Kernel.Inline)]
    public Span<byte> Reserve(int length, out ByteRange range)
    {
        if (length > _text.Length - TextLength)
        {
            Grow(TextLength + length);
        }

        range = new ByteRange(TextLength, length);
        TextLength += length;
        return _text.AsSpan(range.Offset, length);
    }

    [MethodImpl(Kernel.Inline)]
    public void Add(in MatchRow row)
    {
        if (_rowCount == _rows.Length)
        {
            GrowRows();
        }

        _rows[_rowCount++] = row;
    }

    /// <summary>Ends the builder's life.</summary>
    public MatchBatch Build()
    {
        var batch = new MatchBatch(_rows[.._rowCount], [.. _places], _text[..TextLength], patterns);
        ArrayPool<MatchRow>.Shared.Return(_rows);
        ArrayPool<byte>.Shared.Return(_text);
        return batch;
    }

    private void GrowRows()
    {
        MatchRow[] larger = ArrayPool<MatchRow>.Shared.Rent(2 * _rowCount);
        _rows.CopyTo(larger, 0);
        ArrayPool<MatchRow>.Shared.Return(_rows);
        _rows = larger;
    }

    private void Grow(int length)
    {
        byte[] larger = ArrayPool<byte>.Shared.Rent(length);
        _text.AsSpan(0, TextLength).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(_text);
        _text = larger;
    }
}
