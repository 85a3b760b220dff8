using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Scaled;

/// <summary>
/// Scaling changes the lengths of runs and not their letters. So the exact engine finds all patterns' run letters among
/// the text's in one pass, and only those places are measured, in O(n √m) at worst for a pattern. The paper has no
/// scan.
/// </summary>
internal sealed class ScaledScanner : IScanner
{
    private readonly ScaledQuery _query;
    private readonly LetterRules _rules;
    private readonly VectorWidth _width;
    private readonly RunPattern[] _patterns;
    private readonly KeywordSearch _search;
    private readonly ConcurrentStack<(RunWindow, RunProgress[])> _idle = [];
    private readonly int _mostRuns;

    public ScaledScanner(ScaledQuery query, PatternSet patterns, Execution execution, SearchCounters counters)
    {
        _query = query;
        _rules = patterns.Rules;
        _width = execution.Width;
        _patterns = new RunPattern[patterns.VariantCount];
        var keywords = new KeywordSet();
        for (int variant = 0; variant < _patterns.Length; variant++)
        {
            _patterns[variant] = ScaledQuery.RunsOf(patterns, variant);
            keywords.Add(Array.ConvertAll(_patterns[variant].Symbols.ToArray(), CodeOf));
        }

        _mostRuns = keywords.MaxLength;
        counters.NoteEngine("Runs");
        _search = new KeywordSearch(keywords, ExactScanner.ModeFor(_rules), ExactAlgorithm.Auto, execution, counters);
    }

    [MethodImpl(Kernel.Hot)]
    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        if (!_idle.TryPop(out (RunWindow, RunProgress[]) scratch))
        {
            scratch = (new RunWindow(_rules, _width), new RunProgress[_patterns.Length]);
        }

        (RunWindow window, RunProgress[] progress) = scratch;
        window.Read(block, from, to, _mostRuns - 1);
        using var places = new HitBuffer(hits.Limit == int.MaxValue ? hits.Limit : 4 * hits.Limit);
        _search.Scan(window.Codes, 0, window.Count, places);
        if (places.Overflowed)
        {
            hits.Overflowed = true;
            places.Clear();
        }

        places.Sort();
        foreach (Hit place in places.Hits)
        {
            RunPattern pattern = _patterns[place.Variant];
            int firstRun = (int)place.Start;
            if (pattern.FitInner(window.Runs, firstRun, _query.Rounding, ref progress[place.Variant]) is { } inner
                && RunMatch.Of(pattern, inner, window.Runs, firstRun) is { } match)
            {
                AddStarts(match, place.Variant, window, from, to, hits);
            }
        }

        foreach (Hit place in places.Hits)
        {
            progress[place.Variant] = default;
        }

        _idle.Push(scratch);
    }

    /// <summary>An ambiguity code is sought as the lowest of its bases, and fails when the runs are measured.</summary>
    private byte CodeOf(int symbol) => _rules.IsDna ? (byte)(symbol & -symbol) : RunWindow.CodeOf(symbol);

    [MethodImpl(Kernel.Hot)]
    private void AddStarts(in RunMatch match, int variant, RunWindow window, int from, int to, HitBuffer hits)
    {
        long last = match.LastStart;
        long first = _query.AllPositions ? match.FirstStart : last;

        // A long run reaches over many windows, and each takes only its own starts.
        first = Bisection.First(first, last + 1, new IsAtOrAfter(window, from));
        for (long start = first; start <= last && window.OffsetOf(start) < to && !hits.Overflowed; start++)
        {
            int offset = window.OffsetOf(start);
            int length = window.OffsetOf(match.EndFor(start)) - offset;
            hits.Add(new Hit(offset, length, variant) { OuterRuns = match.OuterRunsFor(start) });
        }
    }

    private readonly struct IsAtOrAfter(RunWindow window, int offset) : IBisectionTest
    {
        public bool Holds(long index) => window.OffsetOf(index) >= offset;
    }
}
