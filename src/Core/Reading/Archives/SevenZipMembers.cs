using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// The members of a 7z file. Those of a solid group are compressed as one stream, which is decoded once, and only as
/// far as the members that are read.
/// </summary>
internal sealed class SevenZipMembers : IArchiveReader
{
    private readonly InputFile _file;
    private readonly Stream _bytes;
    private readonly SharpCompressArchive _archive;
    private Share[]? _shares;
    private int _next;
    private object? _group;
    private long _nextOffset;
    private LookaheadStream? _decoded;

    public SevenZipMembers(InputFile file)
    {
        _file = file;
        _bytes = file.OpenSeekable();
        _archive = SharpCompressArchive.OpenSevenZip(_bytes, file.Name);
    }

    public ArchiveMember? Next()
    {
        while (_next < _archive.Count)
        {
            int number = _next++;
            SevenZipEntry entry = _archive.SevenZipEntryAt(number);
            _shares ??= Share.BySize(Enumerable.Range(0, _archive.Count).Select(LengthAt));
            if (entry.Group is not null && entry.Group != _group)
            {
                _decoded?.Dispose();
                _decoded = null;
                _group = entry.Group;
                _nextOffset = 0;
            }

            long offset = _nextOffset;
            _nextOffset += entry.Length;
            if (!entry.IsFolder && !ArchiveMember.IsLink(entry.Attributes))
            {
                // What 7z packs from a pipe has no name.
                string name = entry.Name ?? Path.GetFileNameWithoutExtension(_file.Name);
                return new ArchiveMember(_file, name, entry.Length, () => Open(number, offset))
                {
                    Checksum = entry.Checksum,
                    IsEncrypted = entry.IsEncrypted,
                    SharesStream = true,
                    Share = _shares[number],
                };
            }
        }

        return null;
    }

    public void Dispose()
    {
        _decoded?.Dispose();
        _archive.Dispose();
        _bytes.Dispose();
    }

    private long LengthAt(int number) => _archive.SevenZipEntryAt(number).Length;

    private LookaheadStream Open(int number, long offset)
    {
        _decoded ??= new LookaheadStream(_archive.OpenGroupOf(number), pipe: null, _file.Cancellation);
        while (_decoded.BytesTaken < offset)
        {
            int ready = _decoded.Peek(1).Length;
            if (ready == 0)
            {
                throw new EndOfStreamException();
            }

            _decoded.Skip((int)Math.Min(ready, offset - _decoded.BytesTaken));
        }

        return _decoded;
    }
}
