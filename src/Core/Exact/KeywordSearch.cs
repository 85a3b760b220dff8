using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// Finds every occurrence of every keyword in bytes. Filters do the everyday work; a window on which one has to check
/// too much is scanned again by Aho-Corasick, its guard, so the time stays linear in the text and the hits.
/// </summary>
internal sealed class KeywordSearch
{
    // Building the automaton can take seconds, so a filter gets more slack until that is paid for.
    private const int ChecksPerByteAtFirst = 16;
    private const int ChecksPerByte = 2;
    private const int ChecksAlwaysAllowed = 1 << 12;

    private readonly KeywordSet _keywords;
    private readonly KeywordMode _mode;
    private readonly SearchCounters _counters;
    private readonly List<(IKeywordEngine Engine, Lazy<AhoCorasick>? Guard)> _groups = [];
    private bool _hasCounted;

    /// <summary><paramref name="keywords"/> holds at least one keyword, and no empty one.</summary>
    public KeywordSearch(
        KeywordSet keywords, KeywordMode mode, ExactAlgorithm algorithm, Execution execution, SearchCounters counters)
    {
        _keywords = keywords;
        _mode = mode;
        _counters = counters;
        var all = KeywordGroup.All(keywords, mode);
        foreach ((KeywordGroup group, IKeywordEngine engine) in EngineChoice.Choose(all, algorithm, execution))
        {
            // An engine that was asked for by name runs alone.
            Lazy<AhoCorasick>? guard = null;
            if (algorithm == ExactAlgorithm.Auto)
            {
                guard = new Lazy<AhoCorasick>(() => new AhoCorasick(group, execution.Cancellation));
            }

            _groups.Add((engine, guard));
            counters.NoteEngine(engine.Name);
        }
    }

    /// <summary>
    /// Adds, in no order, a hit for each occurrence in the text that starts from <paramref name="from"/> up to
    /// <paramref name="to"/>. A hit's variant is its keyword's number.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public unsafe void Scan(PaddedSpan text, int from, int to, HitBuffer hits)
    {
        fixed (byte* pin = text)
        fixed (byte* keywordBytes = _keywords.Bytes)
        {
            var scan = new KeywordScan(text, from, to) { KeywordBytes = keywordBytes, Mode = _mode, Hits = hits };
            foreach ((IKeywordEngine engine, Lazy<AhoCorasick>? guard) in _groups)
            {
                int hitsBefore = hits.Count;
                scan.Budget = BudgetFor(to - from, guard);
                engine.Scan(ref scan);
                if (guard is not null && scan.IsOverBudget && !hits.Overflowed)
                {
                    hits.Truncate(hitsBefore);
                    guard.Value.Scan(ref scan);
                    _counters.NoteEngine(guard.Value.Name);
                }
            }

            // The counters are shared, and most files of a tree have nothing to add.
            if (scan.Candidates > 0 || !_hasCounted)
            {
                _hasCounted = true;
                _counters.Add("Candidates", scan.Candidates);
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static long BudgetFor(long windowLength, Lazy<AhoCorasick>? guard)
    {
        if (guard is null)
        {
            return long.MaxValue;
        }

        int checksPerByte = guard.IsValueCreated ? ChecksPerByte : ChecksPerByteAtFirst;
        return ChecksAlwaysAllowed + (windowLength * checksPerByte);
    }
}
