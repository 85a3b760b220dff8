using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Runs a structure's plan over batches of patterns on all threads, and gives the matches in pattern order.</summary>
internal sealed class StructureSearch(PatternSearch search, IndexText text, PatternSet patterns, IndexJob job, IndexPlan plan)
{
    private const int BatchesPerThread = 8;
    private const int MatchBatchesPerStep = 16;

    private readonly ConcurrentStack<Worker> _idle = [];
    private readonly TextHitLocator _locator = new(text, patterns);
    private int _patternsDone;

    public required int HitLimit { get; init; }

    /// <param name="accepted">The first variant of each pattern to search for.</param>
    public IEnumerable<MatchBatch> Run(List<int> accepted)
    {
        if (search.IsSettled)
        {
            yield break;
        }

        long shares = job.Execution.Threads * (plan.BatchSize == int.MaxValue ? 1L : BatchesPerThread);
        int size = (int)Math.Max(1, Math.Min(plan.BatchSize / patterns.VariantsPerPattern, (accepted.Count + shares - 1) / shares));
        try
        {
            foreach (List<MatchBatch> step in OrderedParallel.SelectMany(accepted.Chunk(size), Steps, job.Execution, hasSeveralItems: accepted.Count > size))
            {
                search.Reporter.Progress("Searching the index", (double)_patternsDone / accepted.Count);
                foreach (MatchBatch batch in step)
                {
                    yield return batch;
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
                (worker.Searcher as IDisposable)?.Dispose();
                worker.Resolver.Dispose();
            }
        }
    }

    private IEnumerable<List<MatchBatch>> Steps(int[] batch)
    {
        for (int from = 0, stride = batch.Length; from < batch.Length;)
        {
            job.Execution.Cancellation.ThrowIfCancellationRequested();
            stride = Math.Min(stride, batch.Length - from);
            if (Find(batch.AsSpan(from, stride)) is not { } hits)
            {
                stride /= 2;
                continue;
            }

            Interlocked.Add(ref _patternsDone, stride);
            from += stride;
            stride = hits.Length < HitLimit / 4 ? (int)Math.Min(2L * stride, batch.Length) : stride;
            int done = 0;
            do
            {
                var step = new List<MatchBatch>();
                while (done < hits.Length && step.Count < MatchBatchesPerStep)
                {
                    step.Add(_locator.Locate(hits.AsSpan(done)));
                    done += step[^1].Rows.Length;
                }

                yield return step;
            }
            while (done < hits.Length);
        }
    }

    /// <summary>The hits to make matches of, in order. Null if there are too many for one batch.</summary>
    [MethodImpl(Kernel.Hot)]
    private TextHit[]? Find(ReadOnlySpan<int> batch)
    {
        int[] variants = new int[batch.Length * patterns.VariantsPerPattern];
        for (int i = 0, shift = patterns.VariantsPerPattern - 1; i < variants.Length; i++)
        {
            variants[i] = batch[i >> shift] + (i & shift);
        }

        Worker worker = _idle.TryPop(out Worker? idle) ? idle : NewWorker();
        try
        {
            worker.Hits.Clear(batch.Length > 1 ? HitLimit : Array.MaxLength);
            worker.Searcher.Search(variants, worker.Hits);
            if (worker.Hits.Overflowed)
            {
                return batch.Length > 1 ? null : throw IndexErrors.TooManyHits(patterns.PatternOf(batch[0]));
            }

            ReadOnlySpan<TextHit> hits = job.Kind == JobKind.Scaled ? InOrder(worker.Hits.Whole) : worker.Resolver.Resolve(variants[0], variants[^1], worker.Hits.Hits);
            if (search.Tally is not { } tally)
            {
                return hits.ToArray();
            }

            Count(tally, hits, worker.Hits.Counts);
            return [];
        }
        finally
        {
            _idle.Push(worker);
        }
    }

    private Span<TextHit> InOrder(List<TextHit> hits)
    {
        hits.Sort((a, b) => patterns.PatternNumberOf(a.Variant) - patterns.PatternNumberOf(b.Variant) is not 0 and int order ? order : a.CompareTo(b));
        return CollectionsMarshal.AsSpan(hits);
    }

    /// <summary>When only the best count, a pattern's hits all have one distance; otherwise distances do not matter.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Count(HitTally tally, ReadOnlySpan<TextHit> hits, List<(int Variant, long Count)> counts)
    {
        for (int first = 0, end = 0; first < hits.Length; first = end)
        {
            int number = patterns.PatternNumberOf(hits[first].Variant);
            while (end < hits.Length && patterns.PatternNumberOf(hits[end].Variant) == number)
            {
                end++;
            }

            tally.Add(number, hits[first].Distance, end - first);
        }

        foreach ((int variant, long count) in counts)
        {
            tally.Add(patterns.PatternNumberOf(variant), 0, count);
        }
    }

    private Worker NewWorker()
    {
        bool countsOnly = search.Tally is not null && job.Kind == JobKind.Exact && !text.IsLossy && search.Query is not ExactQuery { WholeWord: true };
        return new Worker(plan.CreateSearcher(), new IndexHits(text.Length) { CountsOnly = countsOnly, OneIsEnough = search.Mode == OutputMode.Quiet }, new HitResolver(search.Query, text, patterns, job));
    }

    private sealed record Worker(IndexSearcher Searcher, IndexHits Hits, HitResolver Resolver);
}
