using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>
/// Maps an index file and hands out the file's sections as read-only arrays. Checksums only show that the file is as it
/// was written, so a structure must still check, with the Require methods, whatever its unchecked reads rely on.
/// </summary>
internal sealed unsafe class IndexReader
{
    private const int MostSections = 1 << 16;
    private const int CheckChunk = 1 << 20;

    private readonly MappedFile _file;
    private readonly OrderedDictionary<string, FileSection> _sections = [];

    /// <summary>The mapping goes to <paramref name="memory"/>, also when this throws.</summary>
    public IndexReader(string path, MemoryArena memory, Execution execution)
    {
        Path = path;
        Memory = memory;
        Execution = execution;
        _file = MappedFile.Open(path);
        memory.OwnMapping(_file, _file.Length);
        FileHeader header = ReadHeader();
        Kind = header.Kind.ToString();
        ReadTable((int)header.SectionCount);
    }

    public string Path { get; }

    public string Kind { get; }

    public MemoryArena Memory { get; }

    public Execution Execution { get; }

    /// <summary>The file cannot be cached whole in the memory of this machine, or of this container.</summary>
    public bool IsLargerThanMemory => _file.Length > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Compares the checksums of all file sections of at most <paramref name="largest"/> bytes.</summary>
    public void Verify(long largest, IReporter reporter)
    {
        foreach ((string name, FileSection section) in _sections.Where(entry => entry.Value.Size <= largest))
        {
            var sums = new List<uint>();
            uint SumOf(long start, int size) => Checksum.Of(Bytes(section.Offset + start, size));
            foreach (uint sum in Chunks.Select(section.Size, Checksum.ChunkSize, Execution, SumOf))
            {
                double done = section.Offset + ((double)sums.Count * Checksum.ChunkSize);
                reporter.Progress($"Verifying {Path}", done / _file.Length);
                sums.Add(sum);
            }

            Require(Checksum.OfChunks(sums) == section.Checksum, $"the checksum of section '{name}' is wrong");
        }
    }

    /// <summary>For a structure that is read a page here and there, from this file section to the last.</summary>
    public void ExpectRandomReadsFrom(string name)
    {
        long offset = _sections[name].Offset;
        NativePages.ExpectRandomReads(_file.Start + offset, _file.Length - offset);
    }

    /// <summary>For a file section that older files lack.</summary>
    public bool Has(string name) => _sections.ContainsKey(name);

    public ReadOnlyArray<T> Array<T>(string name, long? length = null)
        where T : unmanaged
    {
        Require(_sections.TryGetValue(name, out FileSection section), $"section '{name}' is missing");
        long found = section.Size / sizeof(T);
        bool hasWholeElements = section.ElementSize == sizeof(T) && section.Size % sizeof(T) == 0;
        Require(hasWholeElements && (length is null || found == length), $"section '{name}' has the wrong size");

        // ReadTable has checked that it lies within the file, with the zeros on both sides that an array promises.
        return ReadOnlyArray<T>.Over(_file.Start + section.Offset, found);
    }

    public long Number(string name, long min, long max)
    {
        long number = Array<long>(name, 1)[0];
        Require(number >= min && number <= max, $"'{name}' is out of range");
        return number;
    }

    public void Require([DoesNotReturnIf(false)] bool condition, string fault)
    {
        if (!condition)
        {
            throw StorageErrors.Damaged(Path, fault);
        }
    }

    /// <summary>Asks about each (start, length) chunk of a range, on all threads.</summary>
    public void RequireAll(long length, Func<long, int, bool> isSound, string fault) =>
        Require(Chunks.Select(length, CheckChunk, Execution, isSound).All(sound => sound), fault);

    public void RequireBelow(ReadOnlyArray<uint> values, long limit, string fault) =>
        RequireAll(values.Length, (start, length) => Largest(values.Span(start, length)) < limit, fault);

    /// <summary>Neighbours may be equal.</summary>
    public void RequireAscending(ReadOnlyArray<uint> values, string fault) =>
        RequireAll(values.Length - 1, (start, length) => Ascends(values.Span(start, length + 1)), fault);

