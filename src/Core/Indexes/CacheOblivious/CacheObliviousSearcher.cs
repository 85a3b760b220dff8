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
    private readonly Occurrences<TMeter> _found;
    private long _screenedOut;
    private long _backtracked;
    private long _pagesTouched;

    public CacheObliviousSearcher(CacheObliviousIndex index, IndexJob job, TMeter meter)
    {
        CacheObliviousParts parts = index.Parts;
        _parts = parts;
        _text = parts.Dictionary.Text;
        _job = job;
        _meter = meter;
        _found = new Occurrences<TMeter>(_text, index.Text.Records, job, meter);
        _pattern = new ScreenedPattern<TMeter>(parts.Dictionary, parts.Joins, meter);
        _backtracking = new Backtracking<TMeter>(parts.Dictionary, parts.Joins, _pattern, job, meter);
        if (parts.Errata is not null)
        {
            _errata = new ErrataSearch<TMeter>(parts.Errata, _pattern, job, meter);
        }

        if (parts.Checkpoints is not null)
        {
            _checkpoints = new CheckpointSearch<TMeter>(parts, _pattern, job, meter);
        }
    }

    public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
    {
        for (int i = 0; i < variants.Length && !hits.Overflowed; i++)
        {
            _job.Execution.Cancellation.ThrowIfCancellationRequested();
            _found.Begin(variants[i], hits);
            Search(variants[i]);
            _found.Finish();
            _pagesTouched += _meter.TakeCount();
        }
    }

    public override void Report(SearchCounters counters)
    {
        counters.Add("ScreenedOut", _screenedOut);
        counters.Add("Backtracked", _backtracked);
        long visitedInTrees = (_errata?.NodesVisited ?? 0) + (_checkpoints?.NodesVisited ?? 0);
        counters.Add("NodesVisited", _backtracking.NodesVisited + visitedInTrees);
        counters.Add("Candidates", _found.Candidates);
        if (TMeter.IsOn)
        {
            counters.Add(PageMeter.Counter, _pagesTouched);
        }
    }

    private void Search(int variant)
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
            _found.AddExact(_pattern.LongestPrefixAt(0));
        }
        else if (ambiguous == 0 && _errata is not null)
        {
            SearchErrata(_errata);
        }
        else if (ambiguous == 0 && letters.Length >= _checkpoints!.ShortestPattern)
        {
            _checkpoints.Find(variant, _found);
        }
        else
        {
            Backtrack(variant, firstPlain);
        }
    }

    /// <summary>
    /// The places of neighbouring entries are neighbours too, so occ of them take O(1 + occ/B) pages.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void SearchErrata(ErrataSearch<TMeter> errata)
    {
        ReadOnlyArray<uint> cells = _parts.Errata!.Cells;
        errata.Run(0, _job.MaxDistance);
        foreach (EntryRange range in errata.Found)
        {
            for (long entry = range.First; entry < range.End && !_found.Overflowed; entry++)
            {
                if (_parts.Notes.AreKept)
                {
                    AddStretches(range, place: _meter.Read(cells, entry + range.TrieCount));
                }
                else
                {
                    uint rank = _meter.Read(cells, entry);
                    _found.AddCandidate(_meter.Read(_text.Suffixes, rank) + range.Length);
                }
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddStretches(EntryRange range, uint place)
    {
        CopyNotes notes = _parts.Notes;
        long end = notes.PositionIn(place) + range.Length;
        int gaps = _job.Kind == JobKind.Edit ? _job.MaxDistance : 0;
        for (int shift = -gaps; shift <= gaps; shift++)
        {
            if (notes.Allows(notes.NoteIn(place), shift, allowsGaps: gaps > 0))
            {
                _found.AddStretch(end - (_pattern.Length + range.Shift + shift), end, range.Spare);
            }
        }
    }

    private void Backtrack(int variant, int firstPlain)
    {
        _backtracked++;
        foreach ((PrefixRange range, int? spare) in _backtracking.Find(variant, firstPlain))
        {
            for (long rank = range.FirstRank; rank < range.EndRank && !_found.Overflowed; rank++)
            {
                long position = _meter.Read(_text.Suffixes, rank);
                if (spare is null)
                {
                    _found.AddCandidate(position + range.Length);
                }
                else
                {
                    _found.AddStretch(position, position + range.Length, spare.Value);
                }
            }
        }
    }
}
