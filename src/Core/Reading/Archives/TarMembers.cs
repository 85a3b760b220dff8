using System.Formats.Tar;

namespace StringIndex.Reading;

/// <summary>The members of a tar file, or of several that were joined. A bad header costs only its member.</summary>
internal sealed class TarMembers(InputFile file) : IArchiveReader
{
    private const int HeaderLength = 512;

    private readonly LookaheadStream _bytes = file.Decompressed;
    private TarReader? _reader;
    private ArchiveMember? _last;
    private bool _isInDamage;
    private bool _hasEnded;

    public ArchiveMember? Next()
    {
        if (_hasEnded)
        {
            return null;
        }

        if (_last?.Fault is { } fault)
        {
            _hasEnded = true;
            throw fault;
        }

        try
        {
            _last = ReadMember();
            _hasEnded = _last is null;
            return _last;
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            _hasEnded = _bytes.HasFailed || failure is EndOfStreamException;
            _isInDamage = true;
            CloseReader();
            string place = _last is null ? "at its start" : $"after '{_last.Name}'";
            string loss = _hasEnded ? $"so reading ends {place}" : $"so a member {place} is not read";
            throw ArchiveErrors.Explain(failure, file.Name, ArchiveFormat.Tar, loss);
        }
    }

    public void Dispose() => CloseReader();

    private ArchiveMember? ReadMember()
    {
        while (_reader is not null || FindHeader())
        {
            _reader ??= new TarReader(_bytes, leaveOpen: true);
            TarEntry? entry = _reader.GetNextEntry();
            if (entry is null)
            {
                CloseReader();
            }
            else if (entry.DataStream is not null || IsFile(entry.EntryType))
            {
                return new ArchiveMember(file, entry.Name, entry.Length, () => entry.DataStream!)
                {
                    SharesStream = true,
                };
            }
        }

        return null;
    }

    private static bool IsFile(TarEntryType type) =>
        type is TarEntryType.RegularFile or TarEntryType.V7RegularFile or TarEntryType.ContiguousFile;

    /// <summary>
    /// Passes over padding and damage. Reading to the very end also has the checksum of a compressed tar checked.
    /// </summary>
    private bool FindHeader()
    {
        while (_bytes.Peek(HeaderLength) is { IsEmpty: false } next)
        {
            int offset = (int)(_bytes.BytesTaken % HeaderLength);
            if (offset == 0 && ArchiveFormat.IsTarHeader(next))
            {
                _isInDamage = false;
                return true;
            }

            next = next[..Math.Min(next.Length, HeaderLength - offset)];
            if (!_isInDamage && next.ContainsAnyExcept((byte)0))
            {
                throw new InvalidDataException("Bytes that are no header follow a member.");
            }

            _bytes.Skip(next.Length);
        }

        return false;
    }

    private void CloseReader()
    {
        _reader?.Dispose();
        _reader = null;
    }
}
