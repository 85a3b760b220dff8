using System.Buffers;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>
/// Compresses chunks on all cores and appends them to their files in order, while the caller fills the next ones. Only
/// a few chunks wait at a time. The fault of one reaches the caller at a later call.
/// </summary>
/// <param name="compresses">Whether the files are BGZF.</param>
/// <param name="closesFiles">There may be more files than a process can hold open.</param>
/// <param name="cancellation">Stops a wait.</param>
internal sealed class ChunkWriter(bool compresses, bool closesFiles, CancellationToken cancellation) : IDisposable
{
    private static readonly int MostWaiting = 64 + (4 * Environment.ProcessorCount);

    private readonly Queue<Task> _waiting = [];
    private Task _last = Task.CompletedTask;

    /// <summary>The size of the buffers that are being filled.</summary>
    public long BytesLent { get; private set; }

    public byte[] Lend(int length)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(length);
        BytesLent += buffer.Length;
        return buffer;
    }

    public void TakeBack(byte[] buffer)
    {
        BytesLent -= buffer.Length;
        ArrayPool<byte>.Shared.Return(buffer);
    }

    /// <summary>Takes over a lent buffer, whose first bytes are the file's next chunk.</summary>
    public void Write(AtomicFile file, byte[] buffer, int length)
    {
        BytesLent -= buffer.Length;
        Task earlier = _last;
        _last = Task.Run(() => WriteAfter(earlier, file, buffer, length), CancellationToken.None);
        _waiting.Enqueue(_last);
        if (_waiting.Count > MostWaiting)
        {
            Await(_waiting.Dequeue());
        }
    }

    /// <summary>Waits for every chunk, and gives each file its closing bytes.</summary>
    public void Finish(IEnumerable<AtomicFile> files)
    {
        Await(_last);
        foreach (AtomicFile file in compresses ? files : [])
        {
            cancellation.ThrowIfCancellationRequested();
            Append(file, Bgzf.End);
        }
    }

    /// <summary>Afterwards nothing touches the files, so they can be removed.</summary>
    public void Dispose() => _last.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();

    private void Await(Task task) => task.WaitAsync(cancellation).GetAwaiter().GetResult();

    private async Task WriteAfter(Task earlier, AtomicFile file, byte[] buffer, int length)
    {
        ReadOnlyMemory<byte> bytes = buffer.AsMemory(0, length);
        try
        {
            bytes = compresses ? Bgzf.Compress(bytes.Span) : bytes;
        }
        finally
        {
            // Even a chunk that fails ends after those before it, so the last task stands for all.
            await earlier.ConfigureAwait(false);
        }

        Append(file, bytes.Span);
        ArrayPool<byte>.Shared.Return(buffer);
    }

    private void Append(AtomicFile file, ReadOnlySpan<byte> bytes)
    {
        file.Append(bytes);
        if (closesFiles)
        {
            file.Close();
        }
    }
}
