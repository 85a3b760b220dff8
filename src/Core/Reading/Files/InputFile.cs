using System.Text;

namespace StringIndex.Reading;

/// <summary>A file's content, decompressed and without its byte-order mark, as bytes that should be UTF-8.</summary>
internal sealed class InputFile : IDisposable
{
    private readonly LookaheadStream _stored;
    private readonly long _storedLength;
    private readonly Encoding? _encoding;
    private readonly CancellationToken _cancellation;
    private Compression? _compression;
    private Stream? _content;

    public InputFile(string path, Encoding? encoding, CancellationToken cancellation)
    {
        (Path, _encoding, _cancellation) = (path, encoding, cancellation);
        try
        {
            FileStream file = BlockingFile.Open(path, cancellation);
            _storedLength = file.CanSeek ? file.Length : 0;
            _stored = new LookaheadStream(file.CanSeek ? file : new BlockingFile(file, cancellation), cancellation);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw ReadErrors.CannotOpen(path, exception);
        }
    }

    public string Path { get; }

    /// <summary>The name of a packed format that is not unpacked, once reading has begun.</summary>
    public string? Archive { get; private set; }

    /// <summary>Once reading has begun: the file is 2bit, and its content is shown as FASTA.</summary>
    public bool IsTwoBit => _content is TwoBitStream;

    public double? FractionRead => _storedLength > 0 ? Math.Min(1, (double)_stored.BytesTaken / _storedLength) : null;

    /// <summary>A guess for sizing buffers, null when there is none: a file may grow while it is read.</summary>
    public long? BytesLeft =>
        _compression is null && !IsTwoBit && _storedLength > 0 && _storedLength >= _stored.BytesTaken
            ? _storedLength - _stored.BytesTaken
            : null;

    /// <summary>Pass what this throws to <see cref="Explain"/>.</summary>
    public int Read(Span<byte> buffer) => (_content ?? OpenContent()).Read(buffer);

    /// <summary>Decompressors throw exceptions of many types on bad data, so any but the file system's own means damage.</summary>
    public StringIndexException Explain(Exception failure, long line) => failure switch
    {
        StringIndexException fault => fault,
        EndOfStreamException when _compression is not null => ReadErrors.Truncated(Path, _compression.Name, _stored.BytesTaken, line),
        not (IOException or UnauthorizedAccessException or DecoderFallbackException) when _compression is not null =>
            ReadErrors.Damaged(Path, _compression.Name, _stored.BytesTaken, line, failure),
        _ => ReadErrors.CannotRead(Path, line, failure),
    };

    public void Dispose()
    {
        _content?.Dispose();
        _stored.Dispose();
    }

    private Stream OpenContent()
    {
        _compression = Compression.Of(_stored.Peek(Compression.HeadLength));
        LookaheadStream plain = _compression is null ? _stored : new(_compression.Open(_stored, Path), _cancellation);
        _content = plain;
        ReadOnlySpan<byte> head = plain.Peek(EncodingSniffer.HeadLength);
        if (TwoBitReader.Recognizes(head))
        {
            return _content = new TwoBitStream(plain, Path);
        }

        Archive = head switch
        {
            [0x89, (byte)'S', (byte)'I', (byte)'D', (byte)'X', ..] => throw ReadErrors.SavedIndex(Path),
            [(byte)'P', (byte)'K', 3, 4, ..] => "ZIP",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7z",
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => "RAR",
            [(byte)'B', (byte)'A', (byte)'M', 1, ..] => "BAM",
            _ => null,
        };
        Encoding encoding = EncodingSniffer.Detect(head, _encoding, out int markLength);
        plain.Skip(markLength);
        return _content = encoding is UTF8Encoding ? plain : Encoding.CreateTranscodingStream(plain, encoding, Encoding.UTF8);
    }
}
