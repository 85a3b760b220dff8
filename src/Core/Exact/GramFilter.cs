using System.Numerics;
using System.Runtime.CompilerServices;

namespace StringIndex.Exact;

/// <summary>
/// A hashed filter for many keywords that looks at only every s-th position. Each keyword is known by one window of w
/// letters, and a window holds s = w - q + 1 grams of q letters, so wherever it lies, one of those is looked at.
/// </summary>
/// <remarks>
/// With w = 8 and q = 6, "question" enters "questi", "uestio" and "estion", and every third position is probed. A gram
/// that passes sends the s windows that could hold it to a second sieve, and what passes there is looked up and checked.
/// At worst every position is checked against every keyword that shares its window.
/// </remarks>
internal sealed class GramFilter : IKeywordEngine
{
    public const int LongestWindow = 32;

    private const int PositionsPerRound = 4096;

    private readonly int _window;
    private readonly int _stride;
    private readonly GramSieve? _grams;
    private readonly GramSieve _windows;
    private readonly GramTable _table;

    /// <summary>Every member of the group has room for an anchor of <paramref name="window"/> letters.</summary>
    public GramFilter(KeywordGroup group, int window)
    {
        int count = group.Members.Length;
        int gram = Math.Min(window, GramLength(group.IsDna, window, count));
        long entries = group.IsDna ? 2L * count : count;
        _window = window;
        _stride = window - gram + 1;
        _grams = _stride > 1 ? new GramSieve(new GramHash(group.Mode, gram), (long)count * _stride) : null;
        _windows = new GramSieve(new GramHash(group.Mode, window), entries);
        _table = new GramTable(group, window, _windows, _grams, _stride);
    }

    public string Name => nameof(GramFilter);

    [SkipLocalsInit]
    public unsafe void Scan(ref KeywordScan scan)
    {
        int* probes = stackalloc int[PositionsPerRound];
        int* windows = stackalloc int[PositionsPerRound];
        int end = Math.Min(scan.To + _table.Reach, scan.Length - _window + 1);
        int round = PositionsPerRound / _stride * _stride;
        for (int first = scan.From, last; first < end && !scan.IsOverBudget; first = last)
        {
            // The last round may hash up to a stride and a window past the text, which its padding covers.
            last = first + Math.Min(round, end - first);
            int count = _grams is null
                ? _windows.Sift(scan.Text, first, last, 1, windows)
                : _windows.SiftBefore(scan.Text, new(probes, _grams.Sift(scan.Text, first + _stride - 1, last + _stride - 1, _stride, probes)), _stride, windows);
            _table.Check(new(windows, count), _windows.Hash, ref scan);
        }
    }

    /// <summary>Shorter grams give a longer stride, until they are so common in a text that most probes pass.</summary>
    private static int GramLength(bool isDna, int window, int count)
    {
        int bits = BitOperations.Log2((uint)count);
        return isDna ? Math.Min(16, (bits / 2) + 8)
            : window >= 14 ? 8
            : bits < 7 ? 4
            : bits < 10 ? 5
            : bits < 18 ? 6
            : 8;
    }
}
