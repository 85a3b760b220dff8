using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Sorts the suffixes of DNA by their first <see cref="DnaSuffixes.SortedDepth"/> bases, on all threads, and fills the
/// prefix table.
/// </summary>
/// <remarks>
/// Two passes over the text deal the positions into partitions by their first few bases, straight into the final array.
/// For 70 million bases those are 4,096 partitions by six bases, of about 17,000 suffixes each. A partition fits a
/// cache, where a <see cref="PartitionSorter"/> finishes it. The bounded depth makes the time linear on any text.
/// </remarks>
internal sealed unsafe class DnaSuffixSort
{
    /// <summary>More partitions than 4^7 would push the lines being written out of the second-level cache.</summary>
    private const int MostPartitionBases = 7;

    private const int MostJobs = 256;
    private const int LeastJobSize = 1 << 16;

    private readonly DnaText _text;
    private readonly Execution _execution;
    private readonly IReporter _reporter;
    private readonly int _tableBases;
    private readonly int _partitionBases;
    private readonly long _jobSize;

    public DnaSuffixSort(DnaText text, Execution execution, IReporter reporter)
    {
        _text = text;
        _execution = execution;
        _reporter = reporter;
        _tableBases = DnaSuffixes.TableBasesFor(text.Length);
        _partitionBases = Math.Clamp(_tableBases - 6, 1, MostPartitionBases);

        // A multiple of 64, so that each job starts at a word of the packed text.
        _jobSize = Math.Max(LeastJobSize, ((text.Length / MostJobs) + 64) & ~63L);
    }

    private int Partitions => 1 << (2 * _partitionBases);

    public static long ScratchBytes(long length, int threads)
    {
        const long MostCursorBytes = (long)MostJobs * sizeof(uint) << (2 * MostPartitionBases);
        long sorterBytes = SortThreads(length, threads) * PartitionSorter.BytesFor(Capacity(length));
        return sorterBytes + Math.Min(length, MostCursorBytes);
    }

    public DnaSuffixes Run(MemoryArena memory)
    {
        uint[][] cursors = new uint[(_text.Length + _jobSize - 1) / _jobSize][];
        RunJobs(cursors.Length, _execution, 0, 0.1, job =>
        {
            cursors[job] = new uint[Partitions];
            Deal(job, cursors[job], suffixes: null);
        });
        uint[] borders = CountsToCursors(cursors);

        LargeArray<uint> suffixes = memory.Allocate<uint>(borders[^1]);
        RunJobs(cursors.Length, _execution, 0.1, 0.3, job => Deal(job, cursors[job], suffixes.Pointer));

        LargeArray<uint> table = memory.Allocate<uint>(DnaSuffixes.TableLength(_tableBases));
        SortPartitions(borders, suffixes, table);
        table[table.Length - 1] = borders[^1];
        return new DnaSuffixes(_text, suffixes, table, _tableBases);
    }

    /// <summary>
    /// The most suffixes that one thread sorts at once. It ignores the thread count, so the result does too.
    /// </summary>
    private static int Capacity(long length) => (int)Math.Clamp(length / 256, Math.Min(length, 1 << 16), 1 << 22);

    /// <summary>All threads together get about one byte of scratch a base.</summary>
    private static int SortThreads(long length, int threads) =>
        (int)Math.Clamp(length / PartitionSorter.BytesFor(Capacity(length)), 1, threads);

    /// <summary>
    /// Counts a job's positions by partition or, given <paramref name="suffixes"/>, writes them there. The second pass
    /// meets the same positions as the first, so it stays within the room that was counted.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void Deal(int job, uint[] cursors, uint* suffixes)
    {
        ulong* words = _text.Words.Pointer;
        int shift = 64 - (2 * _partitionBases);
        long end = Math.Min(_text.Length, (job + 1) * _jobSize);
        for (long first = job * _jobSize; first < end; first += 32)
        {
            uint skipped = DnaSuffixes.LeftOut(_text.Blanks.Bits64(first));
            ulong bases = words[first / 32];

            // After the last word comes the padding.
            ulong following = words[(first / 32) + 1];
            long endOfWord = Math.Min(end, first + 32);
            for (long position = first; position < endOfWord; position++)
            {
                if ((skipped & 1) == 0)
                {
                    uint slot = cursors[bases >> shift]++;
                    if (suffixes != null)
                    {
                        suffixes[slot] = (uint)position;
                        Prefetch.Line(suffixes + slot + 16);
                    }
                }

                skipped >>= 1;
                bases = (bases << 2) | (following >> 62);
                following <<= 2;
            }
        }
    }

    /// <summary>Turns each job's counts into the places where it writes. Returns the partitions' borders.</summary>
    [MethodImpl(Kernel.Hot)]
    private uint[] CountsToCursors(uint[][] jobs)
    {
        uint[] borders = new uint[Partitions + 1];
        uint sum = 0;
        for (int partition = 0; partition < Partitions; partition++)
        {
            foreach (uint[] counts in jobs)
            {
                uint count = counts[partition];
                counts[partition] = sum;
                sum += count;
            }

            borders[partition + 1] = sum;
        }

        return borders;
    }

    private void SortPartitions(uint[] borders, LargeArray<uint> suffixes, LargeArray<uint> table)
    {
        int jobs = Math.Min(Partitions, MostJobs);
        int perJob = Partitions / jobs;
        int bucketBases = _tableBases - _partitionBases;
        ConcurrentQueue<PartitionSorter> idle = [];
        try
        {
            int threads = SortThreads(_text.Length, _execution.Threads);
            RunJobs(jobs, _execution with { Threads = threads }, 0.3, 1, SortSome);
        }
        finally
        {
            foreach (PartitionSorter sorter in idle)
            {
                sorter.Dispose();
            }
        }

        void SortSome(int job)
        {
            if (!idle.TryDequeue(out PartitionSorter? sorter))
            {
                sorter = new PartitionSorter(_text, Capacity(_text.Length), _execution.Cancellation);
            }

            try
            {
                for (int partition = job * perJob; partition < (job + 1) * perJob; partition++)
                {
                    Span<uint> buckets = table.Span((long)partition << (2 * bucketBases), 1 << (2 * bucketBases));
                    uint first = borders[partition];
                    uint count = borders[partition + 1] - first;
                    sorter.Sort(suffixes.Pointer + first, count, _partitionBases, buckets, first);
                }
            }
            finally
            {
                idle.Enqueue(sorter);
            }
        }
    }

    /// <summary>Runs jobs in parallel, while the progress goes from one fraction to another.</summary>
    private void RunJobs(int count, Execution execution, double from, double to, Action<int> work)
    {
        foreach (int job in OrderedParallel.SelectMany(Enumerable.Range(0, count), Do, execution))
        {
            _reporter.Progress(IndexBuild.SortingStatus, from + ((to - from) * (job + 1) / count));
        }

        IEnumerable<int> Do(int job)
        {
            work(job);
            yield return job;
        }
    }
}
