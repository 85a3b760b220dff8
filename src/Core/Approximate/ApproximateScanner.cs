using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>Filters propose ends, close proposals are joined, and the <see cref="Verifier"/> decides.</summary>
internal sealed class ApproximateScanner : IScanner
{
    /// <summary>A step of about this time lets progress be shown within one slow window.</summary>
    private const double NanosecondsPerStep = 50e6;

    /// <summary>Each step reads one match's length again, so it should be many times as long.</summary>
    private const int LeastMatchLengthsPerStep = 32;

    private readonly ApproximateQuery _query;
    private readonly PatternSet _patterns;
    private readonly SearchCounters _counters;
    private readonly FilterJob _job;
    private readonly List<(FilterKind Kind, IEndFilter Filter)> _filters;
    private readonly ConcurrentStack<Worker> _idle = [];
    private readonly ConcurrentStack<Worker> _idleContextCheckers = [];
    private readonly int _longestMatch;
    private readonly int _longestStep;

    public ApproximateScanner(ApproximateQuery query, PatternSet patterns, Execution execution, SearchCounters counters)
    {
        _query = query;
        _patterns = patterns;
        _counters = counters;
        KeywordMode mode = ExactScanner.ModeFor(patterns.Rules);
        _job = new FilterJob(CodedWindow.Encode(patterns), mode, query.MaxDistance, query.MaxGaps, execution)
        {
            Pins = Pins.Of(query, patterns),
        };
        _longestMatch = _job.Variants.MaxLength + query.MaxGaps + query.PamLength;
        _filters = FilterChoice.Choose(_job, query.ForcedFilter, out double cost);
        double step = Math.Max(NanosecondsPerStep / cost, LeastMatchLengthsPerStep * (_longestMatch + 1.0));
        _longestStep = int.CreateSaturating(step);
        foreach ((FilterKind kind, _) in _filters)
        {
            counters.NoteEngine(kind.ToString());
        }
    }

    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        Worker worker = _idle.TryPop(out Worker? idle) ? idle : new Worker(this, _query);
        int hitsBefore = hits.Count;
        worker.Scan(block, from, to, _longestMatch, hits);
        _idle.Push(worker);
        KeepStartsInWindow(hits, hitsBefore, from, to);
    }

    /// <summary>
    /// False if a variant has one distance at all of the last ends. Whether such a plateau ends in a locus depends on
    /// how it began, which may be further back.
    /// </summary>
    public bool IsEnoughContext(TextBlock block, int from, int to)
    {
        if (!_query.WantsLoci)
        {
            return true;
        }

        Worker checker = _idleContextCheckers.TryPop(out Worker? idle) ? idle : new Worker(this, new ApproximateQuery
        {
            Patterns = _query.Patterns,
            MaxDistance = _query.MaxDistance,
            Report = MatchReport.Every,
        });
        using var hits = new HitBuffer(_query.ProposalLimit);
        checker.Scan(block, from, to, reach: 0, hits);
        _idleContextCheckers.Push(checker);
        if (hits.Overflowed)
        {
            return false;
        }

        if (hits.Count == 0)
        {
            return true;
        }

        const int Ends = ApproximateQuery.EndsBeforeSection;
        int firstEnd = TextBlock.StartOfLast(block.Bytes[..to], Ends - 1);
        return hits.Hits.ToArray()
            .Where(hit => hit.End >= firstEnd && hit.Distance > 0)
            .CountBy(hit => (hit.Variant, hit.Distance))
            .All(plateau => plateau.Value < Ends);
    }

    /// <summary>Hits are found by their ends, so some start in a neighbouring window, which reports them.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void KeepStartsInWindow(HitBuffer hits, int firstNew, int from, int to)
    {
        Span<Hit> all = hits.Hits;
        int kept = firstNew;
        foreach (Hit hit in all[firstNew..])
        {
            if (hit.Start >= from && hit.Start < to)
            {
                all[kept] = hit;
                kept++;
            }
        }

        hits.Truncate(kept);
    }

    /// <summary>The buffers of one scanning thread.</summary>
    private sealed class Worker(ApproximateScanner scanner, ApproximateQuery query)
    {
        /// <summary>A step need not shrink below this many ends, or below the longest match.</summary>
        private const int ShortStep = 64;

        private readonly Verifier _verifier = new(query, scanner._patterns, scanner._job.Execution.Cancellation);
        private readonly CodedWindow _window = new(scanner._patterns.Rules);

        /// <summary>Takes the window's ends in steps, which shrink while they give too many proposals.</summary>
        public void Scan(TextBlock block, int from, int to, int reach, HitBuffer hits)
        {
            _window.Read(block, from, to, reach);
            PaddedSpan codes = _window.Codes;
            using var proposals = new BoundedBuffer<EndRange>(int.MaxValue);
            long candidates = 0;
            int lastDone = _window.Start;
            int length = _window.End - _window.Start;
            int step = Math.Min(length, scanner._longestStep);
            while (lastDone < _window.End && !hits.Overflowed)
            {
                int firstEnd = lastDone + 1;
                int lastEnd = (int)Math.Min(_window.End, (long)lastDone + step);
                bool canShrink = step > Math.Min(scanner._longestMatch, ShortStep);
                proposals.Clear();
                proposals.Limit = canShrink ? scanner._query.ProposalLimit : int.MaxValue;

                int firstStart = Math.Max(_window.Start, firstEnd - scanner._longestMatch);
                var scan = new FilterScan(codes.Prefix(lastEnd), firstStart, proposals);
                foreach ((_, IEndFilter filter) in scanner._filters)
                {
                    filter.Find(scan);
                }

                if (proposals.Overflowed)
                {
                    step = Math.Max(1, step / 8);
                    continue;
                }

                candidates += proposals.Count;
                JoinAndVerify(block, proposals.Items, firstEnd, hits);
                if (lastEnd < _window.End)
                {
                    hits.Progress.Add(lastEnd - lastDone, length);
                }

                lastDone = lastEnd;
                if (proposals.Count < proposals.Limit / 4)
                {
                    step = (int)Math.Min(2L * step, Math.Min(_window.End, scanner._longestStep));
                }
            }

            scanner._counters.Add("Candidates", candidates);
        }

        /// <summary>Ends before <paramref name="firstEnd"/> belong to an earlier step, and are left out.</summary>
        [MethodImpl(Kernel.Hot)]
        private void JoinAndVerify(TextBlock block, Span<EndRange> proposals, int firstEnd, HitBuffer hits)
        {
            KeySorter.Sort(proposals, default(EndRange.ByVariant));
            int next = 0;
            while (next < proposals.Length)
            {
                EndRange opening = proposals[next];
                next++;
                if (opening.Last < firstEnd)
                {
                    continue;
                }

                // Verifying a short stretch between two proposals costs less than reading the pattern's length again.
                int variant = opening.Variant;
                int joinedDistance = scanner._job.MaxGaps == 0 ? 1 : scanner._job.Variants.LengthOf(variant) / 2;
                int first = Math.Max((int)opening.First, firstEnd);
                int last = (int)opening.Last;
                while (next < proposals.Length
                    && proposals[next].Variant == variant
                    && proposals[next].First - last <= joinedDistance)
                {
                    last = Math.Max(last, (int)proposals[next].Last);
                    next++;
                }

                _verifier.Verify(variant, block.Bytes, _window.OffsetOf(first), _window.OffsetOf(last), hits);
            }
        }
    }
}
