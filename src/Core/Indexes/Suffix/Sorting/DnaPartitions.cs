using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Indexes.Suffix;

/// <summary>Takes some entries of the prefix table, in any order and from any thread.</summary>
internal delegate void TableWriter(long firstKey, ReadOnlySpan<uint> ranks);

/// <summary>
/// The suffixes of DNA that start with a prefix, in one partition for each way to go on by a few bases. At first the
/// prefix is empty. A partition that is larger than the room becomes the prefix of a new set of partitions.
/// </summary>
internal sealed unsafe class DnaPartitions : SuffixPartitions
{
    private const int MostStretches = 256;

    /// <summary>More partitions than 4^7 would push the lines being written out of the second-level cache.</summary>
    private const int MostBases = 7;

    private const int BasesOfLarge = 4;

    private readonly DnaText _text;
    private readonly SorterPool<PartitionSorter> _sorters;
    private readonly TableWriter _writeTable;
    private readonly int _tableBases;

    /// <summary>In the top bits.</summary>
    private readonly ulong _prefix;

    /// <summary>The bases that the suffixes of one partition share.</summary>
    private readonly int _depth;

    public DnaPartitions(DnaText text, SorterPool<PartitionSorter> sorters, TableWriter writeTable, Execution execution)
        : this(text, sorters, writeTable, execution, prefix: 0, prefixLength: 0, FirstBases(text.Length))
    {
    }

    private DnaPartitions(
        DnaText text,
        SorterPool<PartitionSorter> sorters,
        TableWriter writeTable,
        Execution execution,
        ulong prefix,
        int prefixLength,
        int depth)
        : base(1 << (2 * (depth - prefixLength)), text.Length, MostStretches, execution)
    {
        _text = text;
        _sorters = sorters;
        _writeTable = writeTable;
        _tableBases = DnaSuffixes.TableBasesFor(text.Length);
        _prefix = prefix;
        _depth = depth;
    }

    /// <summary>How far the bases that name a partition lie from the low end of a word.</summary>
    private int Shift => 64 - (2 * _depth);

    /// <summary>The memory for the counts, if no partition is larger than the room.</summary>
    public static long BytesFor(long length) => BytesFor(1 << (2 * FirstBases(length)), length, MostStretches);

    /// <summary>The further memory for the counts, if one is.</summary>
    public static long BytesForLarge(long length) =>
        ((DnaSuffixes.SortedDepth / BasesOfLarge) + 1) * BytesFor(1 << (2 * BasesOfLarge), length, MostStretches);

    /// <summary>The most entries of the prefix table that one partition has.</summary>
    public static int MostBuckets(long length) => 1 << (2 * (DnaSuffixes.TableBasesFor(length) - FirstBases(length)));

    [MethodImpl(Kernel.Hot)]
    protected override void Deal(long start, long end, int first, int endPartition, uint[] cursors, uint* suffixes)
    {
        ulong* words = _text.Words.Pointer;
        int shift = Shift;
        ulong lowBits = (ulong)PartitionCount - 1;

        // The difference wraps around at the top of the range, and is right all the same.
        ulong lowest = PrefixOf(first);
        ulong spread = ((ulong)(endPartition - first) << shift) - 1;
        for (long group = start; group < end; group += 32 * Vector<ulong>.Count)
        {
            Vector<ulong> inRange = StartsWithin(words + (group / 32), lowest, spread);
            for (int lane = 0; lane < Vector<ulong>.Count; lane++)
            {
                long wordStart = group + (32 * lane);
                for (uint chosen = (uint)inRange[lane] & InArray(wordStart, end); chosen != 0; chosen &= chosen - 1)
                {
                    long position = wordStart + BitOperations.TrailingZeroCount(chosen);
                    uint slot = cursors[(DnaText.Bases32(words, position) >> shift) & lowBits]++;
                    if (suffixes != null)
                    {
                        suffixes[slot] = (uint)position;
                        Prefetch.Line(suffixes + slot + 16);
                    }
                }
            }
        }
    }

