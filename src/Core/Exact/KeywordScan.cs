using System.Diagnostics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Exact;

/// <summary>An engine for some of a set's keywords. Several threads use it at once.</summary>
internal interface IKeywordEngine
{
    string Name { get; }

    /// <summary>May return early once <see cref="KeywordScan.IsOverBudget"/>, if its worst case is not linear.</summary>
    void Scan(ref KeywordScan scan);
}

/// <summary>One scan's pinned text and keywords, the range in which matches may start, and the work spent on checking.</summary>
internal unsafe ref struct KeywordScan
{
    /// <summary>Followed by <see cref="Text.TextBlock.Padding"/>.</summary>
    public required byte* Text;

    public required int Length;

    public required int From;

    public required int To;

    public required byte* KeywordBytes;

    public required KeywordMode Mode;

    public required HitBuffer Hits;

    /// <summary>The comparisons of 16 bytes still allowed.</summary>
    public long Budget;

    public long Candidates;

    public readonly bool IsOverBudget => Budget < 0;

    /// <summary>Reports the keyword, which lies at <paramref name="offset"/> in its set, if it really starts there.</summary>
    [MethodImpl(Kernel.Inline)]
    public void Check(int start, int keyword, int offset, int length)
    {
        Candidates++;
        Budget--;
        if (start >= From && start < To && length <= Length - start)
        {
            Debug.Assert(start >= 0 && length > 0);
            int matched = KeywordComparer.MatchedLength(Mode, Text + start, KeywordBytes + offset, length);
            Budget -= matched >> 4;
            if (matched >= length)
            {
                Hits.Add(new Hit(start, length, keyword));
            }
        }
    }
}
