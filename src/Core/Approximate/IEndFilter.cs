using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>The ways to narrow down where matches may end. Each name is also that in the statistics.</summary>
internal enum FilterKind
{
    /// <summary>No filter: every end is verified.</summary>
    Direct,
    MyersLanes,
    MismatchCounts,
    Pieces,
    NearPieces,
    Sites,
}

/// <summary>A filter for some of a search's variants. Several threads use it at once.</summary>
internal interface IEndFilter
{
    /// <summary>
    /// Proposes at least the end of every match that lies within the scan's codes. It may return once the scan is full.
    /// </summary>
    void Find(in FilterScan scan);
}

/// <summary>What all filters of a search know. The variants are coded as a <see cref="CodedWindow"/> is.</summary>
internal sealed record FilterJob(
    KeywordSet Variants, KeywordMode Mode, int MaxDistance, int MaxGaps, Execution Execution)
{
    public bool IsDna => Mode == KeywordMode.Dna;

    /// <summary>Null if matches may lie anywhere.</summary>
    public Pins? Pins { get; init; }

    /// <summary>The codes of a text that fit a letter of a variant.</summary>
    public byte[] CodesThatMatch(byte symbol) =>
    [
        .. Enumerable.Range(0, byte.MaxValue + 1)
            .Where(code => symbol == PatternSet.ClassMark || KeywordComparer.Matches(Mode, symbol, code))
            .Select(code => (byte)code),
    ];
}

/// <summary>The codes that a filter reads, from <see cref="From"/> to their end, and the proposals so far.</summary>
internal readonly ref struct FilterScan
{
    public FilterScan(PaddedSpan codes, int from, BoundedBuffer<EndRange> proposals)
    {
        codes.CheckRange(from, codes.Length);
        Codes = codes;
        From = from;
        Proposals = proposals;
    }

    public PaddedSpan Codes { get; }

    public int From { get; }

    public int To => Codes.Length;

    /// <summary>An end is the position just after a match's last letter.</summary>
    public BoundedBuffer<EndRange> Proposals { get; }

    public bool IsFull => Proposals.Overflowed;

    /// <summary>Proposes the ends within <paramref name="slack"/> of one, as far as they lie in the codes.</summary>
    [MethodImpl(Kernel.Inline)]
    public void Propose(int variant, long end, int slack)
    {
        long first = Math.Max(end - slack, From + 1);
        long last = Math.Min(end + slack, To);
        if (first <= last)
        {
            Proposals.Add(new EndRange(variant, (uint)first, (uint)last));
        }
    }
}
