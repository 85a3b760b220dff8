using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Runs a structure's plan over batches of patterns on all threads, and gives the results in pattern order.
/// </summary>
internal sealed class StructureSearch(
    PatternSearch search, IndexText text, PatternSet patterns, IndexJob job, IndexPlan plan, SearchOutput output)
{
    private const int BatchesPerThread = 8;
    private const int MostHitsPerStep = 1 << 14;
    private const int EnoughLettersPerStep = 1 << 21;
    private const int MostMarksPerStep = 1 << 16;

    private readonly ConcurrentStack<Worker> _idle = [];
    private readonly IndexPlaces _places = new(text);
    private readonly HitPipeline _pipeline = search.CreatePipeline(patterns, HitOrder.ByPattern(patterns), output);

    /// <summary>The most hits to hold at once, unless a constraint needs all those of a pattern.</summary>
    public required int HitLimit { get; init; }

    private bool KeepsEveryHit => !_pipeline.HasConstraints && search.Query is not ApproximateQuery { Pam: not null };

    private bool CountsOnly => KeepsEveryHit && output.Tally is not null && job.Kind == JobKind.Exact && !text.IsLossy;

    /// <param name="accepted">The first variant of each pattern to search for.</param>
    public IEnumerable<object> Run(List<int> accepted)
    {
        if (search.IsSettled)
        {
            yield break;
        }

        int size = PatternsPerBatch(accepted.Count);
        var progress = new ProgressMeter(search.Reporter, "Searching the index");
        IEnumerable<IEnumerable<object>> steps = OrderedParallel.SelectMany(
            accepted.Chunk(size),
            batch => StepsOf(batch, progress.Part((double)batch.Length / accepted.Count)),
            job.Execution,
            hasSeveralItems: accepted.Count > size);
        try
        {
            foreach (IEnumerable<object> step in steps)
            {
                progress.Show();
                foreach (object result in step)
                {
                    yield return result;
                }

                if (search.IsSettled)
                {
                    yield break;
                }
            }
        }
        finally
        {
            foreach (Worker worker in _idle)
            {
                worker.Searcher.Report(search.Counters);
                worker.Dispose();
            }
        }
    }

    /// <summary>How many hits to shape at once, so that the copies of their letters stay small.</summary>
    [MethodImpl(Kernel.Hot)]
    private static int HitsInStep(ReadOnlySpan<Hit> hits)
    {
        int count = 0;
        long letters = 0;
        while (count < Math.Min(hits.Length, MostHitsPerStep) && letters < EnoughLettersPerStep)
        {
            // Hits that overlap share their copy.
            long newLetters = hits[count].Length;
            if (count > 0)
            {
                newLetters = Math.Min(newLetters, Math.Abs(hits[count].End - hits[count - 1].End));
            }

            letters += newLetters;
            count++;
        }

        return count;
    }

    private int PatternsPerBatch(int patternCount)
    {
        long batches = job.Execution.Threads * (plan.BatchSize == int.MaxValue ? 1L : BatchesPerThread);
        long evenShare = (patternCount + batches - 1) / batches;
        return (int)Math.Max(1, Math.Min(plan.BatchSize / patterns.VariantsPerPattern, evenShare));
    }

    /// <summary>Searches for a batch at once or, while that gives too many hits, for smaller parts of it.</summary>
    private IEnumerable<IEnumerable<object>> StepsOf(int[] batch, ProgressMeter progress)
    {
        var cursor = new IndexCursor(text, _places);
        using var hits = new HitBuffer();
        int from = 0;
        int stride = batch.Length;
        while (from < batch.Length)
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            stride = Math.Min(stride, batch.Length - from);
            ProgressMeter ofStride = progress.Part((double)stride / batch.Length);
            if (!TryFind(batch.AsSpan(from, stride), hits, ofStride, out EndMarks? marks))
            {
                stride /= 2;
                continue;
            }

            from += stride;
            if (marks is null && hits.Count < HitLimit / 4)
            {
                stride = (int)Math.Min(2L * stride, batch.Length);
            }

            using (marks)
            {
                IEnumerable<int> counts = marks is null ? [Accept(cursor, hits)] : VerifyInSteps(marks, hits);
                foreach (int ready in counts)
                {
                    // A step without hits still lets the caller show progress and stop.
                    int shaped = 0;
                    do
                    {
                        int count = HitsInStep(hits.Hits[shaped..ready]);
                        yield return _pipeline.Shape(cursor, hits.Hits.Slice(shaped, count));
                        shaped += count;
                    }
                    while (shaped < ready);
                }
            }
        }
    }

    /// <summary>Returns the number of hits that are matches.</summary>
    private int Accept(IndexCursor cursor, HitBuffer hits)
    {
        _pipeline.Accept(cursor, hits);
        return hits.Count;
    }

    /// <summary>
    /// Verifies one pattern's marks from left to right. Each step gives the number of hits at the buffer's front that
    /// are ready. The others wait, because a match that ends in the next step may start before them.
    /// </summary>
    private IEnumerable<int> VerifyInSteps(EndMarks marks, HitBuffer hits)
    {
        using CandidateChecker checker = NewChecker();
        using var ranges = new BoundedBuffer<EndRange>();
        int pamLength = (search.Query as ApproximateQuery)?.PamLength ?? 0;
        long longestMatch = (long)job.Variants.MaxLength + job.MaxDistance + pamLength;
        int stepLength = Math.Clamp(HitLimit / 4, EndMarks.PositionsPerWord, MostMarksPerStep);
        stepLength -= stepLength % EndMarks.PositionsPerWord;
        hits.Clear();
        for (long from = 0; from < text.Length; from += stepLength)
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            long to = Math.Min(from + stepLength, text.Length);
            ranges.Clear();
            marks.List(from, to, ranges);

            // Between the marks may lie occurrences that have been counted already.
            checker.VerifyEnds(ranges.Items, mayJoin: !CountsOnly, hits);
            int ready = hits.Count;
            if (output.Tally is null)
            {
                hits.Sort();
                while (to < text.Length && ready > 0 && hits.Hits[ready - 1].Start >= to - longestMatch)
                {
                    ready--;
                }
            }

            yield return ready;
            hits.Hits[ready..].CopyTo(hits.Hits);
            hits.Truncate(hits.Count - ready);
        }
    }

    /// <summary>False if there are too many hits for one batch. A lone pattern may give marks instead.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryFind(ReadOnlySpan<int> batch, HitBuffer hits, ProgressMeter progress, out EndMarks? marks)
    {
        marks = null;
        int strands = patterns.VariantsPerPattern;
        int[] variants = new int[batch.Length * strands];
        for (int i = 0; i < variants.Length; i++)
        {
            variants[i] = batch[i / strands] + (i % strands);
        }

        Worker worker = _idle.TryPop(out Worker? idle) ? idle : NewWorker();
        try
        {
            worker.Found.Clear(batch.Length > 1 ? HitLimit : int.MaxValue);
            if (batch.Length == 1 && !_pipeline.HasConstraints)
            {
                worker.Found.MarkBeyond(HitLimit, batch[0], strands);
            }

            worker.Searcher.Search(variants, worker.Found, progress);
            if (worker.Found.Overflowed)
            {
                return batch.Length > 1 ? false : throw IndexErrors.TooManyHits(patterns.PatternOf(batch[0]));
            }

            foreach ((int variant, long count) in worker.Found.Counts)
            {
                output.Tally!.Add(patterns.PatternNumberOf(variant), count);
            }

            marks = worker.Found.TakeMarks();

            // The worker goes on to another batch while these hits wait for their turn in the output.
            hits.SwapWith(worker.Checker.Check(worker.Found, plan.GivesEnds));
            return true;
        }
        finally
        {
            _idle.Push(worker);
        }
    }

    private Worker NewWorker()
    {
        var found = new IndexHits(text.Length, job.Variants)
        {
            CountsOnly = CountsOnly,
            OneIsEnough = KeepsEveryHit && output.NeedsOneHitOnly,
        };
        CandidateChecker checker = NewChecker();
        found.HoldsMatch = hits => checker.Check(hits, plan.GivesEnds).Count > 0;
        return new Worker(new PacedSearcher(plan), found, checker);
    }

    private CandidateChecker NewChecker() => new(search.Query, text, new IndexCursor(text, _places), patterns, job);

    private sealed record Worker(PacedSearcher Searcher, IndexHits Found, CandidateChecker Checker) : IDisposable
    {
        public void Dispose()
        {
            Searcher.Dispose();
            Found.Dispose();
            Checker.Dispose();
        }
    }
}
