using System.Diagnostics;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// Finds every occurrence of every keyword in bytes. Filters do the everyday work; a window on which one has to check
/// too much is scanned again by Aho-Corasick, so the time stays linear in the text and the matches.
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

    /// <summary><paramref name="keywords"/> holds at least one keyword, and no empty one.</summary>
    public KeywordSearch(KeywordSet keywords, KeywordMode mode, ExactAlgorithm algorithm, Execution execution, SearchCounters counters)
    {
        _keywords = keywords;
        _mode = mode;
        _counters = counters;
        foreach ((KeywordGroup group, IKeywordEngine engine) in EngineChoice.Choose(KeywordGroup.All(keywords, mode), algorithm, execution))
        {
            bool isGuarded = algorithm == ExactAlgorithm.Auto;
            _groups.Add((engine, isGuarded ? new Lazy<AhoCorasick>(() => new AhoCorasick(group, execution.Cancellation)) : null));
            counters.NoteEngine(engine.Name);
        }
    }

    /// <summary>
    /// Adds, in no order, a hit for each occurrence that starts in [<paramref name="from"/>, <paramref name="to"/>) and
    /// ends within <paramref name="length"/>. A hit's variant is its keyword's number. The text has
    /// <see cref="TextBlock.Padding"/>.
    /// </summary>
    public unsafe void Scan(byte[] text, int length, int from, int to, HitBuffer hits)
    {
        Debug.Assert(from >= 0 && to <= length && length <= text.Length - TextBlock.Padding);
        fixed (byte* textBytes = text, keywordBytes = _keywords.Bytes)
        {
            var scan = new KeywordScan { Text = textBytes, Length = length, From = from, To = to, KeywordBytes = keywordBytes, Mode = _mode, Hits = hits };
            foreach ((IKeywordEngine engine, Lazy<AhoCorasick>? guard) in _groups)
            {
                int hitsBefore = hits.Count;
                scan.Budget = guard is null
                    ? long.MaxValue
                    : ChecksAlwaysAllowed + ((long)(to - from) * (guard.IsValueCreated ? ChecksPerByte : ChecksPerByteAtFirst));
                engine.Scan(ref scan);
                if (scan.IsOverBudget && !hits.Overflowed)
                {
                    hits.Truncate(hitsBefore);
                    guard!.Value.Scan(ref scan);
                    _counters.NoteEngine(guard.Value.Name);
                }
            }

            _counters.Add("Candidates", scan.Candidates);
        }
    }
}
