using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>Screens each variant, and then takes the way that its layout and its letters allow.</summary>
internal sealed class CacheObliviousSearcher<TMeter> : IndexSearcher
    where TMeter : struct, IPageMeter
{
    private readonly CacheObliviousParts _parts;
    private readonly SortedText _text;
    private readonly IndexJob _job;
    private readonly TMeter _meter;
    private readonly ScreenedPattern<TMeter> _pattern;
    private readonly Backtracking<TMeter> _backtracking;
    private readonly ErrataSearch<TMeter>? _errata;
    private readonly CheckpointSearch<TMeter>? _checkpoints;
    private long _screenedOut;
    private long _backtracked;
    private long _candidates;
    private long _pagesTouched;

    public CacheObliviousSearcher(CacheObliviousParts parts, IndexJob job, TMeter meter)
    {
        _parts = parts;
        _text = parts.Dictionary.Text;
        _job = job;
        _meter = meter;
        _pattern = new ScreenedPattern<TMeter>(parts.Dictionary, parts.Joins, meter);
        _backtracking = new Backtracking<TMeter>(parts.Dictionary, parts.Joins, _pattern, job, meter);
        if (parts.Errata is not null)
        {
            _errata = new ErrataSearch<TMeter>(parts.Errata, _pattern, job, meter);
        }

        if (parts.Checkpoints is not null)
        {
            _checkpoints = new CheckpointSearch<TMeter>(parts.Checkpoints, parts.Joins, _pattern, job, meter);
        }
    }

    public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
    {
        for (int i = 0; i < variants.Length && !hits.Overflowed; i++)
        {
            _job.Execution.Cancellation.ThrowIfCancellationRequested();
            Search(variants[i], hits);
            _pagesTouched += _meter.TakeCount();
        }
    }

    public override void Report(SearchCounters counters)
    {
        counters.Add("ScreenedOut", _screenedOut);
        counters.Add("Backtracked", _backtracked);
        long visitedInTrees = (_errata?.NodesVisited ?? 0) + (_checkpoints?.NodesVisited ?? 0);
        counters.Add("NodesVisited", _backtracking.NodesVisited + visitedInTrees);
        counters.Add("Candidates", _candidates);
        if (TMeter.IsOn)
        {
            counters.Add(PageMeter.Counter, _pagesTouched);
        }
    }

    private void Search(int variant, IndexHits hits)
    {
        ReadOnlySpan<byte> letters = _job.Variants[variant];
        int firstPlain = _text.EndOfAmbiguity(letters);
        int ambiguous = _text.CountAmbiguous(letters);
        _pattern.Load(letters);
        if (!_pattern.Screen(_job.MaxDistance, ambiguous))
        {
            _screenedOut++;
        }
        else if (ambiguous == 0 && _job.Kind == JobKind.Exact)
        {
            AddExact(variant, _pattern.LongestPrefixAt(0), hits);
        }
        else if (ambiguous == 0 && _errata is not null)
        {
            SearchErrata(_errata, variant, hits);
        }
        else if (ambiguous == 0 && letters.Length >= _checkpoints!.ShortestPattern)
        {
            foreach (long end in _checkpoints.FindEnds(variant).TakeWhile(_ => !hits.Overflowed))
            {
                AddCandidate(variant, end, hits);
            }
        }
        else
        {
            Backtrack(variant, firstPlain, hits);
        }
    }

    private void SearchErrata(ErrataSearch<TMeter> errata, int variant, IndexHits hits)
    {
        errata.Run(0, _job.MaxDistance);
        foreach (EntryRange range in errata.Found)
        {
            for (long entry = range.First; entry < range.End && !hits.Overflowed; entry++)
            {
                uint rank = _meter.Read(_parts.Errata!.Cells, entry);
                uint position = _meter.Read(_text.Suffixes, rank);
                AddCandidate(variant, position + range.Length, hits);
            }
        }
    }

    private void Backtrack(int variant, int firstPlain, IndexHits hits)
    {
        _backtracked++;
        foreach (PrefixRange range in _backtracking.Find(variant, firstPlain))
        {
            for (long rank = range.FirstRank; rank < range.EndRank && !hits.Overflowed; rank++)
            {
                long position = _meter.Read(_text.Suffixes, rank);
                AddCandidate(variant, position + range.Length, hits);
            }
        }
    }

    private void AddExact(int variant, PrefixRange range, IndexHits hits)
    {
        if (hits.CountsOnly)
        {
            hits.AddCount(variant, range.Count);
            return;
        }

        _meter.Touch(_text.Suffixes, range.FirstRank, range.Count);
        hits.AddStarts(variant, _text.Suffixes.Span(range.FirstRank, (int)range.Count));
    }

    /// <summary>
    /// Takes the position after a possible match. The trees hold the copies for gaps too, and a rare suffix is only a
    /// candidate, so a Hamming match is checked: symbol by symbol, so that the meter counts only what is needed.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void AddCandidate(int variant, long end, IndexHits hits)
    {
        _job.Execution.Cancellation.ThrowIfCancellationRequested();
        _candidates++;
        ReadOnlySpan<byte> letters = _job.Variants[variant];
        if (_job.Kind == JobKind.Edit)
        {
            _meter.Touch(_text.Symbols, end - letters.Length, letters.Length);
            hits.AddEnds(variant, end - 1 - _job.MaxDistance, end - 1 + _job.MaxDistance);
        }
        else if (end >= letters.Length && end < _text.Length)
        {
            long start = end - letters.Length;
            int distance = 0;
            for (int i = 0; i < letters.Length && distance <= _job.MaxDistance; i++)
            {
                byte symbol = _meter.Read(_text.Symbols, start + i);
                distance += _text.Matches(letters[i], symbol) ? 0 : 1;
            }

            if (distance <= _job.MaxDistance)
            {
                hits.AddStart(variant, start, distance);
            }
        }
    }
}
