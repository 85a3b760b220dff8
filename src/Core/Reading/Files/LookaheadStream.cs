using System.Buffers;
using System.Runtime.ExceptionServices;

namespace StringIndex.Reading;

/// <summary>Lets a reader look at bytes before it takes them. Large reads go straight to the inner stream.</summary>
/// <param name="inner">Is disposed with this stream.</param>
/// <param name="pipe">The pipe that the bytes come from in the end, if they do.</param>
/// <param name="cancellation">Is checked before each read.</param>
internal sealed class LookaheadStream(Stream inner, PipeReader? pipe, CancellationToken cancellation) : ForwardStream
{
    private const int Capacity = 1 << 14;

    private byte[] _buffer = ArrayPool<byte>.Shared.Rent(Capacity);
    private int _start;
    private int _end;
    private long _innerBytes;
    private bool _hasHitEnd;
    private ExceptionDispatchInfo? _failure;

    public long BytesTaken => _innerBytes - (_end - _start);

    /// <summary>The inner stream has thrown. It is not asked again, as a decoder might then make up data.</summary>
    public bool HasFailed => _failure is not null;

    public bool HasBytesReady => _start < _end;

    /// <summary>At least <paramref name="count"/> of the next bytes, unless the stream ends or fails sooner.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (_end - _start < count)
        {
            _buffer.AsSpan(_start.._end).CopyTo(_buffer);
            _end -= _start;
            _start = 0;
            try
            {
                while (_end < count && ReadInner(_buffer.AsSpan(_end)) is > 0 and int read)
                {
                    _end += read;
                }
            }
            catch (Exception exception) when (_end > 0 && exception is not OperationCanceledException)
            {
                // The bytes before a fault are sound, so it waits until they are taken.
            }
        }

        return _buffer.AsSpan(_start, _end - _start);
    }

    /// <summary>Like <see cref="Peek"/>, but content with fewer bytes if a pipe's writer pauses after a line.</summary>
    public ReadOnlySpan<byte> PeekUntilPause(int count)
    {
        if (pipe is null)
        {
            return Peek(count);
        }

        ReadOnlySpan<byte> ready = Peek(1);
        while (ready.Length < count && !_hasHitEnd && _failure is null)
        {
            if (ready is [.., (byte)'\n'] or [.., (byte)'\n', 0] && pipe.WaitForPause())
            {
                break;
            }

            ready = Peek(ready.Length + 1);
        }

        return ready;
    }

    /// <summary>Makes these the next bytes to be read.</summary>
    public void PutBack(ReadOnlySpan<byte> bytes) => Rebuffer(bytes, Capacity);

    /// <summary>
    /// Lets <see cref="Peek"/> read this much at once, for a reader that takes all its bytes that way.
    /// </summary>
    public void Widen(int capacity)
    {
        if (_buffer.Length < capacity)
        {
            Rebuffer([], capacity);
        }
    }

    /// <summary>Takes bytes that <see cref="Peek"/> has shown.</summary>
    public void Skip(int count) => _start += count;

    /// <summary>Takes the zeros that pad a compressed file, and tells whether anything follows them.</summary>
    public bool SkipZeros()
    {
        while (Peek(1) is [0, ..])
        {
            _start++;
        }

        return _start < _end;
    }

    public override int ReadByte() => _start < _end || !Peek(1).IsEmpty ? _buffer[_start++] : -1;

    public override int Read(Span<byte> buffer)
    {
        if (_start == _end && buffer.Length >= Capacity)
        {
            return ReadInner(buffer);
        }

        ReadOnlySpan<byte> ready = Peek(Math.Min(1, buffer.Length));
        int count = Math.Min(ready.Length, buffer.Length);
        ready[..count].CopyTo(buffer);
        _start += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && _buffer.Length > 0)
        {
            ArrayPool<byte>.Shared.Return(_buffer);
            _buffer = [];
            inner.Dispose();
        }

        base.Dispose(disposing);
    }

    private void Rebuffer(ReadOnlySpan<byte> bytes, int capacity)
    {
        int length = bytes.Length + _end - _start;
        byte[] joined = ArrayPool<byte>.Shared.Rent(Math.Max(length, capacity));
        bytes.CopyTo(joined);
        _buffer.AsSpan(_start.._end).CopyTo(joined.AsSpan(bytes.Length));
        ArrayPool<byte>.Shared.Return(_buffer);
        _buffer = joined;
        _start = 0;
        _end = length;
    }

    private int ReadInner(Span<byte> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        _failure?.Throw();
        try
        {
            int read = _hasHitEnd ? 0 : inner.Read(buffer);
            _hasHitEnd = read == 0;
            _innerBytes += read;
            return read;
        }
        catch (Exception exception)
        {
            _failure = ExceptionDispatchInfo.Capture(exception);
            throw;
        }
    }
}
