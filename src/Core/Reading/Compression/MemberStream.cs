namespace StringIndex.Reading;

/// <summary>
/// Decompresses one member after another, as <c>cat</c> and parallel compressors join them. Unless a decoder
/// <paramref name="readsToEnd"/> by itself, its asking for a byte past the file's end means truncation: left alone, it would make up data.
/// </summary>
internal sealed class MemberStream(LookaheadStream stored, Func<Stream, Stream> openMember, bool readsToEnd) : ForwardStream
{
    /// <summary>Small, because what a failing read has decoded is lost.</summary>
    private readonly byte[] _buffer = new byte[1 << 14];
    private readonly Feed _feed = new(stored, readsToEnd);
    private Stream? _member;

    public override int Read(Span<byte> buffer)
    {
        try
        {
            while (_member is not null || stored.SkipZeros())
            {
                _member ??= openMember(_feed);
                int read = _member.Read(_buffer, 0, Math.Min(buffer.Length, _buffer.Length));
                if (read > 0)
                {
                    _buffer.AsSpan(0, read).CopyTo(buffer);
                    return read;
                }

                _member.Dispose();
                _member = null;
            }
        }
        catch (Exception exception) when (_feed.HasRunOut && exception is not OperationCanceledException)
        {
            throw new EndOfStreamException(exception.Message, exception);
        }

        // In case a decoder has swallowed one of the feed's exceptions.
        return _feed.HasRunOut && !readsToEnd ? throw new EndOfStreamException() : 0;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _member?.Dispose();
            _feed.Dispose();
        }

        base.Dispose(disposing);
    }

    private sealed class Feed(LookaheadStream stored, bool mayRunOut) : ForwardStream
    {
        public bool HasRunOut { get; private set; }

        /// <summary>The xz decoder measures its padding by this.</summary>
        public override long Position => stored.BytesTaken;

        public override int ReadByte() => stored.ReadByte() is >= 0 and int value ? value : RunOut() - 1;

        public override int Read(Span<byte> buffer)
        {
            int read = stored.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            return read == buffer.Length || (read > 0 && mayRunOut) ? read : RunOut();
        }

        private int RunOut()
        {
            HasRunOut = true;
            return mayRunOut ? 0 : throw new EndOfStreamException();
        }
    }
}
