using System.Diagnostics;

namespace StringIndex.Reading;

/// <summary>
/// A pipe or a terminal, which may keep a reader waiting for ever. Another thread does the waiting, so Ctrl+C still
/// works, and a reader can ask whether the writer has paused before it commits to a read.
/// </summary>
internal sealed class PipeReader(FileStream file, CancellationToken cancellation) : ForwardStream
{
    /// <summary>Short waits add up to this too, or a writer that trickles would never be seen to pause.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(50);

    /// <summary>Never pooled: an abandoned read may still write to it.</summary>
    private readonly byte[] _buffer = new byte[1 << 16];

    private Memory<byte> _ready;
    private Task<int>? _pending;
    private TimeSpan _waited;

    /// <summary>Waits for more bytes, and returns true if patience runs out first.</summary>
    public bool WaitForPause()
    {
        if (!_ready.IsEmpty)
        {
            return false;
        }

        Task<int> pending = StartRead();
        if (_waited < Patience)
        {
            long start = Stopwatch.GetTimestamp();
            bool hasTimedOut = Task.WaitAny([pending], (int)(Patience - _waited).TotalMilliseconds, cancellation) < 0;
            _waited = hasTimedOut ? Patience : _waited + Stopwatch.GetElapsedTime(start);
        }

        return _waited >= Patience && !pending.IsCompleted;
    }

    /// <summary>Call it when what was read has been passed on, so that nothing is kept waiting any more.</summary>
    public void RenewPatience() => _waited = TimeSpan.Zero;

    public override int Read(Span<byte> buffer)
    {
        if (_ready.IsEmpty)
        {
            int read = StartRead().WaitAsync(cancellation).GetAwaiter().GetResult();
            _ready = _buffer.AsMemory(0, read);
            _pending = null;
        }

        int count = Math.Min(buffer.Length, _ready.Length);
        _ready.Span[..count].CopyTo(buffer);
        _ready = _ready[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            file.Dispose();
        }

        base.Dispose(disposing);
    }

    private Task<int> StartRead() => _pending ??= file.ReadAsync(_buffer, 0, _buffer.Length, cancellation);
}
