namespace StringIndex.Storage;

/// <summary>
/// A file that is written beside its place and renamed when it is whole, so that no failure harms the old one. Whoever
/// has that open or mapped keeps seeing the old contents. Disposing an uncommitted file removes it.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    /// <summary>Linux caches a file written in aligned runs of this size in huge pages, which search faster.</summary>
    private const int WriteSize = 1 << 22;

    /// <summary>As the user gave it, for messages.</summary>
    private readonly string _path;

    /// <summary>With links followed, so that it is the linked file that gets replaced.</summary>
    private readonly string _target;
    private readonly bool _overwrite;
    private readonly List<FileStream> _temporaryFiles = [];

    /// <summary>Checks the path, and writes nothing yet.</summary>
    public AtomicFile(string path, bool overwrite)
    {
        _path = path;
        _overwrite = overwrite;
        _target = Guard(() => SymbolicLinks.Resolve(path));
        Guard(CheckTarget);
    }

    /// <summary>Use it within <see cref="Guard(Action)"/>.</summary>
    public FileStream Stream => field ??= CreateScratch();

    private string Folder => Path.GetDirectoryName(_target)!;

    public static void Write(string path, bool overwrite, Action<FileStream> write, CancellationToken cancellation)
    {
        using var file = new AtomicFile(path, overwrite);
        file.Guard(() => write(file.Stream));
        file.Commit(cancellation);
    }

    /// <summary>A temporary file in the same folder, which lasts as long as this one.</summary>
    public FileStream CreateScratch()
    {
        string name = Path.Join(Folder, $".{Path.GetRandomFileName()}.tmp");
        var stream = new FileStream(name, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, WriteSize);
        _temporaryFiles.Add(stream);

        // What replaces a private file is private too, from its first byte.
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(_target));
        }

        return stream;
    }

    /// <summary>Turns the file system's faults into one error that names the file.</summary>
    public void Guard(Action work) => Guard(() =>
    {
        work();
        return true;
    });

    /// <summary>The contents reach the disk before the name does, so a power cut leaves one whole file.</summary>
    public void Commit(CancellationToken cancellation)
    {
        Guard(() =>
        {
            Stream.Flush(flushToDisk: true);
            Stream.Dispose();
            cancellation.ThrowIfCancellationRequested();
            File.Move(Stream.Name, _target, _overwrite);
        });

        // The file is in place by now, so a folder that cannot be flushed is no failure.
        _ = UnixFiles.TryFlushFolder(Folder);
    }

    public void Dispose()
    {
        foreach (FileStream stream in _temporaryFiles)
        {
            IgnoringFaults(stream.Dispose);
            IgnoringFaults(() => File.Delete(stream.Name));
        }

        _temporaryFiles.Clear();
    }

    /// <summary>.NET reports a file that outgrows a size limit as an ArgumentException.</summary>
    private static bool IsWriteFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    private static void IgnoringFaults(Action work)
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

    private void CheckTarget()
    {
        if (Directory.Exists(_target))
        {
            throw new IOException("It is a folder.");
        }

        // /dev/stdout can lead to a regular file, which the shell holds open and would go on writing to.
        if (Path.GetDirectoryName(_path) is "/dev" or "/dev/fd" || UnixFiles.IsSpecial(_path))
        {
            throw new IOException("It is a device, a pipe or a socket, which a new file cannot replace.");
        }

        if (!Directory.Exists(Folder))
        {
            throw new DirectoryNotFoundException();
        }

        if (!_overwrite && File.Exists(_target))
        {
            throw StorageErrors.Exists(_path);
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
