using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>Filters propose ends, neighbouring proposals are joined, and the <see cref="Verifier"/> decides.</summary>
internal sealed class ApproximateScanner : IScanner
{
    private readonly ApproximateQuery _query;
    private readonly PatternSet _patterns;
    private readonly SearchCounters _counters;
    private readonly FilterJob _job;
    private readonly List<(FilterKind Kind, IEndFilter Filter)> _filters;
    private readonly ConcurrentStack<Worker> _idle = [];
    private readonly int _longestMatch;
    private Worker? _cutChecker;

    public ApproximateScanner(ApproximateQuery query, PatternSet patterns, Execution execution, SearchCounters counters)
    {
        (_query, _patterns, _counters) = (query, patterns, counters);
        _job = new FilterJob(CodedWindow.Encode(patterns), ExactScanner.ModeFor(patterns.Rules), query.MaxDistance, query.MaxGaps, execution);
        _longestMatch = _job.Variants.MaxLength + query.MaxGaps;
        _filters = FilterChoice.Choose(_job, query.ForcedFilter);
        _filters.ForEach(filter => counters.NoteEngine(filter.Kind.ToString()));
    }

    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        Worker worker = _idle.TryPop(out Worker? idle) ? idle : new Worker(this, _query);
        int first = hits.Count;
        worker.Scan(block, from, to, _longestMatch, hits);
        _idle.Push(worker);
        KeepStarts(hits, first, from, to);
    }

    /// <summary>Not if a variant has one distance at all of the last ends: whether that stretch ends in a locus depends on how it began.</summary>
    public bool IsEnoughContext(TextBlock block, int from, int to)
    {
        if (_query.MaxGaps == 0 || _query.Report == MatchReport.Every)
        {
            return true;
        }

        int firstEnd = TextBlock.StartOfLast(block.Bytes[..to], ApproximateQuery.EndsBeforePiece - 1);
        using var hits = new HitBuffer(_query.ProposalLimit);
        _cutChecker ??= new Worker(this, new ApproximateQuery { Patterns = _query.Patterns, MaxDistance = _query.MaxDistance, Report = MatchReport.Every });
        _cutChecker.Scan(block, from, to, reach: 0, hits);
        return !hits.Overflowed && (hits.Count == 0 || hits.Hits.ToArray()
            .Where(hit => hit.End >= firstEnd && hit.Distance > 0)
            .CountBy(hit => (hit.Variant, hit.Distance))
            .All(stretch => stretch.Value < ApproximateQuery.EndsBeforePiece));
    }

    [MethodImpl(Kernel.Hot)]
    private static void KeepStarts(HitBuffer hits, int kept, int from, int to)
    {
        Span<Hit> all = hits.Hits;
        foreach (Hit hit in all[kept..])
        {
            all[kept] = hit;
            kept += hit.Start >= from && hit.Start < to ? 1 : 0;
        }

        hits.Truncate(kept);
    }

    private sealed class Worker(ApproximateScanner scanner, ApproximateQuery query)
    {
        private readonly Verifier _verifier = new(query, scanner._patterns, scanner._job.Execution.Cancellation);
        private readonly CodedWindow _window = new(scanner._patterns.Rules);

        // For each variant, the proposed ends that wait for more to join them. No end is 0, so that stands for none.
        private readonly (int First, int Last)[] _open = new (int, int)[scanner._patterns.VariantCount];
        private readonly List<int> _opened = [];

        /// <summary>Takes the window's ends in steps, which shrink while they give too many proposals.</summary>
        public void Scan(TextBlock block, int from, int to, int reach, HitBuffer hits)
        {
            _window.Read(block, from, to, reach);
            using var proposals = new HitBuffer();
            long candidates = 0;
            for (int done = _window.Start, stride = _window.End - done; done < _window.End && !hits.Overflowed;)
            {
                int last = (int)Math.Min(_window.End, (long)done + stride);
                proposals.Clear();
                proposals.Limit = stride > Math.Min(scanner._longestMatch, 64) ? scanner._query.ProposalLimit : int.MaxValue;
                var scan = new FilterScan(_window.Codes, Math.Max(_window.Start, done + 1 - scanner._longestMatch), last, proposals);
                foreach ((_, IEndFilter filter) in scanner._filters)
                {
                    filter.Find(scan);
                }

                if (proposals.Overflowed)
                {
                    stride = Math.Max(1, stride / 8);
                    continue;
                }

                candidates += proposals.Count;
                Verify(block, proposals, done + 1, hits);
                stride = proposals.Count < proposals.Limit / 4 ? (int)Math.Min(2L * stride, _window.End) : stride;
                done = last;
            }

            scanner._counters.Add("Candidates", candidates);
        }

        /// <summary>Verifying a gap between two proposals costs less than reading the pattern's length again.</summary>
        [MethodImpl(Kernel.Hot)]
        private void Verify(TextBlock block, HitBuffer proposals, int leastEnd, HitBuffer hits)
        {
            proposals.Sort();
            foreach (Hit proposal in proposals.Hits)
            {
                ref (int First, int Last) open = ref _open[proposal.Variant];
                if (proposal.End < leastEnd)
                {
                    continue;
                }

                int joinedGap = scanner._job.MaxGaps == 0 ? 1 : scanner._job.Variants.LengthOf(proposal.Variant) / 2;
                if (open.Last == 0)
                {
                    _opened.Add(proposal.Variant);
                }
                else if (proposal.Start - open.Last > joinedGap)
                {
                    Close(block, proposal.Variant, hits);
                }

                open = open.Last == 0 ? (Math.Max((int)proposal.Start, leastEnd), (int)proposal.End) : (open.First, Math.Max(open.Last, (int)proposal.End));
            }

            foreach (int variant in _opened)
            {
                Close(block, variant, hits);
            }

            _opened.Clear();
        }

        [MethodImpl(Kernel.Inline)]
        private void Close(TextBlock block, int variant, HitBuffer hits)
        {
            _verifier.Verify(variant, block.Bytes, _window.OffsetOf(_open[variant].First), _window.OffsetOf(_open[variant].Last), hits);
            _open[variant] = default;
        }
    }
}
