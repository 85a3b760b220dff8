using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Sorts suffixes by partitions, which are consecutive ranges of the suffix array. The whole array need not fit in
/// memory, as long as the text does.
/// </summary>
/// <remarks>
/// One pass over the text counts the partitions. A <i>batch</i> is as many of them as fit in the room that the caller
/// gives. Each batch takes another pass, which deals its positions into their partitions, and then each partition is
/// sorted by itself, in a cache. With room for a fifth of the suffixes that makes about six passes.
/// </remarks>
internal abstract unsafe class SuffixPartitions
{
    private const int LeastStretch = 1 << 16;
    private const int JobsPerBatch = 256;

    /// <summary>The part of a batch's time that goes into dealing, for the progress.</summary>
    private const double DealingShare = 0.25;

    private readonly long _length;
    private readonly long _stretch;
    private readonly uint[] _borders;

    /// <summary>For each stretch of the text and each partition, a count and then the next rank to fill.</summary>
    private readonly uint[][] _cursors;

    /// <param name="partitions">Their number.</param>
    /// <param name="length">That of the text.</param>
    /// <param name="mostStretches">A pass cuts the text into stretches, which the threads share.</param>
    /// <param name="execution">The threads that deal, and the cancellation.</param>
    protected SuffixPartitions(int partitions, long length, int mostStretches, Execution execution)
    {
        _length = length;

        // A multiple of 64, so that each stretch starts at a word of a packed text.
        _stretch = Math.Max(LeastStretch, ((length / mostStretches) + 64) & ~63L);
        _borders = new uint[partitions + 1];
        _cursors = new uint[(length + _stretch - 1) / _stretch][];
        Execution = execution;
    }

    public int PartitionCount => _borders.Length - 1;

    /// <summary>Known after <see cref="Count"/>.</summary>
    public long LargestPartition => Enumerable.Range(0, PartitionCount).Max(partition => RanksOf(partition).Count);

    protected Execution Execution { get; }

    /// <summary>The most memory that the counts take.</summary>
    public static long BytesFor(int partitions, long length, int mostStretches) =>
        (Math.Min((length / LeastStretch) + 1, mostStretches) + 1) * partitions * sizeof(uint);

    /// <summary>Finds each partition's ranks, from the given one on. Progress is 0 to 1.</summary>
    public void Count(uint firstRank, Action<double> progress)
    {
        PassOverText(progress, (stretch, start, end) =>
        {
            _cursors[stretch] = new uint[PartitionCount];
            Deal(start, end, 0, PartitionCount, _cursors[stretch], suffixes: null);
        });
        TurnCountsIntoCursors(firstRank);
    }

    /// <summary>
    /// Follows <see cref="Count"/>, and gives the suffix array in parts. A part lies in the room, and lasts until the
    /// next is taken. If the room holds all suffixes, it is the whole array in the end.
    /// </summary>
    /// <param name="room">Not empty, unless there are no suffixes.</param>
    /// <param name="threads">How many partitions to sort at once.</param>
    /// <param name="reached">Takes the progress, as a rank.</param>
    public IEnumerable<ArrayPart> Sort(LargeArray<uint> room, int threads, Action<double> reached)
    {
        for (int first = 0; first < PartitionCount;)
        {
            int end = EndOfGroup(first, PartitionCount, room.Length);
            IEnumerable<ArrayPart> parts = RanksOf(first).Count > room.Length
                ? SortLarge(first, room, threads, reached)
                : SortBatch(first, end, room, threads, reached);
            foreach (ArrayPart part in parts)
            {
                yield return part;
            }

            first = end;
        }
    }

    protected Ranks RanksOf(int partition) => new(_borders[partition], _borders[partition + 1]);

    /// <summary>
    /// Visits, in ascending order, the positions from start up to end whose partitions lie from first up to
    /// endPartition. For each it advances the partition's cursor, after writing the position there if
    /// <paramref name="suffixes"/> is given. Every pass must agree on a position's partition, since only that keeps the
    /// writes within the room that was counted.
    /// </summary>
    protected abstract void Deal(long start, long end, int first, int endPartition, uint[] cursors, uint* suffixes);

    /// <summary>Any thread may call this. The suffixes come in order of position.</summary>
    protected abstract void SortPartition(int partition, uint* suffixes);

    /// <summary>Does the work of <see cref="Sort"/> for one partition that is larger than the room.</summary>
    protected abstract IEnumerable<ArrayPart> SortLarge(
        int partition, LargeArray<uint> room, int threads, Action<double> reached);

    /// <summary>
    /// Where a group of partitions with at most so many suffixes ends. It has at least one partition.
    /// </summary>
    private int EndOfGroup(int first, int limit, long mostSuffixes)
    {
        int end = first + 1;
        while (end < limit && _borders[end + 1] - _borders[first] <= mostSuffixes)
        {
            end++;
        }

        return end;
    }

    private IEnumerable<ArrayPart> SortBatch(
        int first, int end, LargeArray<uint> room, int threads, Action<double> reached)
    {
        var batch = new Ranks(_borders[first], _borders[end]);
        if (batch.Count > 0)
        {
            DealBatch(first, end, room, done => reached(batch.First + (DealingShare * done * batch.Count)));
        }

        // The caller writes the first parts while other threads sort later ones.
        Execution sorting = Execution with { Threads = threads };
        foreach (ArrayPart part in OrderedParallel.SelectMany(Jobs(), SortJob, sorting))
        {
            reached(batch.First + (DealingShare * batch.Count) + ((1 - DealingShare) * (part.Start + part.Count)));
            yield return part;
        }

        IEnumerable<(int First, int End)> Jobs()
        {
            for (int next = first; next < end;)
            {
                int jobEnd = EndOfGroup(next, end, batch.Count / JobsPerBatch);
                yield return (next, jobEnd);
                next = jobEnd;
            }
        }

        IEnumerable<ArrayPart> SortJob((int First, int End) job)
        {
            yield return SortPartitions(job.First, job.End, room, batch.First);
        }
    }

    private void DealBatch(int first, int endPartition, LargeArray<uint> room, Action<double> progress) =>
        PassOverText(progress, (stretch, start, end) =>
        {
            // The room starts with the batch's first rank.
            foreach (ref uint cursor in _cursors[stretch].AsSpan(first..endPartition))
            {
                cursor -= _borders[first];
            }

            Deal(start, end, first, endPartition, _cursors[stretch], room.Pointer);
        });

    private ArrayPart SortPartitions(int first, int end, LargeArray<uint> room, uint firstRankOfRoom)
    {
        for (int partition = first; partition < end; partition++)
        {
            SortPartition(partition, room.Pointer + (_borders[partition] - firstRankOfRoom));
        }

        return new ArrayPart(room, _borders[first] - firstRankOfRoom, _borders[end] - _borders[first]);
    }

    private void PassOverText(Action<double> progress, Action<long, long, long> visit)
    {
        foreach (long end in Chunks.Select(_length, (int)_stretch, Execution, Visit))
        {
            progress((double)end / _length);
        }

        long Visit(long start, int count)
        {
            visit(start / _stretch, start, start + count);
            return start + count;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void TurnCountsIntoCursors(uint sum)
    {
        _borders[0] = sum;
        for (int partition = 0; partition < PartitionCount; partition++)
        {
            foreach (uint[] counts in _cursors)
            {
                uint count = counts[partition];
                counts[partition] = sum;
                sum += count;
            }

            _borders[partition + 1] = sum;
        }
    }
}
