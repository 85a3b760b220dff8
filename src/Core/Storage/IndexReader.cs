using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>
/// Maps an index file and hands out its sections, which are read-only. Checksums only show that the file is as it was
/// written, so a structure must still check, with the Require methods, whatever its unchecked reads rely on.
/// </summary>
internal sealed unsafe class IndexReader
{
    private const int MostSections = 1 << 16;
    private const int CheckChunk = 1 << 20;

    private readonly MappedFile _file;
    private readonly OrderedDictionary<string, SectionEntry> _sections = [];

    /// <summary>The mapping goes to <paramref name="memory"/>, also when this throws.</summary>
    public IndexReader(string path, MemoryArena memory, Execution execution)
    {
        (Path, Memory, Execution) = (path, memory, execution);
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

    /// <summary>Compares the checksums of all sections of at most <paramref name="largest"/> bytes.</summary>
    public void Verify(long largest, IReporter reporter)
    {
        foreach ((string name, SectionEntry section) in _sections.Where(entry => entry.Value.Size <= largest))
        {
            var sums = new List<uint>();
            foreach (uint sum in Chunks.Select(section.Size, Checksum.ChunkSize, Execution, (start, size) => Checksum.Of(Bytes(section.Offset + start, size))))
            {
                reporter.Progress($"Verifying {Path}", (section.Offset + ((double)sums.Count * Checksum.ChunkSize)) / _file.Length);
                sums.Add(sum);
            }

            Require(Checksum.OfChunks(sums) == section.Checksum, $"the checksum of section '{name}' is wrong");
        }
    }

    /// <summary>For a structure that is read a page here and a page there: its sections are those from this one on.</summary>
    public void ExpectRandomReadsFrom(string name) => NativeBlock.ExpectRandomReads(_file.Start + _sections[name].Offset, _file.Length - _sections[name].Offset);

    /// <summary>For a section that older files lack.</summary>
    public bool Has(string name) => _sections.ContainsKey(name);

    public ReadOnlyArray<T> Array<T>(string name, long? length = null)
        where T : unmanaged
    {
        Require(_sections.TryGetValue(name, out SectionEntry section), $"section '{name}' is missing");
        long found = section.Size / sizeof(T);
        Require(section.ElementSize == sizeof(T) && section.Size % sizeof(T) == 0 && found == (length ?? found), $"section '{name}' has the wrong size");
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
            largest = Math.Max(Math.Max(largest, lanes[i]), i < values.Length ? values[^(i + 1)] : 0);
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

    private ReadOnlySpan<byte> Bytes(long offset, int size) =>
        offset + size <= _file.Length ? new(_file.Start + offset, size) : throw StorageErrors.Truncated(Path, _file.Length);

    private FileHeader ReadHeader()
    {
        if (!BitConverter.GetBytes(IndexFormat.Magic).StartsWith(Bytes(0, (int)Math.Min(sizeof(ulong), _file.Length))))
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
        Require(headSize <= header.FileLength && IndexFormat.ChecksumOfHead(Bytes(0, headSize)) == header.Checksum, "the checksum of its header is wrong");
        Require(_file.Length <= header.FileLength, "something follows its end");
        return _file.Length == header.FileLength ? header : throw StorageErrors.Truncated(Path, _file.Length);
    }

    private void ReadTable(int count)
    {
        long end = IndexFormat.EntrySize * (1L + count);
        foreach (SectionEntry section in MemoryMarshal.Cast<byte, SectionEntry>(Bytes(IndexFormat.EntrySize, IndexFormat.EntrySize * count)))
        {
            Require(
                section.Size >= 0 && section.Offset == IndexFormat.OffsetAfter(end, section.Size)
                    && section.Size <= _file.Length - LargeArray.Padding - section.Offset && _sections.TryAdd(section.Name.ToString(), section),
                "its table of sections is wrong");
            RequireZeros(end, section.Offset);
            end = section.Offset + section.Size;
        }

        Require(end + LargeArray.Padding == _file.Length, "its table of sections is wrong");
        RequireZeros(end, _file.Length);
    }

    private void RequireZeros(long start, long end) =>
        Require(!Bytes(start, (int)(end - start)).ContainsAnyExcept((byte)0), "the padding between its sections is not empty");
}
