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

    public static FileStream OpenFile(string path, CancellationToken cancellation)
    {
        // On Unix, opening a named pipe waits for its writer. Its length is zero.
        bool mayWait = !OperatingSystem.IsWindows() && new FileInfo(path) is { Exists: true, Length: 0 };
        if (!mayWait)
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
