using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>
/// Collects an index's named arrays and numbers, and writes each as a file section. A name has at most 32 letters.
/// </summary>
internal sealed unsafe class IndexWriter(string kind) : IDisposable
{
    private readonly OrderedDictionary<string, Content> _sections = [];
    private readonly MemoryArena _numbers = new();

    /// <summary>Gives some of a file section's bytes, which need only last until the next call.</summary>
    public delegate ReadOnlySpan<byte> ChunkReader(long offset, int size);

    /// <summary>The array is read later, by <see cref="WriteTo"/>.</summary>
    public void Write(string name, LargeArray array) =>
        Write(name, array.Length, array.ElementSize, (offset, size) => new(array.Bytes + offset, size));

    /// <summary>For an array that is not in memory. It is read in chunks of <see cref="Checksum.ChunkSize"/>.</summary>
    public void Write(string name, long length, int elementSize, ChunkReader read) =>
        _sections.Add(name, new Content(length * elementSize, elementSize, read));

    public void Write(string name, long number) => Write(name, _numbers.Copy([number]));

    public void WriteTo(Stream stream, IReporter reporter, CancellationToken cancellation)
    {
        byte[] head = new byte[IndexFormat.EntrySize * (1 + _sections.Count)];
        Span<FileSection> table = MemoryMarshal.Cast<byte, FileSection>(head.AsSpan(IndexFormat.EntrySize));
        double total = _sections.Values.Sum(content => content.SizeInBytes) + head.Length;

        // The head holds the checksums, so for now it only takes up its room.
        stream.Write(head);
        for (int i = 0; i < table.Length; i++)
        {
            (string name, Content content) = _sections.GetAt(i);
            long offset = IndexFormat.OffsetAfter(stream.Position, content.SizeInBytes);
            stream.Write(new byte[offset - stream.Position]);
            var sums = new List<uint>();
            for (long done = 0; done < content.SizeInBytes; done += Checksum.ChunkSize)
            {
                cancellation.ThrowIfCancellationRequested();
                reporter.Progress("Saving the index", (offset + done) / total);
                int size = (int)Math.Min(Checksum.ChunkSize, content.SizeInBytes - done);
                ReadOnlySpan<byte> chunk = content.Read(done, size);
                sums.Add(Checksum.Of(chunk));
                stream.Write(chunk);
            }

            table[i] = new FileSection
            {
                Name = PaddedName.Of(name),
                Offset = offset,
                Size = content.SizeInBytes,
                ElementSize = content.ElementSize,
                Checksum = Checksum.OfChunks(sums),
            };
        }

        stream.Write(new byte[LargeArray.Padding]);
        ref FileHeader header = ref MemoryMarshal.AsRef<FileHeader>(head.AsSpan());
        header = new FileHeader
        {
            Magic = IndexFormat.Magic,
            Version = IndexFormat.Version,
            SectionCount = (uint)table.Length,
            FileLength = stream.Position,
            Kind = PaddedName.Of(kind),
        };
        header.Checksum = IndexFormat.ChecksumOfHead(head);
        stream.Position = 0;
        stream.Write(head);
    }

    public void Dispose() => _numbers.Dispose();

    private sealed record Content(long SizeInBytes, int ElementSize, ChunkReader Read);
}
