using System.Diagnostics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// The suffixes of text or protein, in partitions that lie between <i>splitters</i>. Those are suffixes drawn at
/// random, so the partitions are of about one size however the text repeats. Until the order has the ranks of the
/// sample, only the sampled suffixes take part.
/// </summary>
/// <remarks>Source: Kärkkäinen, "Fast BWT in Small Space by Blockwise Suffix Sorting".</remarks>
internal sealed unsafe class BytePartitions : SuffixPartitions
{
    private const int MostStretches = 64;
    private const int UsualPartitions = 1 << 10;
    private const int LeastSize = 1 << 7;
    private const int MostSize = 1 << 16;

    /// <summary>With so many drawn for each splitter, hardly a partition has twice the mean size.</summary>
    private const int DrawsPerSplitter = 32;

    private const int ListedAtOnce = 1 << 11;

    private readonly SuffixOrder _order;

    /// <summary>Each is the smallest suffix of the partition after the one of its own number.</summary>
    private readonly uint[] _splitters;
    private readonly ulong[] _keys;

    /// <summary>For each splitter, the next one with another key.</summary>
    private readonly int[] _endOfKey;
    private SorterPool<BytePartitionSorter>? _sorters;

    private BytePartitions(SuffixOrder order, uint[] splitters, Execution execution)
        : base(splitters.Length + 1, order.Text.Length, MostStretches, execution)
    {
        _order = order;
        _splitters = splitters;
        _keys = Array.ConvertAll(splitters, splitter => order.Text.KeyAt(splitter));
        _endOfKey = new int[_keys.Length];
        for (int i = _keys.Length - 1; i >= 0; i--)
        {
            _endOfKey[i] = i + 1 < _keys.Length && _keys[i + 1] == _keys[i] ? _endOfKey[i + 1] : i + 1;
        }
    }

    /// <summary>Gives the sorted suffixes in parts. Progress is 0 to 1.</summary>
    /// <remarks>Half of the memory holds a batch, and at most a quarter the sorters.</remarks>
    public static IEnumerable<ArrayPart> Sort(
        SuffixOrder order, long allowedBytes, Execution execution, Action<double> progress)
    {
        const double CountingShare = 0.15;
        long count = order.HasSampleRanks ? order.Text.Length : DifferenceCover.CountBefore(order.Text.Length);
        var partitions = new BytePartitions(order, DrawSplitters(order, count, execution.Cancellation), execution);
        partitions.Count(firstRank: 0, done => progress(CountingShare * done));

        int largest = (int)partitions.LargestPartition;
        long sorterBytes = Math.Max(1L, largest) * BytePartitionSorter.BytesPerSuffix;
        int threads = (int)Math.Clamp(allowedBytes / 4 / sorterBytes, 1, execution.Threads);
        using var room = LargeArray<uint>.Allocate(Math.Clamp(allowedBytes / 2 / sizeof(uint), largest, count));
        using var sorters = new SorterPool<BytePartitionSorter>(() => new(order, largest, execution));
        partitions._sorters = sorters;
        foreach (ArrayPart part in partitions.Sort(room, threads, Report))
        {
            yield return part;
        }

        void Report(double rank) => progress(CountingShare + ((1 - CountingShare) * rank / Math.Max(1, count)));
    }

    [MethodImpl(Kernel.Hot)]
    protected override void Deal(long start, long end, int first, int endPartition, uint[] cursors, uint* suffixes)
    {
        uint* listed = stackalloc uint[ListedAtOnce];
        int* partitions = stackalloc int[ListedAtOnce];
        for (long next = start; next < end; next += ListedAtOnce)
        {
            Execution.Cancellation.ThrowIfCancellationRequested();
            int count = List(next, Math.Min(end, next + ListedAtOnce), first, endPartition, listed);
            FindPartitions(listed, count, Math.Max(first - 1, 0), Math.Min(endPartition, _keys.Length), partitions);
            for (int i = 0; i < count; i++)
            {
                if (partitions[i] >= first && partitions[i] < endPartition)
                {
                    uint slot = cursors[partitions[i]]++;
                    if (suffixes != null)
                    {
                        suffixes[slot] = listed[i];
                    }
                }
            }
        }
    }

    protected override void SortPartition(int partition, uint* suffixes)
    {
        // Whatever two splitters share, so do all suffixes between them.
        bool isBetween = partition > 0 && partition < _splitters.Length;
        int depth = isBetween
            ? _order.CommonLength(_splitters[partition - 1], _splitters[partition], BytePartitionSorter.MostDepth)
            : 0;
        _sorters!.Use(sorter => sorter.Sort(suffixes, (int)RanksOf(partition).Count, depth));
    }

