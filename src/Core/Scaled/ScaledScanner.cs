using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Scaled;

/// <summary>
/// Scaling changes the lengths of runs and not their letters. So the exact engine finds all patterns' run letters among the text's
/// in one pass, and only those places are measured.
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
        (_query, _rules, _width) = (query, patterns.Rules, execution.Width);
        _patterns = [.. Enumerable.Range(0, patterns.VariantCount).Select(variant => ScaledQuery.RunsOf(patterns, variant))];
        var keywords = new KeywordSet();

        // An ambiguity code is sought as one of its bases, and fails when the runs are measured.
        Converter<int, byte> codeOf = _rules.IsDna ? symbol => (byte)(symbol & -symbol) : RunWindow.CodeOf;
        Array.ForEach(_patterns, pattern => keywords.Add(Array.ConvertAll(pattern.Symbols.ToArray(), codeOf)));
        _mostRuns = keywords.MaxLength;
        counters.NoteEngine("Runs");
        _search = new KeywordSearch(keywords, ExactScanner.ModeFor(_rules), ExactAlgorithm.Auto, execution, counters);
    }

    [MethodImpl(Kernel.Hot)]
    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        (RunWindow window, RunProgress[] progress) = _idle.TryPop(out (RunWindow, RunProgress[]) idle) ? idle : (new(_rules, _width), new RunProgress[_patterns.Length]);
        window.Read(block, from, to, _mostRuns - 1);
        using var places = new HitBuffer(hits.Limit == int.MaxValue ? hits.Limit : 4 * hits.Limit);
        _search.Scan(window.Codes, 0, window.Count, places);
        hits.Overflowed |= places.Overflowed;
        places.Sort();
        foreach (Hit place in hits.Overflowed ? [] : places.Hits)
        {
            RunPattern pattern = _patterns[place.Variant];
            if (pattern.FitInner(window.Runs, (int)place.Start, _query.Rounding, ref progress[place.Variant]) is { } inner
                && RunMatch.Of(pattern, inner, window.Runs, (int)place.Start) is { } match)
            {
                AddStarts(match, place.Variant, window, from, to, hits);
            }
        }

        foreach (Hit place in places.Hits)
        {
            progress[place.Variant] = default;
        }

        _idle.Push((window, progress));
    }

    [MethodImpl(Kernel.Hot)]
    private void AddStarts(in RunMatch match, int variant, RunWindow window, int from, int to, HitBuffer hits)
    {
        long last = match.LastStart, start = _query.AllPositions ? match.FirstStart : last;

        // A long run reaches over many windows, and each takes only its own starts.
        for (long high = last + 1; start < high;)
        {
            long middle = (start + high) / 2;
            (start, high) = window.OffsetOf(middle) < from ? (middle + 1, high) : (start, middle);
        }

        for (; start <= last && window.OffsetOf(start) < to && !hits.Overflowed; start++)
        {
            hits.Add(new Hit(window.OffsetOf(start), window.OffsetOf(match.EndFor(start)) - window.OffsetOf(start), variant) { OuterRuns = match.OuterRunsFor(start) });
        }
    }
}
