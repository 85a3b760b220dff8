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
}

/// <summary>A filter for some of a search's variants. Several threads use it at once.</summary>
internal interface IEndFilter
{
    /// <summary>Proposes at least the end of every match that lies within the scan's codes. It may return once the scan is full.</summary>
    void Find(in FilterScan scan);
}

/// <summary>What all filters of a search know. The variants are coded as a <see cref="CodedWindow"/> is.</summary>
internal sealed record FilterJob(KeywordSet Variants, KeywordMode Mode, int MaxDistance, int MaxGaps, Execution Execution)
{
    public bool IsDna => Mode == KeywordMode.Dna;

    public bool Matches(byte symbol, int code) =>
        IsDna ? (KeywordComparer.SymbolOf(Mode, code) & symbol) != 0 : KeywordComparer.SymbolOf(Mode, code) == symbol;
}

/// <summary>The codes from <paramref name="From"/> up to <paramref name="To"/>, which are padded, and the proposals so far.</summary>
internal readonly record struct FilterScan(byte[] Codes, int From, int To, HitBuffer Proposals)
{
    public bool IsFull => Proposals.Overflowed;

    /// <summary>The positions just after a match's last letter that lie within <paramref name="slack"/> of <paramref name="end"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public void Propose(int variant, long end, int slack)
    {
        long first = Math.Max(end - slack, From + 1), last = Math.Min(end + slack, To);
        if (first <= last)
        {
            Proposals.Add(new Hit((int)first, (int)(last - first), variant));
        }
    }
}
