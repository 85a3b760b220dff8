using System.Text;

namespace StringIndex.Reading;

/// <summary>A file's content, decompressed and without its byte-order mark, as bytes that should be UTF-8.</summary>
internal sealed class InputFile : IDisposable
{
    private readonly LookaheadStream _stored;
    private readonly long _storedLength;
    private Stream _content;

    private InputFile(string path, CancellationToken cancellation)
    {
        Path = path;
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        _storedLength = file.CanSeek ? file.Length : 0;
        _content = _stored = new LookaheadStream(file, cancellation);
    }

    public string Path { get; }

    public double? FractionRead => _storedLength > 0 ? Math.Min(1, (double)_stored.BytesTaken / _storedLength) : null;

    /// <summary>A guess for sizing buffers, null when there is none: a file may grow while it is read.</summary>
    public long? BytesLeft =>
        _content == _stored && _storedLength > 0 && _storedLength >= _stored.BytesTaken ? _storedLength - _stored.BytesTaken : null;

    public static InputFile Open(string path, Encoding? encoding, CancellationToken cancellation)
    {
        InputFile? file = null;
        try
        {
            file = new InputFile(path, cancellation);
            return file;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            file?.Dispose();
            throw ReadErrors.CannotOpen(path, exception);
        }
    }

    public int Read(Span<byte> buffer) => _content.Read(buffer);

    public void Dispose()
    {
        _content.Dispose();
        _stored.Dispose();
    }
}
