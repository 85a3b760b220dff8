using System.Buffers;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>
/// Compresses chunks on all cores and appends them to their files in order, while the caller fills the next ones. Only
/// a few megabytes wait at a time. The fault of a chunk reaches the caller at a later call.
/// </summary>
/// <param name="compresses">Whether the files are BGZF.</param>
/// <param name="cancellation">Stops a wait.</param>
internal sealed class ChunkWriter(bool compresses, CancellationToken cancellation) : IDisposable
{
    /// <summary>Waking a thread costs as much as writing a chunk, so it gets this many bytes of chunks at once.</summary>
    private const int BatchBytes = 1 << 20;

    /// <summary>Further files are opened for each chunk, since there may be more than a process can hold.</summary>
    private const int MostOpenFiles = 128;

    private static readonly int MostWaiting = 4 + (2 * Environment.ProcessorCount);

    private readonly Queue<Task> _waiting = [];

    /// <summary>Only the one task that is appending uses it.</summary>
    private readonly HashSet<AtomicFile> _openFiles = [];
    private Task _last = Task.CompletedTask;
    private List<Chunk> _batch = [];
    private int _batchBytes;

    /// <summary>Linux takes aligned runs of a power of two into its cache, and out of it, as large pages.</summary>
    public int LongestChunk { get; } = compresses ? Bgzf.LongestText : 1 << 17;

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
        _batch.Add(new Chunk(file, buffer) { Bytes = buffer.AsMemory(0, length) });
        _batchBytes += buffer.Length;
        if (_batchBytes >= BatchBytes)
        {
            StartBatch();
        }
    }

    /// <summary>Waits for every chunk, and gives each file its closing bytes.</summary>
    public void Finish(IEnumerable<AtomicFile> files)
    {
        StartBatch();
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

    private void StartBatch()
    {
        Task earlier = _last;
        List<Chunk> batch = _batch;
        _batch = [];
        _batchBytes = 0;
        _last = Task.Run(() => WriteAfter(earlier, batch), CancellationToken.None);
        _waiting.Enqueue(_last);
        if (_waiting.Count > MostWaiting)
        {
            Await(_waiting.Dequeue());
        }
    }

    private async Task WriteAfter(Task earlier, List<Chunk> batch)
    {
        try
        {
            foreach (Chunk chunk in compresses ? batch : [])
            {
                chunk.Bytes = Bgzf.Compress(chunk.Bytes.Span);
            }
        }
        finally
        {
            // Even a batch that fails ends after those before it, so the last task stands for all.
            await earlier.ConfigureAwait(false);
        }

        foreach (Chunk chunk in batch)
        {
            Append(chunk.File, chunk.Bytes.Span);
            ArrayPool<byte>.Shared.Return(chunk.Buffer);
        }
    }

    private void Append(AtomicFile file, ReadOnlySpan<byte> bytes)
    {
        if (_openFiles.Count < MostOpenFiles)
        {
            _openFiles.Add(file);
        }

        file.Append(bytes);
        if (!_openFiles.Contains(file))
        {
            file.Close();
        }
    }

    private sealed record Chunk(AtomicFile File, byte[] Buffer)
    {
        public ReadOnlyMemory<byte> Bytes { get; set; }
    }
}
