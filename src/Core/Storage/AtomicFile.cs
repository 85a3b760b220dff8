namespace StringIndex.Storage;

/// <summary>Writes a file beside its place and renames it when it is whole, so that no failure harms the old one.</summary>
internal static class AtomicFile
{
    /// <summary>Linux caches a file that was written in such aligned pieces in huge pages, which makes searching it faster.</summary>
    private const int WriteSize = 1 << 22;

    /// <summary>Throws now what <see cref="Write"/> would throw for the path itself.</summary>
    public static void Check(string path, bool overwrite)
    {
        try
        {
            CheckedTarget(path, overwrite);
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            throw StorageErrors.NotWritten(path, error);
        }
    }

    /// <summary>Whoever has the old file open or mapped keeps seeing the old contents.</summary>
    public static void Write(string path, bool overwrite, Action<FileStream> write, CancellationToken cancellation)
    {
        string? temporary = null;
        try
        {
            string target = CheckedTarget(path, overwrite);
            string name = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
            using (var stream = new FileStream(name, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: WriteSize))
            {
                temporary = name;
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            cancellation.ThrowIfCancellationRequested();
            File.Move(temporary, target, overwrite);
            temporary = null;
        }
        catch (Exception error) when (IsWriteFault(error))
        {
            throw StorageErrors.NotWritten(path, error);
        }
        finally
        {
            Discard(temporary);
        }
    }

    /// <summary>A file that outgrows the file system's or the user's limit is reported as an ArgumentException.</summary>
    private static bool IsWriteFault(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>Follows a link, so that it is the linked file that gets replaced.</summary>
    private static string CheckedTarget(string path, bool overwrite)
    {
        var file = new FileInfo(path);
        string target = (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName) ?? file.FullName;
        return Directory.Exists(target) ? throw new IOException("It is a folder.")
            : !Directory.Exists(Path.GetDirectoryName(target)) ? throw new DirectoryNotFoundException()
            : !overwrite && File.Exists(target) ? throw StorageErrors.Exists(path)
            : target;
    }

    private static void Discard(string? temporary)
    {
        try
        {
            if (temporary is not null)
            {
                File.Delete(temporary);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The fault that led here is the one to report.
        }
    }
}
