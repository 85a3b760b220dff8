using System.Runtime.CompilerServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>Screens each variant, and then takes the way that its layout and its letters allow.</summary>
internal sealed class CacheObliviousSearcher<TMeter> : IndexSearcher
    where TMeter : struct, IBlockMeter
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
    private long _blocks;

    public CacheObliviousSearcher(CacheObliviousParts parts, IndexJob job, TMeter meter)
    {
        (_parts, _text, _job, _meter, _pattern) = (parts, parts.Dictionary.Text, job, meter, new(parts.Dictionary, parts.Loci, meter));
        _backtracking = new(parts.Dictionary, parts.Loci, _pattern, job, meter);
        _errata = parts.Errata is null ? null : new(parts.Errata, _pattern, job, meter);
        _checkpoints = parts.Checkpoints is null ? null : new(parts.Checkpoints, parts.Loci, _pattern, job, meter);
    }

    public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
    {
        for (int i = 0; i < variants.Length && !hits.Overflowed; i++)
        {
            _job.Execution.Cancellation.ThrowIfCancellationRequested();
            Search(variants[i], hits);
            _blocks += _meter.TakeCount();
        }
    }

    public override void Report(SearchCounters counters)
    {
        counters.Add("ScreenedOut", _screenedOut);
        counters.Add("Backtracked", _backtracked);
        counters.Add("NodesVisited", _backtracking.NodesVisited + (_errata?.NodesVisited ?? 0) + (_checkpoints?.NodesVisited ?? 0));
        counters.Add("Candidates", _candidates);
        if (TMeter.IsOn)
        {
            counters.Add(BlockMeter.Counter, _blocks);
        }
    }

    private void Search(int variant, IndexHits hits)
    {
        ReadOnlySpan<byte> letters = _job.Variants[variant];
        int ambiguous = _text.IsDna ? letters.Length - letters.CountAny<byte>(1, 2, 4, 8) : 0;
        _pattern.Load(letters);
        if (!_pattern.Screen(_job.MaxDistance, ambiguous))
        {
            _screenedOut++;
        }
        else if (_job.Kind == JobKind.Exact && ambiguous == 0)
        {
            AddExact(variant, _pattern.Of(0), hits);
        }
        else if (ambiguous == 0 && _errata is not null)
        {
            _errata.Run(0, _job.MaxDistance);
            foreach (EntryRange range in _errata.Found)
            {
                for (long entry = range.First; entry < range.End && !hits.Overflowed; entry++)
                {
                    Add(variant, _meter.Read(_text.Suffixes, _meter.Read(_parts.Errata!.Cells, entry)) + range.Length, hits);
                }
            }
        }
        else if (ambiguous == 0 && letters.Length >= _checkpoints!.ShortestPattern)
        {
            foreach (long end in _checkpoints.FindEnds(variant).TakeWhile(_ => !hits.Overflowed))
            {
                Add(variant, end, hits);
            }
        }
        else
        {
            _backtracked++;
            foreach (Locus locus in _backtracking.Find(variant, ambiguous == 0 ? 0 : letters.LastIndexOfAnyExcept<byte>([1, 2, 4, 8]) + 1))
            {
                for (long rank = locus.First; rank < locus.End && !hits.Overflowed; rank++)
                {
                    Add(variant, (long)_meter.Read(_text.Suffixes, rank) + locus.Length, hits);
                }
            }
        }
    }

    private void AddExact(int variant, Locus locus, IndexHits hits)
    {
        if (hits.CountsOnly)
        {
            hits.AddCount(variant, locus.End - locus.First);
            return;
        }

        _meter.Touch(_text.Suffixes, locus.First, locus.End - locus.First);
        hits.AddStarts(variant, _text.Suffixes.Span(locus.First, (int)(locus.End - locus.First)));
    }

    /// <summary>The trees hold the copies for gaps too, and a rare suffix is only a candidate, so a Hamming match is checked.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Add(int variant, long end, IndexHits hits)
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
            int distance = 0;
            for (int i = 0; i < letters.Length && distance <= _job.MaxDistance; i++)
            {
                distance += _text.Matches(letters[i], _meter.Read(_text.Symbols, end - letters.Length + i)) ? 0 : 1;
            }

            if (distance <= _job.MaxDistance)
            {
                hits.AddStart(variant, end - letters.Length, distance);
            }
        }
    }
}
