using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Exact;

/// <summary>An engine for some of a set's keywords. Several threads use it at once.</summary>
internal interface IKeywordEngine
{
    string Name { get; }

    /// <summary>An engine that has a guard may return once <see cref="KeywordScan.IsOverBudget"/>.</summary>
    void Scan(ref KeywordScan scan);
}

/// <summary>
/// One window's scan: the pinned text and keywords, the range in which hits may start, and the work spent on checking.
/// </summary>
internal unsafe ref struct KeywordScan
{
    /// <summary>The start of a <see cref="PaddedSpan"/> of <see cref="Length"/> bytes.</summary>
    public readonly byte* Text;

    public readonly int Length;

    /// <summary>0 ≤ From ≤ To ≤ Length.</summary>
    public readonly int From;

    public readonly int To;

    /// <summary>The bytes of a <see cref="Text.KeywordSet"/>, which end in its padding.</summary>
    public required byte* KeywordBytes;

    public required KeywordMode Mode;

    public required HitBuffer Hits;

    /// <summary>The comparisons of 16 bytes still allowed.</summary>
    public long Budget;

    public long Candidates;

    /// <summary>The caller keeps <paramref name="pinnedText"/> pinned while the scan is in use.</summary>
    public KeywordScan(PaddedSpan pinnedText, int from, int to)
    {
        pinnedText.CheckRange(from, to);
        Text = (byte*)Unsafe.AsPointer(in pinnedText.GetPinnableReference());
        Length = pinnedText.Length;
        From = from;
        To = to;
    }

    public readonly bool IsOverBudget => Budget < 0;

    /// <summary>Adds a hit if a keyword really starts at a position.</summary>
    /// <param name="start">Any number: filters also propose places outside the range.</param>
    /// <param name="keyword">The keyword's number in its set.</param>
    /// <param name="offset">Where its bytes start in the set.</param>
    /// <param name="length">Its length.</param>
    [MethodImpl(Kernel.Inline)]
    public void Check(int start, int keyword, int offset, int length)
    {
        Candidates++;
        Budget--;
        if (start >= From && start < To && length <= Length - start)
        {
            // Safe: the keyword fits in the text here, and both paddings cover the 15 bytes read after it.
            int matched = KeywordComparer.MatchedLength(Mode, Text + start, KeywordBytes + offset, length);
            Budget -= matched >> 4;
            if (matched >= length)
            {
                Hits.Add(new Hit(start, length, keyword));
            }
        }
    }
}
