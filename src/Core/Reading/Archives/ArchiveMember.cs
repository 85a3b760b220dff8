using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// The bytes of one file in an archive. Nothing is decoded before the first read. The length and the checksum are
/// checked at the end, and every fault is a <see cref="StringIndexException"/>.
/// </summary>
/// <param name="archive">The input that holds the member.</param>
/// <param name="name">Its path in the archive.</param>
/// <param name="length">What the archive says of it.</param>
/// <param name="open">Gives a stream that starts with the member's bytes.</param>
internal sealed class ArchiveMember(InputFile archive, string name, long length, Func<Stream> open) : ForwardStream
{
    private Stream? _bytes;
    private long _bytesRead;
    private uint _checksum;

    public string Name => name;

    public override long Length => length;

    /// <summary>The CRC-32, if the archive has one.</summary>
    public uint? Checksum { get; init; }

    public bool IsEncrypted { get; init; }

    /// <summary>
    /// Its place among the members. Null in an archive that is read from start to end, without a list.
    /// </summary>
    public Share? Share { get; init; }

    /// <summary>The stream goes on to later members, and so stays open.</summary>
    public bool SharesStream { get; init; }

    /// <summary>What is disposed with the member, in this order.</summary>
    public IDisposable[] Owned { get; set; } = [];

    public StringIndexException? Fault { get; private set; }

    private string FullName => $"{archive.Name}/{name}";

    /// <summary>ZIP and 7z keep a Unix file mode in the upper half of a member's attributes.</summary>
    public static bool IsLink(int attributes) => ((attributes >> 16) & 0xF000) == 0xA000;

    public override int Read(Span<byte> buffer)
    {
        try
        {
            return Fault is null ? ReadChecked(buffer) : throw Fault;
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            ArchiveFormat format = archive.Archive!;
            string loss = format == ArchiveFormat.Tar ? "it and the members after it are" : "it is";
            Fault ??= ArchiveErrors.Explain(failure, FullName, format, $"so {loss} not read past byte {_bytesRead}");
            throw Fault;
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            if (!SharesStream)
            {
                _bytes?.Dispose();
            }

            Array.ForEach(Owned, owned => owned.Dispose());
        }

        base.Dispose(disposing);
    }

    private int ReadChecked(Span<byte> buffer)
    {
        if (IsEncrypted)
        {
            throw ArchiveErrors.Encrypted(FullName);
        }

        if (_bytesRead == length)
        {
            return Checksum is null || Checksum == _checksum ? 0 : throw ArchiveErrors.WrongChecksum(FullName);
        }

        if (buffer.IsEmpty)
        {
            return 0;
        }

        _bytes ??= open();
        int read = _bytes.Read(buffer[..(int)Math.Min(buffer.Length, length - _bytesRead)]);
        if (read == 0)
        {
            throw new EndOfStreamException();
        }

        _bytesRead += read;
        if (Checksum is not null)
        {
            _checksum = ArchiveChecksum.Append(_checksum, buffer[..read]);
        }

        return read;
    }
}
