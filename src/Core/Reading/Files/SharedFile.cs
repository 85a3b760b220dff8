using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Opens files for reading, and leaves others free to write, rename or delete them.</summary>
internal static class SharedFile
{
    /// <summary>A pipe or a terminal comes as a <see cref="PipeReader"/>.</summary>
    public static Stream Open(string path, CancellationToken cancellation)
    {
        FileStream file = OpenFile(path, cancellation);
        return file.CanSeek ? file : new PipeReader(file, cancellation);
    }

    /// <summary>For a file that the user did not name: a pipe, a socket or a device counts as empty.</summary>
    public static Stream OpenInTree(string path, CancellationToken cancellation)
    {
        if (LinuxFile.TryOpen(path, out bool isSpecial) is { } file)
        {
            return file;
        }

        // Where LinuxFile is not available, as on macOS, it has not looked at the file.
        return isSpecial || UnixFiles.IsSpecial(path) ? Stream.Null : Open(path, cancellation);
    }

    /// <summary>Do not ask whether such a path exists: Windows answers by connecting, which uses the pipe up.</summary>
    public static bool IsWindowsPipe(string path) =>
        OperatingSystem.IsWindows() && path.StartsWith(@"\\.\pipe\", StringComparison.OrdinalIgnoreCase);

    /// <summary>On Unix, opening a named pipe waits for its writer. Its length is zero.</summary>
    public static bool MayWait(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return IsWindowsPipe(path);
        }

        try
        {
            // A link, such as /dev/stdin, has a length of its own.
            var file = new FileInfo(path);
            bool isLink = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint);
            return isLink
                ? file.ResolveLinkTarget(returnFinalTarget: true) is not FileInfo { Exists: true, Length: > 0 }
                : file is { Exists: true, Length: 0 };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Opening it will tell what is wrong.
            return false;
        }
    }

    public static FileStream OpenFile(string path, CancellationToken cancellation)
    {
        if (!MayWait(path))
        {
            return OpenNow(path);
        }

        Task<FileStream> opening = Task.Run(() => OpenNow(path), CancellationToken.None);
        try
        {
            return opening.WaitAsync(cancellation).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException)
        {
            opening.ContinueWith(
                static late => late.Result.Dispose(),
                CancellationToken.None,
                TaskContinuationOptions.OnlyOnRanToCompletion,
                TaskScheduler.Default);
            throw;
        }
    }

    private static FileStream OpenNow(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
}
