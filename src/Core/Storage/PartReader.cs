using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>
/// Cuts an array that is made in parts into the chunks of a file section. Disposing it ends the work on the parts.
/// </summary>
internal sealed unsafe class PartReader(IEnumerable<ArrayPart> parts) : IDisposable
{
    private readonly IEnumerator<ArrayPart> _parts = parts.GetEnumerator();
    private byte[] _chunk = [];
    private byte* _next;
    private long _bytesLeft;

    /// <summary>The next bytes, which last until the next call.</summary>
    public ReadOnlySpan<byte> Read(int size)
    {
        if (_chunk.Length < size)
        {
            _chunk = new byte[size];
        }

        for (int filled = 0; filled < size;)
        {
            if (_bytesLeft == 0 && !TryTakePart())
            {
                throw new InvalidOperationException("The parts are shorter than their array.");
            }

            int count = (int)Math.Min(size - filled, _bytesLeft);
            new ReadOnlySpan<byte>(_next, count).CopyTo(_chunk.AsSpan(filled));
            _next += count;
            _bytesLeft -= count;
            filled += count;
        }

        return _chunk.AsSpan(0, size);
    }

    /// <summary>Follows the last read, and lets the maker of the parts do what it has left.</summary>
    public void Finish()
    {
        if (_bytesLeft > 0 || TryTakePart())
        {
            throw new InvalidOperationException("The parts are longer than their array.");
        }
    }

    public void Dispose() => _parts.Dispose();

    /// <summary>Skips empty parts.</summary>
    private bool TryTakePart()
    {
        while (_bytesLeft == 0 && _parts.MoveNext())
        {
            (LargeArray array, long start, long count) = _parts.Current;
            _next = array.Bytes + (start * array.ElementSize);
            _bytesLeft = count * array.ElementSize;
        }

        return _bytesLeft > 0;
    }
}
