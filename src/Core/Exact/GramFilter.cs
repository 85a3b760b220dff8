using System.Numerics;
using System.Runtime.CompilerServices;

namespace StringIndex.Exact;

/// <summary>
/// A hashed filter for many keywords that looks at only every s-th position. Each keyword is known by one stretch of w
/// letters, its <i>anchor</i>. An anchor holds s = w - q + 1 grams of q letters, so wherever it lies in the text, one
/// of those is looked at.
/// </summary>
/// <remarks>
/// <para>
/// With w = 8 and q = 6, "question" enters "questi", "uestio" and "estion", and every third position is probed. A gram
/// that passes sends the s anchors that could hold it to a second sieve. What passes there is looked up and checked.
/// </para>
/// <para>
/// The usual cost is one hash for every s letters. At worst every position is checked against every keyword that
/// shares its anchor. Source of the sampling: Fredriksson and Grabowski, "Average-optimal string matching".
/// </para>
/// </remarks>
internal sealed class GramFilter : IKeywordEngine
{
    public const int LongestAnchor = 32;

    private const int PositionsPerRound = 4096;

    private readonly int _anchorLength;
    private readonly int _stride;

    /// <summary>Null if the stride is 1: then a gram is a whole anchor.</summary>
    private readonly GramSieve? _grams;
    private readonly GramSieve _anchors;
    private readonly GramTable _table;

    /// <summary>Every member of the group has room for an anchor of <paramref name="anchorLength"/> letters.</summary>
    public GramFilter(KeywordGroup group, int anchorLength)
    {
        int count = group.Members.Length;
        int gramLength = Math.Min(anchorLength, GramLength(group.IsDna, anchorLength, count));
        _anchorLength = anchorLength;
        _stride = anchorLength - gramLength + 1;
        if (_stride > 1)
        {
            _grams = new GramSieve(new GramHash(group.Mode, gramLength), (long)count * _stride);
        }

        // A DNA keyword with ambiguity codes enters an anchor for each reading.
        long expectedAnchors = group.IsDna ? 2L * count : count;
        _anchors = new GramSieve(new GramHash(group.Mode, anchorLength), expectedAnchors);
        _table = new GramTable(group, anchorLength, _anchors, _grams, _stride);
    }

    public string Name => nameof(GramFilter);

    [SkipLocalsInit]
    public unsafe void Scan(ref KeywordScan scan)
    {
        // Safe to fill: a round is a whole number of strides, and lists each of its positions at most once.
        int* passedGrams = stackalloc int[PositionsPerRound];
        int* passedAnchors = stackalloc int[PositionsPerRound];
        int roundLength = PositionsPerRound / _stride * _stride;

        // Safe to read: an anchor that starts before this end lies within the text. The last probe is less than a
        // stride further on and a hash reads at most 32 bytes, which the padding covers.
        int end = Math.Min(scan.To + _table.Reach, scan.Length - _anchorLength + 1);
        int roundStart = scan.From;
        while (roundStart < end && !scan.IsOverBudget)
        {
            int roundEnd = roundStart + Math.Min(roundLength, end - roundStart);
            int anchorCount;
            if (_grams is null)
            {
                anchorCount = _anchors.Sift(scan.Text, roundStart, roundEnd, 1, passedAnchors);
            }
            else
            {
                // A probe stands for the anchors that start at it and up to a stride less one before it.
                int lead = _stride - 1;
                int gramCount = _grams.Sift(scan.Text, roundStart + lead, roundEnd + lead, _stride, passedGrams);
                anchorCount = _anchors.SiftBefore(scan.Text, new(passedGrams, gramCount), _stride, passedAnchors);
            }

            _table.Check(new(passedAnchors, anchorCount), _anchors.Hash, ref scan);
            roundStart = roundEnd;
        }
    }

    /// <summary>Shorter grams give a longer stride, until they are so common in a text that most probes pass.</summary>
    private static int GramLength(bool isDna, int anchorLength, int keywordCount)
    {
        int countBits = BitOperations.Log2((uint)keywordCount);
        if (isDna)
        {
            return Math.Min(16, (countBits / 2) + 8);
        }

        if (anchorLength >= 14)
        {
            return 8;
        }

        return countBits switch
        {
            < 7 => 4,
            < 10 => 5,
            < 18 => 6,
            _ => 8,
        };
    }
}
