using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Turns what the searches find for one variant into hits. A <i>stretch</i> comes with its errors, and is reported
/// without reading the text, as the occ/B of Theorems 1 and 2 requires. A <i>candidate</i> is only an end, and is read.
/// The meter also hears of what the driver will read for these hits: the table of records, and what it verifies.
/// </summary>
/// <remarks>
/// A search with gaps spends errors only where letters differ, and stops at the pattern's end. Any other end for the
/// same start costs one more error a letter, so the stretches give each end's least distance, and from those the loci.
/// That takes a sort of them, in memory.
/// </remarks>
internal sealed class Occurrences<TMeter>(SortedText text, RecordTable records, IndexJob job, TMeter meter)
    where TMeter : struct, IPageMeter
{
    /// <summary>Bounds the memory. Beyond it the driver verifies the variant's ends, in the text's order.</summary>
    private const int MostEndings = 1 << 21;

    /// <summary>The distance at a candidate's ends. It sorts first.</summary>
    private const int Unknown = -1;

    private readonly List<Ending> _endings = [];
    private IndexHits _hits = null!;
    private int _variant;
    private int _length;
    private bool _verifiesAll;

    /// <summary>The places that were read in the text to see whether they match.</summary>
    public long Candidates { get; private set; }

    public bool Overflowed => _hits.Overflowed;

    public void Begin(int variant, IndexHits hits)
    {
        _variant = variant;
        _length = job.Variants.LengthOf(variant);
        _hits = hits;
        _verifiesAll = job.ReadsEachHit;
        _endings.Clear();
    }

    public void AddExact(PrefixRange range)
    {
        if (_hits.CountsOnly)
        {
            _hits.AddCount(_variant, range.Count);
            return;
        }

        meter.Touch(text.Suffixes, range.FirstRank, range.Count);
        ReadOnlySpan<uint> starts = text.Suffixes.Span(range.FirstRank, (int)range.Count);
        _hits.AddStarts(_variant, starts);
        for (int i = 0; TMeter.IsOn && i < starts.Length; i++)
        {
            MeterDriver(starts[i]);
        }
    }

    /// <summary>Takes a stretch that the pattern becomes with errors to spare. It may reach beyond the text.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddStretch(long start, long end, int spare)
    {
        job.Execution.Cancellation.ThrowIfCancellationRequested();
        int distance = job.MaxDistance - spare;
        if (job.Kind != JobKind.Edit)
        {
            AddStart(start, distance);
            return;
        }

        AddEndings(end, reach: spare, distance, shift: (int)(end - start) - _length);
    }

    /// <summary>Takes the position after a possible match, as it would be with no gaps.</summary>
    [MethodImpl(Kernel.Hot)]
    public void AddCandidate(long end)
    {
        job.Execution.Cancellation.ThrowIfCancellationRequested();
        Candidates++;
        if (job.Kind == JobKind.Edit)
        {
            AddEndings(end, reach: job.MaxDistance, Unknown, shift: 0);
        }
        else if (end >= _length && end < text.Length)
        {
            // Symbol by symbol, so that the meter counts only what is needed.
            ReadOnlySpan<byte> letters = job.Variants[_variant];
            long start = end - _length;
            int distance = 0;
            for (int i = 0; i < letters.Length && distance <= job.MaxDistance; i++)
            {
                distance += text.Matches(letters[i], meter.Read(text.Symbols, start + i)) ? 0 : 1;
            }

            AddStart(start, distance);
        }
    }

    /// <summary>Gives the hits with gaps. Neighbouring ends are judged together, as a locus depends on them.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Finish()
    {
        ReadOnlySpan<Ending> endings = BestOfEachEnd();
        int first = 0;
        while (first < endings.Length && !Overflowed)
        {
            int end = first + 1;
            bool isKnown = endings[first].Distance != Unknown;
            while (end < endings.Length && endings[end].End == endings[end - 1].End + 1)
            {
                isKnown &= endings[end].Distance != Unknown;
                end++;
            }

            if (isKnown)
            {
                AddNeighbours(endings[first..end]);
            }
            else
            {
                Verify(endings[first].End, endings[end - 1].End);
            }

            first = end;
        }
    }

    private void AddStart(long start, int distance)
    {
        if (distance <= job.MaxDistance && start >= 0 && start + _length < text.Length)
        {
            _hits.AddStart(_variant, start, distance);
            MeterDriver(start);
        }
    }

    /// <summary>Adds an end, and those within reach of it at one more error a letter.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddEndings(long end, int reach, int distance, int shift)
    {
        if (_verifiesAll)
        {
            Verify(end - reach, end + reach);
            return;
        }

        for (int moved = -reach; moved <= reach; moved++)
        {
            if (end + moved > 0 && end + moved < text.Length)
            {
                _endings.Add(distance == Unknown
                    ? new Ending((uint)(end + moved), Unknown, 0)
                    : new Ending((uint)(end + moved), distance + Math.Abs(moved), shift + moved));
            }
        }

        if (_endings.Count >= MostEndings)
        {
            _verifiesAll = true;
            _endings.ForEach(ending => Verify(ending.End, ending.End));
            _endings.Clear();
        }
    }

    /// <summary>Ascending, and without the stretches that cross records.</summary>
    [MethodImpl(Kernel.Hot)]
    private Span<Ending> BestOfEachEnd()
    {
        Span<Ending> endings = CollectionsMarshal.AsSpan(_endings);
        endings.Sort();
        int kept = 0;
        long recordStart = 0;
        long recordEnd = -1;
        foreach (Ending ending in endings)
        {
            if (ending.End > recordEnd)
            {
                long record = records.RecordAt(ending.End);
                recordStart = records.StartOf(record);
                recordEnd = records.EndOf(record);
                MeterRecords(ending.End);
            }

            bool isInRecord = ending.Distance == Unknown || ending.End - (_length + ending.Shift) >= recordStart;
            if (isInRecord && (kept == 0 || endings[kept - 1].End != ending.End))
            {
                endings[kept++] = ending;
            }
        }

        return endings[..kept];
    }

    /// <summary>Takes consecutive ends. Those on both sides of them are beyond the limit.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddNeighbours(ReadOnlySpan<Ending> endings)
    {
        bool lastFell = true;
        for (int i = 0; i < endings.Length; i++)
        {
            (uint end, int distance, int shift) = endings[i];
            if (i > 0 && distance != endings[i - 1].Distance)
            {
                lastFell = distance < endings[i - 1].Distance;
            }

            bool risesNext = i + 1 == endings.Length || endings[i + 1].Distance > distance;
            if (!job.WantsLoci || distance == 0 || (lastFell && risesNext))
            {
                _hits.AddMatch(_variant, end - (_length + shift), end, distance);
            }
        }
    }

    private void Verify(long firstEnd, long lastEnd)
    {
        _hits.AddEnds(_variant, firstEnd - 1, lastEnd - 1);
        long from = firstEnd - _length - job.MaxDistance - 1;
        meter.Touch(text.Symbols, from, lastEnd + 1 - from);
        MeterRecords(firstEnd);
    }

    private void MeterDriver(long start)
    {
        MeterRecords(start);
        if (job.ReadsEachHit)
        {
            meter.Touch(text.Symbols, start, _length);
        }
    }

    /// <summary>The reads of <see cref="RecordTable.RecordAt"/>, and of that record's two ends.</summary>
    private void MeterRecords(long position)
    {
        if (!TMeter.IsOn)
        {
            return;
        }

        long record = 0;
        for (long count = records.Starts.Length; count > 1; count -= count / 2)
        {
            long middle = record + (count / 2);
            record = meter.Read(records.Starts, middle) <= position ? middle : record;
        }

        meter.Touch(records.Starts, record, 2);
    }

    /// <summary>
    /// A stretch by its end, and by how much longer than the pattern it is. Of those with one end, the least is the
    /// match: the closest, then the nearest to the pattern's length, then the longer.
    /// </summary>
    private readonly record struct Ending(uint End, int Distance, int Shift) : IComparable<Ending>
    {
        public int CompareTo(Ending other) => End != other.End
            ? End.CompareTo(other.End)
            : (Distance, Math.Abs(Shift), -Shift).CompareTo((other.Distance, Math.Abs(other.Shift), -other.Shift));
    }
}
