using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// An input's content as bytes that should be UTF-8. This is where it is decided what the stored bytes are: compressed,
/// an archive, in a format that is not read, in some encoding, or binary. What stays unsure goes to
/// <see cref="InputDoubts"/>.
/// </summary>
internal sealed class InputFile : IDisposable
{
    /// <summary>A limit is needed, because a gzip file can be made that holds itself.</summary>
    private const int MostCompressionLayers = 4;

    private readonly Stream _source;
    private readonly LookaheadStream _stored;
    private readonly long _storedLength;
    private readonly PipeReader? _pipe;
    private readonly ReadOptions _options;
    private readonly InputDoubts _doubts;
    private readonly CancellationToken _cancellation;

    /// <summary>The outermost compression, once reading has begun.</summary>
    private Compression? _compression;

    /// <summary>If set, it reads the stored bytes in place of <see cref="_stored"/>.</summary>
    private SplitStream? _split;

    /// <summary>The decompressed bytes.</summary>
    private LookaheadStream _plain;

    /// <summary>The decompressed and decoded bytes, once reading has begun.</summary>
    private Stream? _content;
    private EmbeddedPacking? _packing;
    private bool _isDecompressed;

    /// <summary>The archive that this is a member of.</summary>
    private InputFile? _holder;

    /// <param name="stored">The bytes as they are stored. Disposing the input closes it.</param>
    /// <param name="path">The file that the bytes come from.</param>
    /// <param name="entry">Their name within that file, or null if they are all of it.</param>
    /// <param name="options">What the user has said about the input.</param>
    /// <param name="cancellation">Stops any read.</param>
    /// <param name="reopen">Gives the stored bytes anew, if that can be done.</param>
    public InputFile(
        Stream stored,
        string path,
        string? entry,
        ReadOptions options,
        CancellationToken cancellation,
        Func<Stream>? reopen = null)
    {
        Reopen = reopen;
        _source = stored;
        Path = path;
        Entry = entry;
        _options = options;
        _cancellation = cancellation;
        _doubts = new InputDoubts(Name);
        _storedLength = stored.CanSeek || reopen is not null ? stored.Length : 0;
        _pipe = stored as PipeReader;
        _stored = new LookaheadStream(stored, _pipe, cancellation);
        _plain = _stored;
    }

    public string Path { get; }

    public string? Entry { get; }

    /// <summary>What messages call the input.</summary>
    public string Name => Entry is null ? Path : $"{Path}/{Entry}";

    public CancellationToken Cancellation => _cancellation;

    public InputDoubts Doubts => _doubts;

    /// <summary>Null for a pipe, and for the members of one.</summary>
    public Func<Stream>? Reopen { get; }

    /// <summary>Opens the same input anew. It keeps nothing of this one alive.</summary>
    public Func<InputFile> Opener => OpenerOf(Reopen, Path, Entry, _options, _cancellation);

    /// <summary>The kind of archive that the input is, or null. Ask first before anything is read.</summary>
    public ArchiveFormat? Archive
    {
        get
        {
            if (!_isDecompressed)
            {
                field = FindArchiveFormat();
            }

            return field;
        }
    }

    /// <summary>For the reader of an archive, in place of <see cref="Read"/>.</summary>
    public LookaheadStream Decompressed
    {
        get
        {
            Decompress();
            return _plain;
        }
    }

    /// <summary>Once reading has begun: the file is 2bit, and its content is shown as FASTA.</summary>
    public bool IsTwoBit => _content is TwoBitStream;

    public double? FractionRead => _storedLength > 0 ? Math.Min(1, (double)BytesTaken / _storedLength) : null;

    /// <summary>A guess for sizing buffers, null when there is none: a file may grow while it is read.</summary>
    public long? BytesLeft
    {
        get
        {
            long left = _storedLength - _stored.BytesTaken;
            return _compression is null && !IsTwoBit && _storedLength > 0 && left >= 0 ? left : null;
        }
    }

    /// <summary>
    /// The bytes are passed on as UTF-8 for want of a sign of anything else. A NUL would be such a sign.
    /// </summary>
    public bool IsPresumedUtf8 { get; private set; }

    private long BytesTaken => _split?.BytesTaken ?? _stored.BytesTaken;

    public static InputFile Open(
        string path, ReadOptions options, CancellationToken cancellation, bool isFromTree = false)
    {
        Stream OpenStored() =>
            isFromTree ? SharedFile.OpenInTree(path, cancellation) : SharedFile.Open(path, cancellation);

        try
        {
            Stream stored = OpenStored();
            return new InputFile(stored, path, entry: null, options, cancellation, stored.CanSeek ? OpenStored : null);
        }
        catch (Exception exception) when (IsOpenFault(exception))
        {
            throw ReadErrors.CannotOpen(path, exception);
        }
    }