    protected override IEnumerable<ArrayPart> SortLarge(
        int partition, LargeArray<uint> room, int threads, Action<double> reached) =>
        throw new UnreachableException("The room was made for the largest partition.");

    /// <summary>The seed is fixed, so that a build takes the same memory each time.</summary>
    private static uint[] DrawSplitters(SuffixOrder order, long count, CancellationToken cancellation)
    {
        long partitions = count / Math.Clamp(count / UsualPartitions, LeastSize, MostSize);
        if (partitions < 2)
        {
            return [];
        }

        // One from each of many equal ranges, so that none is drawn twice.
        var random = new Random(0);
        uint[] drawn = new uint[partitions * DrawsPerSplitter];
        for (long i = 0; i < drawn.Length; i++)
        {
            long index = random.NextInt64(count * i / drawn.Length, count * (i + 1) / drawn.Length);
            drawn[i] = (uint)(order.HasSampleRanks ? index : DifferenceCover.PositionAt(index));
        }

        cancellation.ThrowIfCancellationRequested();
        order.Sort(drawn, depth: 0);
        return [.. Enumerable.Range(1, (int)partitions - 1).Select(partition => drawn[partition * DrawsPerSplitter])];
    }

    /// <summary>Lists, with no branch on the letters, the positions whose keys allow them some partitions.</summary>
    [MethodImpl(Kernel.Hot)]
    private int List(long start, long end, int first, int endPartition, uint* listed)
    {
        ulong lowest = first > 0 ? _keys[first - 1] : 0;
        ulong spread = (endPartition < PartitionCount ? _keys[endPartition - 1] : ulong.MaxValue) - lowest;
        ValleyText text = _order.Text;
        int count = 0;
        if (_order.HasSampleRanks)
        {
            for (long position = start; position < end; position++)
            {
                listed[count] = (uint)position;
                count += text.KeyAt(position) - lowest <= spread ? 1 : 0;
            }

            return count;
        }

        long endIndex = DifferenceCover.CountBefore(end);
        for (long index = DifferenceCover.CountBefore(start); index < endIndex; index++)
        {
            listed[count] = (uint)DifferenceCover.PositionAt(index);
            count += text.KeyAt(listed[count]) - lowest <= spread ? 1 : 0;
        }

        return count;
    }

    /// <summary>
    /// Finds each position's partition by the splitters from first up to end, so it is cut down to lie from first to
    /// end. The bisections of the keys run in step and without branches, so that none waits for another.
    /// </summary>
    [SkipLocalsInit]
    [MethodImpl(Kernel.Hot)]
    private void FindPartitions(uint* positions, int count, int first, int end, int* partitions)
    {
        ulong* keys = stackalloc ulong[ListedAtOnce];
        ulong[] splitterKeys = _keys;
        ValleyText text = _order.Text;
        for (int i = 0; i < count; i++)
        {
            keys[i] = text.KeyAt(positions[i]);
            partitions[i] = first;
        }

        for (int size = end - first; size > 0; size /= 2)
        {
            int half = size / 2;
            int step = size - half;
            for (int i = 0; i < count; i++)
            {
                partitions[i] += step & -(splitterKeys[partitions[i] + half] < keys[i] ? 1 : 0);
            }
        }

        for (int i = 0; i < count; i++)
        {
            int splitter = partitions[i];
            if (splitter < end && splitterKeys[splitter] == keys[i])
            {
                partitions[i] = FirstAbove(positions[i], splitter, Math.Min(_endOfKey[splitter], end));
            }
        }
    }

    /// <summary>
    /// Of the splitters from first up to end, the first that is larger than a suffix, or else end. The outer two are
    /// tried first, since in a long repeat most suffixes lie outside the batch.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private int FirstAbove(long position, int first, int end)
    {
        var isAbove = new SplitterIsAbove(_order, _splitters, position);
        if (isAbove.Holds(first))
        {
            return first;
        }

        bool isBelowLast = end - 1 > first && isAbove.Holds(end - 1);
        return isBelowLast ? (int)Bisection.First(first + 1, end - 1, isAbove) : end;
    }

    private readonly struct SplitterIsAbove(SuffixOrder order, uint[] splitters, long position) : IBisectionTest
    {
        [MethodImpl(Kernel.Inline)]
        public bool Holds(long index) => order.Compare(position, splitters[index], depth: 0) < 0;
    }
}
