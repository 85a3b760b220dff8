using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Builds a suffix index while its file is written: the writer takes the array in parts, each as soon as it is sorted.
/// The file is the one that a build in memory would save.
/// </summary>
internal sealed class SuffixDiskRecipe : IDiskRecipe
{
    public long LeastBytes(TextShape shape) => shape.Alphabet == Alphabet.Dna
        ? DnaSuffixSort.LeastBytes(shape.Length)
        : ByteSuffixSort.LeastBytes(shape.Length);

    public DiskNeed DiskNeedOf(IndexText text)
    {
        if (text is ByteText bytes)
        {
            return new DiskNeed(sizeof(uint) * (text.Length + TableLengthOf(bytes)), ScratchBytes: 0);
        }

        long tableBytes = sizeof(uint) * DnaSuffixes.TableLength(DnaSuffixes.TableBasesFor(text.Length));
        return new DiskNeed((sizeof(uint) * DnaSuffixes.CountIn((DnaText)text)) + tableBytes, tableBytes);
    }

    public void Build(IndexText text, IndexBuild build, long allowedBytes, FileStream scratch, IndexWriter writer)
    {
        build.Reporter.Progress(IndexBuild.SortingStatus, 0);
        if (text is ByteText bytes)
        {
            IEnumerable<ArrayPart> suffixes = new ByteSuffixSort(bytes, build).InParts(allowedBytes);
            writer.Write(SuffixIndex.PositionsName, text.Length, sizeof(uint), suffixes);
            writer.Write(SuffixIndex.TableName, TableLengthOf(bytes), sizeof(uint), Table(bytes, build, allowedBytes));
            return;
        }

        // The table of DNA comes out of the sort, and waits in the scratch file until the array has been written.
        var sort = new DnaSuffixSort((DnaText)text, build);
        byte[] chunk = new byte[Checksum.ChunkSize];
        writer.Write(SuffixIndex.PositionsName, sort.SuffixCount, sizeof(uint), sort.InParts(allowedBytes, scratch));
        writer.Write(SuffixIndex.TableName, sort.TableLength, sizeof(uint), ReadScratch);

        ReadOnlySpan<byte> ReadScratch(long offset, int size)
        {
            scratch.Position = offset;
            scratch.ReadExactly(chunk, 0, size);
            return chunk.AsSpan(0, size);
        }
    }

    private static long TableLengthOf(ByteText text) =>
        BytePrefixTable.LengthFor(text);

    /// <summary>It is made when the sort has freed its memory. Each thread's counts are as large as it is.</summary>
    private static IEnumerable<ArrayPart> Table(ByteText text, IndexBuild build, long allowedBytes)
    {
        long fitting = (allowedBytes / (sizeof(uint) * TableLengthOf(text))) - 1;
        int threads = (int)Math.Clamp(fitting, 1, build.Execution.Threads);
        LargeArray<uint> table = BytePrefixTable.Build(text, build.Memory, build.Execution with { Threads = threads });
        yield return new ArrayPart(table, 0, table.Length);
    }
}
