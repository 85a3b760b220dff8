using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Sorts the suffixes of DNA by their first <see cref="DnaSuffixes.SortedDepth"/> bases and then by position, on all
/// threads, and fills the prefix table. Neither the threads nor the memory change the result.
/// </summary>
/// <remarks>
/// The positions are dealt into <see cref="DnaPartitions"/> by their first few bases. For 70 million bases those are
/// 4,096 partitions by six bases, of about 17,000 suffixes each. A partition fits a cache, where a
/// <see cref="PartitionSorter"/> finishes it. The bounded depth makes the time linear on any text.
/// </remarks>
internal sealed class DnaSuffixSort(DnaText text, IndexBuild build)
{
    private const int LeastCapacity = 1 << 10;

    /// <summary>The part of the time that goes into counting, for the progress.</summary>
    private const double CountingShare = 0.05;

    private readonly int _tableBases = DnaSuffixes.TableBasesFor(text.Length);

    public long SuffixCount { get; } = DnaSuffixes.CountIn(text);

    public long TableLength => DnaSuffixes.TableLength(_tableBases);

    /// <summary>What a sort in memory takes besides the array and the table.</summary>
    public static long ScratchBytes(long length, int threads) =>
        (SortThreads(length, threads) * SorterBytes(length, Capacity(length))) + DnaPartitions.BytesFor(length);

    /// <summary>The least for <see cref="InParts"/>, which then passes over the text at most some 35 times.</summary>
    public static long LeastBytes(long length)
    {
        // Neither a sorter nor the counts may take more than a quarter of it.
        long countBytes = DnaPartitions.BytesFor(length) + DnaPartitions.BytesForLarge(length);
        return Math.Max(length / 4, 4 * Math.Max(SorterBytes(length, LeastCapacity), countBytes));
    }

    public DnaSuffixes InMemory()
    {
        LargeArray<uint> suffixes = build.Memory.Allocate<uint>(SuffixCount);
        LargeArray<uint> table = build.Memory.Allocate<uint>(TableLength);
        int threads = SortThreads(text.Length, build.Execution.Threads);

        // The room holds all suffixes, so each part stays where it is sorted.
        foreach (ArrayPart _ in Sort(suffixes, threads, Capacity(text.Length), WriteTable))
        {
        }

        return new DnaSuffixes(text, suffixes, table, _tableBases);

        void WriteTable(long firstKey, ReadOnlySpan<uint> ranks) => ranks.CopyTo(table.Span(firstKey, ranks.Length));
    }

    /// <summary>Gives the array in parts, and meanwhile writes the table into a file.</summary>
    /// <remarks>
    /// Half of the memory holds a batch, and at most a quarter the sorters. Most of the rest is left alone, since
    /// another pass over the text costs little, whereas the system needs memory to write the parts.
    /// </remarks>
    public IEnumerable<ArrayPart> InParts(long allowedBytes, FileStream tableFile)
    {
        long sorterBytes = allowedBytes / 4;
        int usualPartition = (int)Math.Clamp(text.Length >> 12, LeastCapacity, Capacity(text.Length) + LeastCapacity);
        int threads =
            (int)Math.Clamp(sorterBytes / SorterBytes(text.Length, usualPartition), 1, build.Execution.Threads);
        long fitting = ((sorterBytes / threads) - SorterBytes(text.Length, 0)) / PartitionSorter.BytesPerSuffix;
        int capacity = (int)Math.Min(fitting, Capacity(text.Length));
        SafeFileHandle handle = tableFile.SafeFileHandle;
        using var room = LargeArray<uint>.Allocate(Math.Min(allowedBytes / 2 / sizeof(uint), SuffixCount));
        foreach (ArrayPart part in Sort(room, threads, capacity, WriteTable))
        {
            yield return part;
        }

        void WriteTable(long firstKey, ReadOnlySpan<uint> ranks) =>
            RandomAccess.Write(handle, MemoryMarshal.AsBytes(ranks), firstKey * sizeof(uint));
    }

    /// <summary>The most suffixes that one thread sorts at once.</summary>
    private static int Capacity(long length) => (int)Math.Clamp(length / 256, Math.Min(length, 1 << 15), 1 << 22);

    private static long SorterBytes(long length, int capacity) =>
        PartitionSorter.BytesFor(capacity, DnaPartitions.MostBuckets(length));

    /// <summary>All threads together get about one byte of scratch a base.</summary>
    private static int SortThreads(long length, int threads) =>
        (int)Math.Clamp(length / SorterBytes(length, Capacity(length)), 1, threads);

    private IEnumerable<ArrayPart> Sort(LargeArray<uint> room, int threads, int capacity, TableWriter writeTable)
    {
        int buckets = DnaPartitions.MostBuckets(text.Length);
        CancellationToken cancellation = build.Execution.Cancellation;
        using var sorters = new SorterPool<PartitionSorter>(() => new(text, capacity, buckets, cancellation));
        var partitions = new DnaPartitions(text, sorters, writeTable, build.Execution);
        partitions.Count(firstRank: 0, done => Report(CountingShare * done));
        foreach (ArrayPart part in partitions.Sort(room, threads, ReportRank))
        {
            yield return part;
        }

        writeTable(TableLength - 1, [(uint)SuffixCount]);
    }

    private void ReportRank(double rank) =>
        Report(CountingShare + ((1 - CountingShare) * rank / Math.Max(1, SuffixCount)));

    private void Report(double done) => build.Reporter.Progress(IndexBuild.SortingStatus, done);
}