    [MethodImpl(Kernel.Hot)]
    private static uint Largest(ReadOnlySpan<uint> values)
    {
        Vector<uint> lanes = default;
        foreach (Vector<uint> vector in MemoryMarshal.Cast<uint, Vector<uint>>(values))
        {
            lanes = Vector.Max(lanes, vector);
        }

        uint largest = 0;
        for (int i = 0; i < Vector<uint>.Count; i++)
        {
            largest = Math.Max(largest, lanes[i]);
        }

        int inVectors = values.Length - (values.Length % Vector<uint>.Count);
        foreach (uint value in values[inVectors..])
        {
            largest = Math.Max(largest, value);
        }

        return largest;
    }

    [MethodImpl(Kernel.Hot)]
    private static bool Ascends(ReadOnlySpan<uint> values)
    {
        bool ascends = true;
        int i = 1;
        for (; i + Vector<uint>.Count <= values.Length; i += Vector<uint>.Count)
        {
            ascends &= Vector.LessThanOrEqualAll(new Vector<uint>(values[(i - 1)..]), new Vector<uint>(values[i..]));
        }

        for (; i < values.Length; i++)
        {
            ascends &= values[i - 1] <= values[i];
        }

        return ascends;
    }

    private ReadOnlySpan<byte> Bytes(long offset, int size)
    {
        if (offset + size > _file.Length)
        {
            throw StorageErrors.Truncated(Path, _file.Length);
        }

        return new ReadOnlySpan<byte>(_file.Start + offset, size);
    }

    private FileHeader ReadHeader()
    {
        // A file that ends within the magic number is a truncated index, not some other file.
        ReadOnlySpan<byte> firstBytes = Bytes(0, (int)Math.Min(sizeof(ulong), _file.Length));
        if (!BitConverter.GetBytes(IndexFormat.Magic).StartsWith(firstBytes))
        {
            throw StorageErrors.NotAnIndex(Path);
        }

        FileHeader header = MemoryMarshal.Read<FileHeader>(Bytes(0, IndexFormat.EntrySize));
        if (header.Version > IndexFormat.Version)
        {
            throw StorageErrors.TooNew(Path, $"format version {header.Version}");
        }

        Require(header.Version > 0 && header.SectionCount <= MostSections, "its header is wrong");
        int headSize = IndexFormat.EntrySize * (1 + (int)header.SectionCount);
        Require(
            headSize <= header.FileLength && IndexFormat.ChecksumOfHead(Bytes(0, headSize)) == header.Checksum,
            "the checksum of its header is wrong");
        Require(_file.Length <= header.FileLength, "something follows its end");
        if (_file.Length < header.FileLength)
        {
            throw StorageErrors.Truncated(Path, _file.Length);
        }

        return header;
    }

    private void ReadTable(int count)
    {
        const string Fault = "its table of sections is wrong";
        ReadOnlySpan<byte> table = Bytes(IndexFormat.EntrySize, IndexFormat.EntrySize * count);
        long end = IndexFormat.EntrySize + table.Length;
        foreach (FileSection section in MemoryMarshal.Cast<byte, FileSection>(table))
        {
            Require(section.Size >= 0 && section.Offset == IndexFormat.OffsetAfter(end, section.Size), Fault);
            Require(section.Size <= _file.Length - LargeArray.Padding - section.Offset, Fault);
            bool hasNewName = _sections.TryAdd(section.Name.ToString(), section);
            Require(hasNewName, Fault);
            RequireZeros(end, section.Offset);
            end = section.Offset + section.Size;
        }

        Require(end + LargeArray.Padding == _file.Length, Fault);
        RequireZeros(end, _file.Length);
    }

    private void RequireZeros(long start, long end)
    {
        ReadOnlySpan<byte> padding = Bytes(start, (int)(end - start));
        Require(!padding.ContainsAnyExcept((byte)0), "the padding between its sections is not empty");
    }
}
