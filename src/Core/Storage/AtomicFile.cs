namespace StringIndex.Storage;

/// <summary>
/// A file that is written beside its place and renamed when it is whole, so that no failure harms the old one. Whoever has that open or
/// mapped keeps seeing the old contents. Disposing an uncommitted file removes it.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    /// <summary>Linux caches a file that was written in such aligned pieces in huge pages, which makes searching it faster.</summary>
    private const int WriteSize = 1 << 22;

    private readonly string _path;
    private readonly bool _overwrite;
    private readonly string _target;
    private readonly List<FileStream> _streams = [];

    /// <summary>Checks the path, and writes nothing yet.</summary>
    public AtomicFile(string path, bool overwrite)
    {
        (_path, _overwrite) = (path, overwrite);
        _target = Guard(() => CheckedTarget(path, overwrite));
    }

    /// <summary>Use it within <see cref="Guard(Action)"/>.</summary>
    public FileStream Stream => field ??= CreateScratch();

    public static void Write(string path, bool overwrite, Action<FileStream> write, CancellationToken cancellation)
    {
        using var file = new AtomicFile(path, overwrite);
        file.Guard(() => write(file.Stream));
        file.Commit(cancellation);
    }

    /// <summary>A temporary file in the same folder, which lasts as long as this one.</summary>
    public FileStream CreateScratch()
    {
        string name = Path.Join(Path.GetDirectoryName(_target), $".{Path.GetRandomFileName()}.tmp");
        _streams.Add(new FileStream(name, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize: WriteSize));
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
        {
            File.SetUnixFileMode(_streams[^1].SafeFileHandle, File.GetUnixFileMode(_target));
        }

        return _streams[^1];
    }

    /// <summary>Turns the file system's faults into one error that names the file.</summary>
    public void Guard(Action work) => Guard(() =>
    {
        work();
        return true;
    });

    public void Commit(CancellationToken cancellation) => Guard(() =>
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        cancellation.ThrowIfCancellationRequested();
        File.Move(Stream.Name, _target, _overwrite);
    });

    public void Dispose()
    {
        foreach (FileStream stream in _streams)
        {
            Try(stream.Dispose);
            Try(() => File.Delete(stream.Name));
        }

        _streams.Clear();
    }

    /// <summary>A file that outgrows the file system's or the user's limit is reported as an ArgumentException.</summary>
    private static bool IsWriteFault(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>Follows a link, so that it is the linked file that gets replaced.</summary>
    private static string CheckedTarget(string path, bool overwrite)
    {
        var file = new FileInfo(path);
        string target = (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName) ?? file.FullName;
        return Directory.Exists(target) ? throw new IOException("It is a folder.")
            : file.DirectoryName is "/dev" or "/dev/fd" ? throw new IOException("It is a device, which a new file cannot replace.")
            : !Directory.Exists(Path.GetDirectoryName(target)) ? throw new DirectoryNotFoundException()
            : !overwrite && File.Exists(target) ? throw StorageErrors.Exists(path)
            : target;
    }

    private static void Try(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            // On a full disk closing fails too. The fault that led here is the one to report.
        }
    }

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            throw StorageErrors.NotWritten(_path, error);
        }
    }
}
