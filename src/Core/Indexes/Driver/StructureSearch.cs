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

    private readonly ConcurrentStack<Worker> _idle = [];
    private readonly IndexPlaces _places = new(text);
    private readonly HitPipeline _pipeline = search.CreatePipeline(patterns, HitOrder.ByPattern(patterns), output);
    private int _patternsDone;

    /// <summary>The most hits to hold for a batch of several patterns.</summary>
    public required int HitLimit { get; init; }

    /// <param name="accepted">The first variant of each pattern to search for.</param>
    public IEnumerable<object> Run(List<int> accepted)
    {
        if (search.IsSettled)
        {
            yield break;
        }

        int size = PatternsPerBatch(accepted.Count);
        IEnumerable<IEnumerable<object>> steps = OrderedParallel.SelectMany(
            accepted.Chunk(size), StepsOf, job.Execution, hasSeveralItems: accepted.Count > size);
        try
        {
            foreach (IEnumerable<object> step in steps)
            {
                search.Reporter.Progress("Searching the index", (double)_patternsDone / accepted.Count);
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
    private IEnumerable<IEnumerable<object>> StepsOf(int[] batch)
    {
        var cursor = new IndexCursor(text, _places);
        using var hits = new HitBuffer();
        int from = 0;
        int stride = batch.Length;
        while (from < batch.Length)
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            stride = Math.Min(stride, batch.Length - from);
            if (!TryFind(batch.AsSpan(from, stride), hits))
            {
                stride /= 2;
                continue;
            }

            Interlocked.Add(ref _patternsDone, stride);
            from += stride;
            if (hits.Count < HitLimit / 4)
            {
                stride = (int)Math.Min(2L * stride, batch.Length);
            }

            _pipeline.Accept(cursor, hits);

            // A step without hits still lets the caller show progress and stop.
            int shaped = 0;
            do
            {
                int count = HitsInStep(hits.Hits[shaped..]);
                yield return _pipeline.Shape(cursor, hits.Hits.Slice(shaped, count));
                shaped += count;
            }
            while (shaped < hits.Count);
        }
    }

    /// <summary>False if there are too many hits for one batch.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool TryFind(ReadOnlySpan<int> batch, HitBuffer hits)
    {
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
            worker.Searcher.Search(variants, worker.Found);
            if (worker.Found.Overflowed)
            {
                return batch.Length > 1 ? false : throw IndexErrors.TooManyHits(patterns.PatternOf(batch[0]));
            }

            foreach ((int variant, long count) in worker.Found.Counts)
            {
                output.Tally!.Add(patterns.PatternNumberOf(variant), count);
            }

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
        bool keepsEveryHit = !_pipeline.HasConstraints && search.Query is not ApproximateQuery { Pam: not null };
        var found = new IndexHits(text.Length, job.Variants)
        {
            CountsOnly = keepsEveryHit && output.Tally is not null && job.Kind == JobKind.Exact && !text.IsLossy,
            OneIsEnough = keepsEveryHit && output.NeedsOneHitOnly,
        };
        var checker = new CandidateChecker(search.Query, text, new IndexCursor(text, _places), patterns, job);
        return new Worker(plan.CreateSearcher(), found, checker);
    }

    private sealed record Worker(IndexSearcher Searcher, IndexHits Found, CandidateChecker Checker) : IDisposable
    {
        public void Dispose()
        {
            (Searcher as IDisposable)?.Dispose();
            Found.Dispose();
            Checker.Dispose();
        }
    }
}
