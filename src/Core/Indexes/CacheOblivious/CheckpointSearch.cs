using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// A match of at least β letters holds a check-point within its first β. For each place of the pattern that could lie there, the rest
/// is sought in TAIL and the beginning in HEAD, and each two answers with few enough errors are a rectangle of points.
/// </summary>
internal sealed class CheckpointSearch<TMeter>
    where TMeter : struct, IBlockMeter
{
    private readonly Checkpoints _checkpoints;
    private readonly SuffixLoci _loci;
    private readonly PatternLoci<TMeter> _pattern;
    private readonly IndexJob _job;
    private readonly TMeter _meter;
    private readonly PatternLoci<TMeter> _beginning;
    private readonly ErrataSearch<TMeter> _tail;
    private readonly ErrataSearch<TMeter> _head;
    private readonly List<uint> _found = [];
    private readonly bool[] _isPossible;

    public CheckpointSearch(Checkpoints checkpoints, SuffixLoci loci, PatternLoci<TMeter> pattern, IndexJob job, TMeter meter)
    {
        (_checkpoints, _job, _meter, _beginning) = (checkpoints, job, meter, new(checkpoints.Reversed, meter));
        (_loci, _pattern, _isPossible) = (loci, pattern, new bool[checkpoints.Spacing]);
        (_tail, _head) = (new(checkpoints.Tail, pattern, job, meter), new(checkpoints.Head, _beginning, job, meter));
    }

    /// <summary>A shorter pattern may match between two check-points.</summary>
    public int ShortestPattern => _checkpoints.Spacing + Gaps;

    public long NodesVisited => _tail.NodesVisited + _head.NodesVisited;

    private int Gaps => _job.Kind == JobKind.Edit ? _job.MaxDistance : 0;

    /// <summary>Gives where the pattern would end if it had no gaps.</summary>
    public IEnumerable<long> FindEnds(int variant)
    {
        int longestHead = ShortestPattern - 1, length = _job.Variants.LengthOf(variant);
        _beginning.Load(_job.Variants[variant][..longestHead], reversed: true);
        FindPossibleSplits();
        for (int split = longestHead; split >= 0; split--)
        {
            if (!_isPossible[split % _isPossible.Length])
            {
                continue;
            }

            _tail.Run(split, _job.MaxDistance);
            if (_tail.Found.Count == 0)
            {
                continue;
            }

            int spare = _tail.Found.Max(range => range.Spare);
            _head.Run(longestHead - split, spare);
            _found.Clear();
            foreach (EntryRange tail in _tail.Found)
            {
                foreach (EntryRange head in _head.Found.Where(head => spare - head.Spare <= tail.Spare))
                {
                    _job.Execution.Cancellation.ThrowIfCancellationRequested();
                    _checkpoints.Pairs.Find(((uint)tail.First, (uint)tail.End), ((uint)head.First, (uint)head.End), _found, _meter);
                }
            }

            foreach (uint checkpoint in _found)
            {
                yield return (long)checkpoint - split + length;
            }
        }
    }

    /// <summary>
    /// A match holds one of the pattern's k + 1 parts unchanged. If those are rare, their positions tell which places of the pattern can
    /// lie on a check-point, and most of the β searches are saved. Otherwise all are made, which bounds the cost in a repeat.
    /// </summary>
    private void FindPossibleSplits()
    {
        int spacing = _isPossible.Length, parts = _job.MaxDistance + 1, length = _pattern.Length / parts;
        Array.Clear(_isPossible);
        for (int start = 0, part = 0; part < parts; part++, start += length)
        {
            Locus longest = _pattern.Of(start), locus = longest.Length < length ? default : _loci.OfPrefix(longest.First, length, _meter);
            if (locus.End - locus.First > spacing)
            {
                Array.Fill(_isPossible, true);
                return;
            }

            for (uint rank = locus.First; rank < locus.End; rank++)
            {
                long split = (long)start - _meter.Read(_loci.Ancestors.Text.Suffixes, rank);
                for (int shift = -Gaps; shift <= Gaps; shift++)
                {
                    _isPossible[(((split + shift) % spacing) + spacing) % spacing] = true;
                }
            }
        }
    }
}