    protected override void SortPartition(int partition, uint* suffixes) => _sorters.Use(sorter =>
    {
        int buckets = 1 << (2 * Math.Max(0, _tableBases - _depth));
        ReadOnlySpan<uint> starts = sorter.Sort(suffixes, RanksOf(partition), _depth, buckets);
        if (_depth <= _tableBases)
        {
            _writeTable(KeyOf(partition), starts);
        }
    });

    protected override IEnumerable<ArrayPart> SortLarge(
        int partition, LargeArray<uint> room, int threads, Action<double> reached)
    {
        uint firstRank = RanksOf(partition).First;
        if (_depth == _tableBases)
        {
            _writeTable(KeyOf(partition), [firstRank]);
        }

        if (_depth == DnaSuffixes.SortedDepth)
        {
            return InOrderOfPosition(partition, room, reached);
        }

        // One step ends at the table's depth, so that each of its entries has one partition to write it.
        int depth = Math.Min(_depth + BasesOfLarge, _depth < _tableBases ? _tableBases : DnaSuffixes.SortedDepth);
        var smaller = new DnaPartitions(_text, _sorters, _writeTable, Execution, PrefixOf(partition), _depth, depth);
        smaller.Count(firstRank, _ => reached(firstRank));
        return smaller.Sort(room, threads, reached);
    }

    private static int FirstBases(long length) => Math.Clamp(DnaSuffixes.TableBasesFor(length) - 6, 1, MostBases);

    /// <summary>
    /// For each of a vector of words, a bit for each position whose 32 bases are from lowest to lowest + spread. The
    /// reads end at most eight words after the first, and so within the padding.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private static Vector<ulong> StartsWithin(ulong* words, ulong lowest, ulong spread)
    {
        if (spread == ulong.MaxValue)
        {
            return Vector<ulong>.AllBitsSet;
        }

        Vector<ulong> bases = Vector.Load(words);
        Vector<ulong> following = Vector.Load(words + 1);
        Vector<ulong> found = Vector<ulong>.Zero;
        for (Vector<ulong> bit = Vector<ulong>.One; bit[0] <= uint.MaxValue; bit <<= 1)
        {
            found |= bit & Vector.LessThanOrEqual(bases - new Vector<ulong>(lowest), new Vector<ulong>(spread));
            bases = (bases << 2) | (following >>> 62);
            following <<= 2;
        }

        return found;
    }

    /// <summary>A bit for each of 32 positions that lies before the end and is not left out.</summary>
    [MethodImpl(Kernel.Inline)]
    private uint InArray(long first, long end)
    {
        uint beforeEnd = (uint)((1UL << (int)Math.Clamp(end - first, 0, 32)) - 1);
        return beforeEnd & ~DnaSuffixes.LeftOut(_text.Blanks.Bits64(first));
    }

    private ulong PrefixOf(int partition) => _prefix | ((ulong)partition << Shift);

    private long KeyOf(int partition) => (long)(PrefixOf(partition) >> (64 - (2 * _tableBases)));

    /// <summary>Suffixes that share all sorted bases need no sorting, however many they are.</summary>
    private IEnumerable<ArrayPart> InOrderOfPosition(int partition, LargeArray<uint> room, Action<double> reached)
    {
        const long LongestStep = 1 << 24;
        ArgumentOutOfRangeException.ThrowIfLessThan(room.Length, 32);
        long step = Math.Min(room.Length, LongestStep) & ~31L;
        long rank = RanksOf(partition).First;
        for (long start = 0; start < _text.Length; start += step)
        {
            Execution.Cancellation.ThrowIfCancellationRequested();
            ArrayPart part = List(partition, start, Math.Min(start + step, _text.Length), room);
            rank += part.Count;
            reached(rank);
            yield return part;
        }
    }

    private ArrayPart List(int partition, long start, long end, LargeArray<uint> room)
    {
        uint[] cursors = new uint[PartitionCount];
        Deal(start, end, partition, partition + 1, cursors, room.Pointer);
        return new ArrayPart(room, 0, cursors[partition]);
    }
}