    /// <summary>True if an input that starts so is passed on as it is stored, unless an encoding is given.</summary>
    [MethodImpl(Kernel.Hot)]
    public static bool IsStoredAsUtf8(ReadOnlySpan<byte> head) =>
        !IsSavedIndex(head)
        && !TwoBitReader.Recognizes(head)
        && ArchiveFormat.Of(head) is null
        && UnreadFormat.Of(head) is null
        && EncodingSniffer.Detect(head, given: null, out int markLength) is UTF8Encoding
        && markLength == 0;

    public InputFile MemberOf(ArchiveMember member, Func<Stream>? reopen) =>
        new(member, Path, Entry is null ? member.Name : $"{Entry}/{member.Name}", _options, _cancellation, reopen)
        {
            _holder = this,
        };

    /// <summary>How much of the outermost archive is read when this much of the input is. Null if unknown.</summary>
    public double? FractionOfPath(double? fractionRead)
    {
        if (_holder is null)
        {
            return fractionRead;
        }

        Share? share = ((ArchiveMember)_source).Share;
        return _holder.FractionOfPath(share?.At(fractionRead ?? 0) ?? _holder.FractionRead);
    }

    /// <summary>An input of the same name, without bytes.</summary>
    public InputFile AsEmpty() => new(Stream.Null, Path, Entry, _options, _cancellation);

    /// <summary><see cref="Decompressed"/>, for an archive that is not read from start to end.</summary>
    public Stream OpenSeekable() => _source.CanSeek && _compression is null ? _source : new ReplayStream(this);

    /// <summary>Pass what this throws to <see cref="Explain"/>.</summary>
    public int Read(Span<byte> buffer)
    {
        _content ??= OpenContent();
        int read = _content.Read(buffer);
        if (_content is MixedTextStream { IsBinary: true } && !_options.SeeksOnlyAscii())
        {
            // ASCII in UTF-16 is noticed where it stands. Other scripts cannot be told from the bytes around them.
            _doubts.Utf16InBinary();
        }

        return read;
    }

    /// <summary>In place of <see cref="Read"/>: the decompressed bytes, whatever their encoding.</summary>
    public int ReadUndecoded(Span<byte> buffer)
    {
        _content ??= OpenUndecoded();
        int read = _content.Read(buffer);
        _packing?.Watch(buffer[..read], _plain.BytesTaken - read);
        return read;
    }

    /// <summary>
    /// True if the input is a pipe whose writer has nothing more for now. It may wait a moment to see.
    /// </summary>
    public bool WaitForPause() =>
        _pipe is not null
        && !_plain.HasBytesReady
        && _content is not (MixedTextStream { HasBytesReady: true } or Utf16Stream { HasBytesReady: true })
        && _pipe.WaitForPause();

    /// <summary>Call it before reading on once the bytes so far have been passed on.</summary>
    public void RenewPatience() => _pipe?.RenewPatience();

    /// <summary>
    /// Takes back bytes that were presumed to be UTF-8 but hold a NUL, and reads on with an eye for UTF-16.
    /// </summary>
    public void Reconsider(ReadOnlySpan<byte> bytes, bool isInsideLine)
    {
        if (isInsideLine && bytes[..bytes.IndexOf((byte)0)].IndexOf((byte)'\n') < 0)
        {
            // The line's start has been passed on already, and may have been UTF-16 as well.
            _doubts.Utf16InBinary();
        }

        IsPresumedUtf8 = false;
        _plain.PutBack(bytes);
        _content = new MixedTextStream(_plain, ByteLayout.Utf8, hasUtf16Mark: false, _doubts);
    }

    /// <summary>Takes note that the content held bytes that are not UTF-8, and that no encoding was given.</summary>
    public void NoteInvalidUtf8()
    {
        if (_content is not MixedTextStream { IsBinary: true })
        {
            _doubts.NotUtf8();
        }
    }

    /// <summary>Reports the input's doubt, if it has one that is not yet reported.</summary>
    public void ReportDoubt(IReporter reporter) => _doubts.Report(reporter);

    /// <summary>Decompressors throw many types on bad data, so any exception not named here means damage.</summary>
    public StringIndexException Explain(Exception failure, long line) => (failure, _compression?.Name) switch
    {
        (StringIndexException fault, _) => fault,
        (OutOfMemoryException, _) => ReadErrors.OutOfMemory(Name, failure),
        (EndOfStreamException, string compression) => ReadErrors.Truncated(Name, compression, BytesTaken, line),
        (IOException or UnauthorizedAccessException or DecoderFallbackException, _) or (_, null) =>
            ReadErrors.CannotRead(Name, line, failure),
        (_, string compression) when SharpCompressLibrary.MeansUnsupported(failure) =>
            ReadErrors.UnsupportedCompression(Name, compression, failure),
        (_, string compression) => ReadErrors.Damaged(Name, compression, BytesTaken, line, failure),
    };

