namespace StringIndex.Reading;

/// <summary>Decompresses one member after another, as <c>cat</c> and parallel compressors join them.</summary>
/// <param name="stored">The compressed bytes.</param>
/// <param name="openMember">Makes the decoder for the member that starts at the next byte.</param>
/// <param name="readsToEnd">
/// The decoder goes on to later members by itself. Any other that asks for a byte past the file's end has met a
/// truncated file, and is stopped: left alone, it would make up data.
/// </param>
/// <param name="noteOtherBytes">Called if a whole member is followed by something that is no member.</param>
internal sealed class MemberStream(
    LookaheadStream stored, Func<Stream, Stream> openMember, bool readsToEnd, Action noteOtherBytes) : ForwardStream
{
    /// <summary>Small, because what a failing read has decoded is lost.</summary>
    private readonly byte[] _buffer = new byte[1 << 14];
    private readonly Feed _feed = new(stored, readsToEnd);

    /// <summary>How the first member starts, and so every other.</summary>
    private readonly byte[] _signature = stored.Peek(2)[..2].ToArray();
    private Stream? _member;
    private bool _hasGivenText;

    public override int Read(Span<byte> buffer)
    {
        int read;
        try
        {
            read = ReadMembers(Math.Min(buffer.Length, _buffer.Length));
        }
        catch (Exception exception) when (_hasGivenText && SharpCompressLibrary.MeansNoZstdFrame(exception))
        {
            noteOtherBytes();
            return 0;
        }
        catch (Exception exception) when (_feed.HasRunOut && exception is not OperationCanceledException)
        {
            throw new EndOfStreamException(exception.Message, exception);
        }

        if (read == 0 && _feed.HasRunOut && !readsToEnd)
        {
            // The decoder has swallowed the feed's exception.
            throw new EndOfStreamException();
        }

        _hasGivenText |= read > 0;
        _buffer.AsSpan(0, read).CopyTo(buffer);
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _member?.Dispose();
            _feed.Dispose();
            stored.Dispose();
        }

        base.Dispose(disposing);
    }

    private int ReadMembers(int count)
    {
        while (_member is not null || IsMemberNext())
        {
            _member ??= openMember(_feed);
            int read = _member.Read(_buffer, 0, count);
            if (read > 0)
            {
                return read;
            }

            _member.Dispose();
            _member = null;
        }

        return 0;
    }

    private bool IsMemberNext()
    {
        if (stored.BytesTaken == 0)
        {
            return true;
        }

        if (!stored.SkipZeros())
        {
            return false;
        }

        ReadOnlySpan<byte> next = stored.Peek(_signature.Length);
        bool isMember = next.StartsWith(_signature) || _signature.AsSpan().StartsWith(next);
        if (!isMember)
        {
            noteOtherBytes();
        }

        return isMember;
    }

    private sealed class Feed(LookaheadStream stored, bool mayRunOut) : ForwardStream
    {
        public bool HasRunOut { get; private set; }

        /// <summary>The xz decoder measures its padding by this.</summary>
        public override long Position => stored.BytesTaken;

        public override int ReadByte()
        {
            int value = stored.ReadByte();
            if (value < 0)
            {
                RunOut();
            }

            return value;
        }

        public override int Read(Span<byte> buffer)
        {
            int read = stored.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            bool isEnough = read == buffer.Length || (read > 0 && mayRunOut);
            if (!isEnough)
            {
                RunOut();
            }

            return read;
        }

        private void RunOut()
        {
            HasRunOut = true;
            if (!mayRunOut)
            {
                throw new EndOfStreamException();
            }
        }
    }
}
