using System.Runtime.ExceptionServices;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Decoded text in a pooled buffer.</summary>
/// <param name="Buffer">For the taker to return.</param>
/// <param name="Length">The bytes in use, which may be none.</param>
/// <param name="StoredEnd">How far the file had been read by then.</param>
internal readonly record struct DecodedChunk(byte[] Buffer, int Length, long StoredEnd);

/// <summary>Decodes one part a chunk at a time. Any thread may take the next turn.</summary>
internal sealed class PartDecoder(
    StoredPart part, StoredBytes bytes, Compression compression, CancellationToken cancellation) : IDisposable
{
    private LookaheadStream? _stored;
    private LookaheadStream? _text;

    public StoredPart Part => part;

    public bool HasEnded { get; private set; }

    /// <summary>What ended the decoding early, after the last chunk's text.</summary>
    public ExceptionDispatchInfo? Failure { get; private set; }

    public bool HasOtherBytes { get; private set; }

    /// <summary>Never throws.</summary>
    public DecodedChunk Decode(int size)
    {
        byte[] buffer = [];
        int length = 0;
        try
        {
            buffer = TextBlock.RentBuffer(size);
            _stored ??= OpenStored();

            // A failing read loses its text. The lookahead keeps the size of chunks from changing how much that is.
            _text ??= new LookaheadStream(compression.Open(_stored, NoteOtherBytes), pipe: null, cancellation);
            while (length < size && !HasEnded)
            {
                int read = _text.Read(buffer.AsSpan(length..size));
                length += read;
                HasEnded = read == 0;
            }
        }
        catch (Exception exception)
        {
            Failure = ExceptionDispatchInfo.Capture(exception);
            HasEnded = true;
        }

        long taken = Math.Max(0, (_stored?.BytesTaken ?? 0) - part.Before.Length);
        if (HasEnded)
        {
            Dispose();
        }

        return new DecodedChunk(buffer, length, Math.Min(part.Start + taken, part.End));
    }

    public void Dispose()
    {
        _text?.Dispose();
        _stored?.Dispose();
        _text = null;
        _stored = null;
    }

    private LookaheadStream OpenStored()
    {
        const int LongestRead = 1 << 17;
        var stored = new LookaheadStream(bytes.Open(part), pipe: null, cancellation);

        // Threads take turns at the file, so parts read much at once. The rest of a file is read as a small file is,
        // because the size of gzip's reads decides how much text a fault costs.
        if (part.End != long.MaxValue)
        {
            stored.Widen(LongestRead);
        }

        return stored;
    }

    private void NoteOtherBytes() => HasOtherBytes = true;
}
