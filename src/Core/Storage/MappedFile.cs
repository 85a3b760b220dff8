using System.IO.MemoryMappedFiles;
using StringIndex.Reading;

namespace StringIndex.Storage;

/// <summary>A whole file, mapped read-only. It keeps no file handle open.</summary>
internal sealed unsafe class MappedFile : IDisposable
{
    private readonly MemoryMappedViewAccessor _view;

    private MappedFile(FileStream stream)
    {
        Length = stream.Length;
        using var map = MemoryMappedFile.CreateFromFile(
            stream, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
        _view = map.CreateViewAccessor(0, Length, MemoryMappedFileAccess.Read);
        byte* start = null;
        _view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
        Start = start + _view.PointerOffset;
    }

    public byte* Start { get; }

    public long Length { get; }

    public static MappedFile Open(string path)
    {
        try
        {
            if (HasNoLength(path) || Directory.Exists(path))
            {
                throw StorageErrors.NotAnIndex(path);
            }

            const FileShare Sharing = FileShare.Read | FileShare.Delete;
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 0);
            return new MappedFile(stream);
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw ReadErrors.CannotOpen(path, error);
        }
    }

    public void Dispose()
    {
        _view.SafeMemoryMappedViewHandle.ReleasePointer();
        _view.SafeMemoryMappedViewHandle.Dispose();
    }

    /// <summary>True of pipes and devices too. It is asked first, since opening one may wait for ever.</summary>
    private static bool HasNoLength(string path)
    {
        var file = new FileInfo(path);
        FileSystemInfo? target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true);
        return target is FileInfo { Exists: true, Length: 0 };
    }
}
