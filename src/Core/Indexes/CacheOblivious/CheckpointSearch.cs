using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The search for long patterns of sections 5.1 and 5.2. With check-points β apart, a match of at least β letters
/// holds one within its first β. For each <i>split</i>, an offset of the pattern that could lie on it, the rest is
/// sought in TAIL and the beginning in HEAD. Each two answers with few enough errors are a rectangle of connecting
/// pairs. That is up to β + k searches of each tree, and a range search for each rectangle. The paper gives
/// only Hamming distance; with gaps there are k more splits, and a pattern needs k more letters.
/// </summary>
internal sealed class CheckpointSearch<TMeter>
    where TMeter : struct, IPageMeter
{
    private readonly Checkpoints _checkpoints;
    private readonly CopyNotes _notes;
    private readonly JoinIndex _joins;
    private readonly PatternSuffixes<TMeter> _pattern;
    private readonly IndexJob _job;
    private readonly TMeter _meter;
    private readonly PatternSuffixes<TMeter> _beginning;
    private readonly ErrataSearch<TMeter> _tail;
    private readonly ErrataSearch<TMeter> _head;
    private readonly List<(uint Number, uint HeadEntry)> _foundPairs = [];

    /// <summary>For each split, modulo the spacing.</summary>
    private readonly bool[] _isPossible;

    public CheckpointSearch(CacheObliviousParts parts, PatternSuffixes<TMeter> pattern, IndexJob job, TMeter meter)
    {
        Checkpoints checkpoints = parts.Checkpoints!;
        _checkpoints = checkpoints;
        _notes = parts.Notes;
        _joins = parts.Joins;
        _pattern = pattern;
        _job = job;
        _meter = meter;
        _beginning = new PatternSuffixes<TMeter>(checkpoints.Reversed, meter);
        _tail = new ErrataSearch<TMeter>(checkpoints.Tail, pattern, job, meter);
        _head = new ErrataSearch<TMeter>(checkpoints.Head, _beginning, job, meter);
        _isPossible = new bool[checkpoints.Spacing];
    }

    /// <summary>A shorter pattern may match between two check-points.</summary>
    public int ShortestPattern => _checkpoints.Spacing + Gaps;

    public long NodesVisited => _tail.NodesVisited + _head.NodesVisited;

    private int Gaps => _job.Kind == JobKind.Edit ? _job.MaxDistance : 0;

    public void Find(int variant, Occurrences<TMeter> found)
    {
        int longestHead = ShortestPattern - 1;
        _beginning.Load(_job.Variants[variant][..longestHead], reversed: true);
        FindPossibleSplits();
        for (int split = longestHead; split >= 0 && !found.Overflowed; split--)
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

            // The beginning is loaded backwards, so the letters before the split are a suffix of it.
            int headErrors = _tail.Found.Max(range => range.Spare);
            _head.Run(longestHead - split, headErrors);
            ConnectAnswers(split, headErrors, found);
        }
    }

    /// <summary>Reports the check-points that both trees found, with few enough errors in all.</summary>
    private void ConnectAnswers(int split, int headErrors, Occurrences<TMeter> found)
    {
        foreach (EntryRange tail in _tail.Found)
        {
            foreach (EntryRange head in _head.Found)
            {
                int spare = tail.Spare - (headErrors - head.Spare);
                if (spare < 0 || found.Overflowed)
                {
                    continue;
                }

                _job.Execution.Cancellation.ThrowIfCancellationRequested();
                (uint, uint) tailEntries = ((uint)tail.First, (uint)tail.End);
                (uint, uint) headEntries = ((uint)head.First, (uint)head.End);
                _foundPairs.Clear();
                _checkpoints.Pairs.Find(tailEntries, headEntries, _foundPairs, _meter);
                foreach ((uint pair, uint headEntry) in _foundPairs)
                {
                    if (!_notes.AreKept)
                    {
                        found.AddCandidate((long)_checkpoints.Pairs.ValueOf(pair, _meter) - split + _pattern.Length);
                        continue;
                    }

                    uint place = _meter.Read(_checkpoints.Head.Cells, headEntry + head.TrieCount);
                    long start = (long)_notes.PositionIn(place) - split;
                    long end = start + _pattern.Length;
                    AddStretches(
                        start - head.Shift, end + tail.Shift, spare, _notes.NoteIn(place), NoteOf(pair, tail), found);
                }
            }
        }
    }

    /// <summary>The note in TAIL. An original's is known, and its many pairs would make looking it up costly.</summary>
    private uint NoteOf(uint pair, EntryRange tail)
    {
        if (!tail.AreCopies)
        {
            return _notes.Original;
        }

        uint entry = _checkpoints.Pairs.XOf(pair, _meter);
        return _notes.NoteIn(_meter.Read(_checkpoints.Tail.Cells, entry + tail.TrieCount));
    }

    /// <summary>Moves a stretch's ends by each shift of a pair's two copies.</summary>
    private void AddStretches(long start, long end, int spare, uint headNote, uint tailNote, Occurrences<TMeter> found)
    {
        bool allowsGaps = Gaps > 0;
        for (int tailShift = -Gaps; tailShift <= Gaps; tailShift++)
        {
            for (int headShift = -Gaps; headShift <= Gaps; headShift++)
            {
                if (!_notes.Allows(tailNote, tailShift, allowsGaps) || !_notes.Allows(headNote, headShift, allowsGaps))
                {
                    continue;
                }

                // HEAD matches letters as long as it can, where a match may also begin by leaving them out.
                for (int dropped = 0; dropped <= Math.Min(spare, Gaps); dropped++)
                {
                    found.AddStretch(start - headShift + dropped, end + tailShift, spare - dropped);
                }
            }
        }
    }

    /// <summary>
    /// A match holds one of the pattern's k + 1 pieces unchanged. If those are rare, their positions tell which offsets
    /// can lie on a check-point, and most of the β searches are saved. Otherwise all are made, which bounds the cost in
    /// a repeat.
    /// </summary>
    private void FindPossibleSplits()
    {
        int spacing = _isPossible.Length;
        int pieceCount = _job.MaxDistance + 1;
        int pieceLength = _pattern.Length / pieceCount;
        Array.Clear(_isPossible);
        for (int number = 0; number < pieceCount; number++)
        {
            int start = number * pieceLength;
            PrefixRange longest = _pattern.LongestPrefixAt(start);
            if (longest.Length < pieceLength)
            {
                continue;
            }

            PrefixRange piece = _joins.OfPrefix(longest.FirstRank, pieceLength, _meter);
            if (piece.Count > spacing)
            {
                Array.Fill(_isPossible, true);
                return;
            }

            for (uint rank = piece.FirstRank; rank < piece.EndRank; rank++)
            {
                // The offset that lies on position 0, which is a check-point. It is mostly negative.
                long split = (long)start - _meter.Read(_joins.Ancestors.Text.Suffixes, rank);
                for (int shift = -Gaps; shift <= Gaps; shift++)
                {
                    long remainder = (split + shift) % spacing;
                    _isPossible[(remainder + spacing) % spacing] = true;
                }
            }
        }
    }
}