    public void Dispose()
    {
        _content?.Dispose();
        _plain.Dispose();
        _stored.Dispose();
    }

    private static Func<InputFile> OpenerOf(
        Func<Stream>? reopen, string path, string? entry, ReadOptions options, CancellationToken cancellation) => () =>
    {
        try
        {
            Stream stored = reopen?.Invoke() ?? throw new IOException("A pipe cannot be read twice.");
            return new InputFile(stored, path, entry, options, cancellation, reopen);
        }
        catch (Exception exception) when (IsOpenFault(exception))
        {
            throw ReadErrors.CannotOpen(path, exception);
        }
    };

    [MethodImpl(Kernel.Inline)]
    private static bool IsSavedIndex(ReadOnlySpan<byte> head) =>
        head is [0x89, (byte)'S', (byte)'I', (byte)'D', (byte)'X', ..];

    private static bool IsOpenFault(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    private Stream OpenContent()
    {
        Decompress();
        ReadOnlySpan<byte> head = _plain.PeekUntilPause(EncodingSniffer.HeadLength);
        head = head[..Math.Min(head.Length, EncodingSniffer.HeadLength)];
        if (IsSavedIndex(head))
        {
            throw ReadErrors.SavedIndex(Name);
        }

        if (TwoBitReader.Recognizes(head))
        {
            return new TwoBitStream(_plain, Name);
        }

        // Only a list of patterns gets here as an archive. Text to be searched is read member by member.
        if (ArchiveFormat.Of(head) is { } archive)
        {
            throw ReadErrors.ArchiveAsList(Name, archive);
        }

        if (UnreadFormat.Of(head) is { } format)
        {
            _doubts.Unread(format);
            return Transcode(_options.Encoding ?? Encoding.UTF8);
        }

        return Decode(head);
    }

    private LookaheadStream OpenUndecoded()
    {
        Decompress();
        if (UnreadFormat.Of(_plain.PeekUntilPause(EncodingSniffer.HeadLength)) is { } format)
        {
            _doubts.Unread(format);
        }
        else
        {
            _packing = new EmbeddedPacking(_doubts);
        }

        return _plain;
    }

    private ArchiveFormat? FindArchiveFormat()
    {
        try
        {
            return ArchiveFormat.Of(Decompressed.PeekUntilPause(EncodingSniffer.HeadLength));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw Explain(failure, line: 1);
        }
    }

    private void Decompress()
    {
        if (_isDecompressed)
        {
            return;
        }

        _isDecompressed = true;
        for (int layer = 0; layer < MostCompressionLayers; layer++)
        {
            if (Compression.Of(_plain.PeekUntilPause(Compression.HeadLength)) is not { } compression)
            {
                return;
            }

            _compression ??= compression;
            _plain = new LookaheadStream(OpenLayer(compression), _pipe, _cancellation);
        }
    }

    private Stream OpenLayer(Compression compression)
    {
        const int FewestBlocksToSplit = 2;
        void NoteOtherBytes() => _doubts.BytesAfterCompressedData(compression.Name);

        compression.RequireDecoder(Name);
        bool isLargeFile = Entry is null && _storedLength >= (long)FewestBlocksToSplit * _options.BlockSize;
        if (_plain != _stored || !isLargeFile || _options.SpareThreads is not { } spare)
        {
            return compression.Open(_plain, NoteOtherBytes);
        }

        _split = new SplitStream(_source, compression, spare, _options.BlockSize, NoteOtherBytes, _cancellation);
        return _split;
    }

    private Stream Decode(ReadOnlySpan<byte> head)
    {
        Encoding encoding = EncodingSniffer.Detect(head, _options.Encoding, out int markLength);
        bool hasNul = head.Contains((byte)0);
        _plain.Skip(markLength);
        if (_options.Encoding is not null || EncodingSniffer.LayoutOf(encoding) is not { } layout)
        {
            return Transcode(encoding);
        }

        if (layout == ByteLayout.Utf8 && !hasNul)
        {
            IsPresumedUtf8 = true;
            return _plain;
        }

        if (markLength == 0 && EncodingChange.BeginsAsAscii(head, layout))
        {
            layout = ByteLayout.Utf8;
        }

        return new MixedTextStream(_plain, layout, hasUtf16Mark: markLength == 2, _doubts);
    }

    private Stream Transcode(Encoding encoding) => encoding switch
    {
        UTF8Encoding => _plain,
        UnicodeEncoding utf16 => new Utf16Stream(_plain, utf16),
        _ => Encoding.CreateTranscodingStream(_plain, encoding, Encoding.UTF8),
    };
}
