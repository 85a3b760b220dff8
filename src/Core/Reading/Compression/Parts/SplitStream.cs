using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// The text of a large compressed file, decoded with the help of spare threads: first its parts, side by side, and
/// then the rest by one decoder, which runs a little ahead. A part that fails proves nothing, since the cut may have
/// been wrong. The rest then starts before it, and the text that was given already is dropped. So every error and
/// warning comes from the decoder that a small file gets, whatever the number of threads.
/// </summary>
internal sealed class SplitStream : ForwardStream
{
    private const int ChunksAheadInRest = 8;

    private readonly StoredBytes _stored;
    private readonly Compression _compression;
    private readonly Splitter _splitter;
    private readonly SpareThreads _spare;
    private readonly int _chunkSize;
    private readonly Action _noteOtherBytes;
    private readonly CancellationToken _cancellation;
    private PartQueue _queue;
    private byte[] _buffer = [];
    private Memory<byte> _ready;

    /// <summary>Null while parts are read.</summary>
    private PartDecoder? _rest;
    private bool _hasGivenText;

    /// <summary>That of the latest part, and the text that has been given from there on.</summary>
    private long _restart;
    private long _textSinceRestart;
    private long _textToDrop;

    /// <param name="file">Is read at any position, and is left open.</param>
    /// <param name="compression">The file's format.</param>
    /// <param name="spare">The threads that may help.</param>
    /// <param name="chunkSize">The text to decode in one step, and the stored bytes to aim for in a part.</param>
    /// <param name="noteOtherBytes">Called by the reading thread if other bytes follow the compressed data.</param>
    /// <param name="cancellation">Stops any read.</param>
    public SplitStream(
        Stream file,
        Compression compression,
        SpareThreads spare,
        int chunkSize,
        Action noteOtherBytes,
        CancellationToken cancellation)
    {
        _stored = new StoredBytes(file);
        _compression = compression;
        _splitter = compression.SplitterOf(_stored, chunkSize);
        _spare = spare;
        _chunkSize = chunkSize;
        _noteOtherBytes = noteOtherBytes;
        _cancellation = cancellation;
        _queue = new PartQueue(FetchPart, spare, chunkSize, chunksAheadPerPart: int.MaxValue);
    }

    /// <summary>How much of the file the text so far has taken.</summary>
    public long BytesTaken { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        while (_ready.IsEmpty)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (_rest is null)
            {
                TakeFromParts();
            }
            else if (!TryTakeFromRest(_rest))
            {
                return 0;
            }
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
            _queue.Dispose();
            ReturnBuffer();
        }

        base.Dispose(disposing);
    }

    private PartDecoder? FetchPart()
    {
        try
        {
            return _splitter.Next() is { } part ? DecoderOf(part) : null;
        }
        catch (Exception)
        {
            // If the file cannot be read, the decoder of the rest will say so at the right line.
            return null;
        }
    }

    private PartDecoder DecoderOf(StoredPart part) => new(part, _stored, _compression, _cancellation);

    private void TakeFromParts()
    {
        if (_queue.Take() is not var (chunk, decoder, isLast))
        {
            StartRest(_splitter.Restart);
            return;
        }

        Hold(chunk);
        if (isLast && (decoder.Failure is not null || decoder.HasOtherBytes))
        {
            ReturnBuffer();
            StartRest(decoder.Part.Restart);
            return;
        }

        _textSinceRestart = TextSince(decoder.Part.Restart) + chunk.Length;
        _restart = decoder.Part.Restart;
        _hasGivenText |= chunk.Length > 0;
    }

    private long TextSince(long restart) => restart == _restart ? _textSinceRestart : 0;

    private void StartRest(long restart)
    {
        long start = _hasGivenText ? restart : 0;
        bool isPrimed = start > 0;
        _textToDrop = TextSince(start) + (isPrimed ? _splitter.PrimerTextLength : 0);
        _rest = DecoderOf(new StoredPart(start, End: long.MaxValue) { Before = isPrimed ? _splitter.Primer : [] });
        PartDecoder? unfetched = _rest;
        _queue.Dispose();
        _queue = new PartQueue(() => Interlocked.Exchange(ref unfetched, null), _spare, _chunkSize, ChunksAheadInRest);
    }

    private bool TryTakeFromRest(PartDecoder rest)
    {
        if (_queue.Take() is not var (chunk, _, _))
        {
            rest.Failure?.Throw();
            if (rest.HasOtherBytes)
            {
                _noteOtherBytes();
            }

            return false;
        }

        Hold(chunk);
        int dropped = (int)Math.Min(_textToDrop, chunk.Length);
        _ready = _ready[dropped..];
        _textToDrop -= dropped;
        return true;
    }

    private void Hold(DecodedChunk chunk)
    {
        ReturnBuffer();
        _buffer = chunk.Buffer;
        _ready = _buffer.AsMemory(0, chunk.Length);
        BytesTaken = chunk.StoredEnd;
    }

    private void ReturnBuffer()
    {
        if (_buffer.Length > 0)
        {
            TextBlock.ReturnBuffer(_buffer);
        }

        _buffer = [];
        _ready = default;
    }
}
