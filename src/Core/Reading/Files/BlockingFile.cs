namespace StringIndex.Reading;

/// <summary>A pipe or a terminal, which may keep a reader waiting for ever. Another thread does the waiting, so Ctrl+C still works.</summary>
internal sealed class BlockingFile(FileStream file, CancellationToken cancellation) : ForwardStream
{
    /// <summary>Never pooled: an abandoned read may still write to it.</summary>
    private readonly byte[] _buffer = new byte[1 << 16];

    /// <summary>Opens any file for reading and leaves others free to write, rename or delete it.</summary>
    public static FileStream Open(string path, CancellationToken cancellation)
    {
        // On Unix, opening a named pipe waits for its writer. Its length is zero.
        if (OperatingSystem.IsWindows() || new FileInfo(path) is not { Exists: true, Length: 0 })
        {
            return OpenShared();
        }

        Task<FileStream> opening = Task.Run(OpenShared, CancellationToken.None);
        try
        {
            return Await(opening, cancellation);
        }
        catch (OperationCanceledException)
        {
            opening.ContinueWith(
                static late => late.Result.Dispose(), CancellationToken.None, TaskContinuationOptions.OnlyOnRanToCompletion, TaskScheduler.Default);
            throw;
        }

        FileStream OpenShared() => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
    }

    public override int Read(Span<byte> buffer)
    {
        int read = Await(file.ReadAsync(_buffer, 0, Math.Min(buffer.Length, _buffer.Length), cancellation), cancellation);
        _buffer.AsSpan(0, read).CopyTo(buffer);
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            file.Dispose();
        }

        base.Dispose(disposing);
    }

    private static T Await<T>(Task<T> task, CancellationToken cancellation) => task.WaitAsync(cancellation).GetAwaiter().GetResult();
}
