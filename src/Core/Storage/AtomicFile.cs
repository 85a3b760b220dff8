using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>
/// A file that is written beside its place and renamed when it is whole, so that no failure harms the old one. Whoever
/// has that open or mapped keeps seeing the old contents. Disposing an uncommitted file removes it.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    /// <summary>Linux caches a file written in aligned runs of this size in huge pages, which search faster.</summary>
    private const int WriteSize = 1 << 22;

    private const int FlushesAtOnce = 8;
    private const string TemporaryExtension = ".tmp";

    /// <summary>As the user gave it, for messages.</summary>
    private readonly string _path;

    /// <summary>With links followed, so that it is the linked file that gets replaced.</summary>
    private readonly string _target;
    private readonly bool _overwrite;
    private readonly List<FileStream> _temporaryFiles = [];

    /// <summary>The temporary file that becomes the target. It may be closed.</summary>
    private FileStream? _draft;

    /// <summary>Checks the path, and writes nothing yet.</summary>
    public AtomicFile(string path, bool overwrite)
    {
        _path = path;
        _overwrite = overwrite;
        Guard(RefuseDevice);
        _target = Guard(() => SymbolicLinks.Resolve(path));
        Guard(CheckTarget);
    }

    /// <summary>
    /// Whether two real paths name one file. The usual file systems of Windows and macOS ignore case.
    /// </summary>
    public static StringComparer PathComparer { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;

    /// <summary>Use it within <see cref="Guard(Action)"/>.</summary>
    public FileStream Stream => _draft ??= CreateScratch();

    public string GivenPath => _path;

    public string RealPath => _target;

    private string Folder => Path.GetDirectoryName(_target)!;

    public static void Write(string path, bool overwrite, Action<FileStream> write, CancellationToken cancellation)
    {
        using var file = new AtomicFile(path, overwrite);
        file.Guard(() => write(file.Stream));
        file.Commit(cancellation);
    }

    /// <summary>Commits several files. All are on the disk before the first takes its place.</summary>
    public static void CommitAll(IReadOnlyList<AtomicFile> files, CancellationToken cancellation)
    {
        // With all files in its queue the disk writes faster. Meanwhile the old files leave the cache, which the
        // renames would otherwise wait for.
        foreach (AtomicFile file in files)
        {
            file.Guard(file.StartWriting);
        }

        foreach (AtomicFile file in files)
        {
            FileCache.Forget(file._target);
        }

        // The threads wait for the disk, which serves many flushes at once sooner than one after another.
        var execution = new Execution { Threads = FlushesAtOnce, Cancellation = cancellation };
        AtomicFile[] flushed = [.. OrderedParallel.SelectMany(files, Flushed, execution)];
        cancellation.ThrowIfCancellationRequested();
        foreach (AtomicFile file in flushed)
        {
            file.Guard(file.TakePlace);
        }

        // The files are in place by now, so a folder that cannot be flushed is no failure.
        foreach (string folder in files.Select(file => file.Folder).Distinct())
        {
            _ = UnixFiles.TryFlushFolder(folder);
        }

        static IEnumerable<AtomicFile> Flushed(AtomicFile file)
        {
            file.Guard(file.FlushAndClose);
            yield return file;
        }
    }

    /// <summary>The <see cref="RealPath"/> of a file at this path, or the path itself if it leads nowhere.</summary>
    public static string RealPathOf(string path)
    {
        try
        {
            return SymbolicLinks.Resolve(path);
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            return path;
        }
    }

    public static bool MayBeTemporary(string path) => path.EndsWith(TemporaryExtension, StringComparison.Ordinal);

    /// <summary>Whether the path is this file's until it is committed. The random name alone tells that.</summary>
    public bool IsWrittenAt(string path) => Path.GetFileName(_draft?.Name) == Path.GetFileName(path);

    /// <summary>A temporary file in the same folder, which lasts as long as this one.</summary>
    public FileStream CreateScratch() => CreateTemporary(WriteSize);

    /// <summary>For a caller with buffers of its own, in place of <see cref="Stream"/>. It guards itself.</summary>
    public void Append(ReadOnlySpan<byte> bytes)
    {
        try
        {
            OpenDraft().Write(bytes);
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            throw StorageErrors.NotWritten(_path, error);
        }
    }

    /// <summary>Holds no file open until the next <see cref="Append"/> or the commit.</summary>
    public void Close() => Guard(() => _draft?.Dispose());

    /// <summary>Turns the file system's faults into one error that names the file.</summary>
    public void Guard(Action work) => Guard(() =>
    {
        work();
        return true;
    });

    /// <summary>The contents reach the disk before the name does, so a power cut leaves one whole file.</summary>
    public void Commit(CancellationToken cancellation) => CommitAll([this], cancellation);

    public void Dispose()
    {
        IgnoringFaults(() => _draft?.Dispose());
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

    /// <summary>Windows turns a name such as NUL, in any folder, into a path that starts like this.</summary>
    private static bool IsWindowsDevice(string path) =>
        OperatingSystem.IsWindows() && path.StartsWith(@"\\.\", StringComparison.Ordinal) && !path.Contains(':');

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

    private string NewTemporaryPath() => Path.Join(Folder, $".{Path.GetRandomFileName()}{TemporaryExtension}");

    private FileStream CreateTemporary(int bufferSize)
    {
        string name = NewTemporaryPath();
        var stream = new FileStream(name, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize);
        _temporaryFiles.Add(stream);

        // What replaces a private file is private too, from its first byte. Its owner may have to open it again.
        CopyModeTo(stream, UnixFileMode.UserWrite);
        return stream;
    }

    private void CopyModeTo(FileStream stream, UnixFileMode added)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(_target) | added);
        }
    }

    private FileStream OpenDraft()
    {
        _draft ??= CreateTemporary(bufferSize: 0);
        if (!_draft.CanWrite)
        {
            // A virus scanner may be reading what was just closed. FileMode.Append would hide that the file is gone.
            _draft = new FileStream(_draft.Name, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            _draft.Seek(0, SeekOrigin.End);
        }

        return _draft;
    }

    private void StartWriting()
    {
        if (_draft is { CanWrite: true })
        {
            FileCache.StartWriting(_draft.SafeFileHandle);
        }
    }

    private void FlushAndClose()
    {
        using FileStream draft = OpenDraft();
        CopyModeTo(draft, UnixFileMode.None);
        draft.Flush(flushToDisk: true);
    }

    private void TakePlace()
    {
        if (OperatingSystem.IsWindows() && _overwrite && File.Exists(_target))
        {
            WindowsFiles.Replace(_draft!.Name, _target, aside: NewTemporaryPath());
        }
        else
        {
            File.Move(_draft!.Name, _target, _overwrite);
        }
    }

    private void RefuseDevice()
    {
        // /dev/stdout can lead to a regular file, which the shell holds open and would go on writing to.
        bool isDevice = Path.GetDirectoryName(_path) is "/dev" or "/dev/fd"
            || IsWindowsDevice(Path.GetFullPath(_path))
            || (UnixFiles.IsSpecial(_path) && !Directory.Exists(_path));
        if (isDevice)
        {
            throw new IOException("It is a device, a pipe or a socket, which a new file cannot replace.");
        }
    }

    private void CheckTarget()
    {
        if (Directory.Exists(_target))
        {
            throw new IOException("It is a folder.");
        }

        if (!Directory.Exists(Folder))
        {
            throw new DirectoryNotFoundException();
        }

        if (!_overwrite && File.Exists(_target))
        {
            throw StorageErrors.Exists(_path);
        }

        if (OperatingSystem.IsWindows() && new FileInfo(_target) is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException("It is marked read-only. Clear that mark, or choose another path.");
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
