namespace StringIndex.Reading;

/// <summary>A file that several threads read, each at its own place.</summary>
internal sealed class StoredBytes(Stream file)
{
    private const int PageSize = 1 << 16;

    private readonly Lock _lock = new();
    private byte[] _page = [];
    private long _pageStart;
    private int _pageLength;

    /// <summary>Fills the buffer, unless the file ends sooner.</summary>
    public int Read(long position, Span<byte> buffer)
    {
        lock (_lock)
        {
            file.Position = position;
            return file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
    }

    /// <summary>
    /// At least <paramref name="count"/> bytes, unless the file ends sooner. They last until the next call, so this is
    /// for one thread at a time.
    /// </summary>
    public ReadOnlySpan<byte> Peek(long position, int count)
    {
        long pageEnd = _pageStart + _pageLength;
        bool holdsFileEnd = _pageLength < _page.Length && position < pageEnd;
        if (position < _pageStart || (position + count > pageEnd && !holdsFileEnd))
        {
            if (_page.Length < count)
            {
                // Room for twice as much keeps a run of long peeks from reading the same bytes over and over.
                _page = new byte[Math.Max(2 * count, PageSize)];
            }

            _pageStart = position;
            _pageLength = Read(position, _page);
        }

        return _page.AsSpan(0, _pageLength)[(int)(position - _pageStart)..];
    }

    public Stream Open(StoredPart part) => new PartStream(this, part);

    private sealed class PartStream(StoredBytes stored, StoredPart part) : ForwardStream
    {
        private ReadOnlyMemory<byte> _before = part.Before;
        private ReadOnlyMemory<byte> _after = part.After;
        private long _position = part.Start;

        public override int Read(Span<byte> buffer)
        {
            if (!_before.IsEmpty)
            {
                return Take(ref _before, buffer);
            }

            if (_position == part.End)
            {
                return Take(ref _after, buffer);
            }

            int read = stored.Read(_position, buffer[..(int)Math.Min(buffer.Length, part.End - _position)]);
            _position += read;
            return read;
        }

        private static int Take(ref ReadOnlyMemory<byte> bytes, Span<byte> buffer)
        {
            int count = Math.Min(bytes.Length, buffer.Length);
            bytes.Span[..count].CopyTo(buffer);
            bytes = bytes[count..];
            return count;
        }
    }
}
