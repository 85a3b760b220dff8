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

    /// <summary>The size of a file with the file sections so far.</summary>
    public long FileLength
    {
        get
        {
            long end = IndexFormat.EntrySize * (1 + _sections.Count);
            foreach (Content content in _sections.Values)
            {
                end = IndexFormat.OffsetAfter(end, content.SizeInBytes) + content.SizeInBytes;
            }

            return end + LargeArray.Padding;
        }
    }

    /// <summary>The array is read later, by <see cref="WriteTo"/>.</summary>
    public void Write(string name, LargeArray array) =>
        Write(name, array.Length, array.ElementSize, (offset, size) => new(array.Bytes + offset, size));

    /// <summary>For an array that is not in memory. It is read in chunks of <see cref="Checksum.ChunkSize"/>.</summary>
    public void Write(string name, long length, int elementSize, ChunkReader read) =>
        _sections.Add(name, new Content(length * elementSize, elementSize, read));

    /// <summary>
    /// For an array that is made while it is written. A part need only last until the next is taken. Making them takes
    /// most of the time, so the progress of the whole file is left to their maker.
    /// </summary>
    public void Write(string name, long length, int elementSize, IEnumerable<ArrayPart> parts)
    {
        var reader = new PartReader(parts);
        _sections.Add(name, new Content(length * elementSize, elementSize, (_, size) => reader.Read(size), reader));
    }

    public void Write(string name, long number) => Write(name, _numbers.Copy([number]));

    public void WriteTo(Stream stream, IReporter reporter, CancellationToken cancellation)
    {
        byte[] head = new byte[IndexFormat.EntrySize * (1 + _sections.Count)];
        Span<FileSection> table = MemoryMarshal.Cast<byte, FileSection>(head.AsSpan(IndexFormat.EntrySize));
        double total = FileLength;
        IReporter progress = _sections.Values.All(content => content.Parts is null)
            ? reporter
            : SilentReporter.Instance;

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
                progress.Progress("Saving the index", (offset + done) / total);
                int size = (int)Math.Min(Checksum.ChunkSize, content.SizeInBytes - done);
                ReadOnlySpan<byte> chunk = content.Read(done, size);
                sums.Add(Checksum.Of(chunk));
                stream.Write(chunk);
            }

            content.Parts?.Finish();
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

    /// <summary>No thread works on any parts after this.</summary>
    public void Dispose()
    {
        foreach (Content content in _sections.Values)
        {
            content.Parts?.Dispose();
        }

        _numbers.Dispose();
    }

    private sealed record Content(long SizeInBytes, int ElementSize, ChunkReader Read, PartReader? Parts = null);
}
