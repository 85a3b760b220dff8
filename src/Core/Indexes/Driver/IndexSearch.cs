using System.Runtime.CompilerServices;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Searches one index, with its alphabet and case. The structure answers the patterns that it accepts, the index's text is
/// scanned for the rest, and the two are merged into pattern order.
/// </summary>
internal sealed class IndexSearch(PatternSearch search, TextIndex index)
{
    /// <summary>The most hits to hold for a batch of several patterns.</summary>
    public int HitLimit { get; init; } = 1 << 21;

    /// <summary>Gives the matches that can be written now, as <see cref="PatternSearch.Scan"/> does.</summary>
    public IEnumerable<PatternMatch> Run()
    {
        using IndexLease lease = index.Lease();
        index = lease.Index;
        if (search.IsSettled || search.Catalog.For(index.Text.Rules, search.Reporter) is not { VariantCount: > 0 } patterns)
        {
            yield break;
        }

        IndexJob? job = index.Text.HasForeignCase ? null : JobFor(patterns);
        IndexPlan? plan = job is null ? null : search.Query is ScaledQuery scaled ? index.PlanScaled(job, scaled) : index.Plan(job);
        (List<int> accepted, List<int> declined) = Divide(patterns, plan);
        IEnumerable<MatchBatch> answered = accepted.Count == 0 ? []
            : new StructureSearch(search, index.Text, patterns, job!, plan!) { HitLimit = HitLimit }.Run(accepted);
        Describe(plan, accepted.Count, declined.Count);

        using IEnumerator<(MatchBatch Batch, int Row)> scanned = Scan(accepted.Count == 0 ? patterns : patterns.Subset([.. declined])).GetEnumerator();
        bool hasScanned = scanned.MoveNext();
        foreach (MatchBatch batch in answered)
        {
            for (int row = 0; row < batch.Rows.Length; row++)
            {
                for (; hasScanned && PatternNumberOf(scanned.Current) < PatternNumberOf((batch, row)); hasScanned = scanned.MoveNext())
                {
                    if (search.Accept(scanned.Current.Batch, scanned.Current.Row) is { } earlier)
                    {
                        yield return earlier;
                    }
                }

                if (search.Accept(batch, row) is { } match)
                {
                    yield return match;
                }
            }
        }

        for (; hasScanned; hasScanned = scanned.MoveNext())
        {
            if (search.Accept(scanned.Current.Batch, scanned.Current.Row) is { } match)
            {
                yield return match;
            }
        }
    }

    private static int PatternNumberOf((MatchBatch Batch, int Row) match) => match.Batch.Patterns!.PatternNumberOf(match.Batch.Rows[match.Row].Variant);

    /// <summary>The first variant of each accepted pattern, and the number of each declined one.</summary>
    [MethodImpl(Kernel.Hot)]
    private (List<int> Accepted, List<int> Declined) Divide(PatternSet patterns, IndexPlan? plan)
    {
        List<int> accepted = [], declined = [];
        int step = patterns.VariantsPerPattern, variant = 0;
        foreach (bool[] chunk in Chunks.Select(patterns.PatternNumbers.Length, 1024, search.Execution, Ask))
        {
            foreach (bool accepts in chunk)
            {
                (accepts ? accepted : declined).Add(accepts ? variant : patterns.PatternNumberOf(variant));
                variant += step;
            }
        }

        return (accepted, declined);

        [MethodImpl(Kernel.Hot)]
        bool[] Ask(long firstPattern, int count)
        {
            bool[] answers = new bool[count];
            for (int i = 0, first = (int)firstPattern * step; plan is not null && i < count; i++, first += step)
            {
                answers[i] = plan.Accepts(first) && (step == 1 || plan.Accepts(first + 1));
            }

            return answers;
        }
    }

    /// <summary>Null for a query that no structure is asked about.</summary>
    private IndexJob? JobFor(PatternSet patterns)
    {
        (JobKind Kind, int Distance)? job = search.Query switch
        {
            { Circular: true } => null,
            ExactQuery { Algorithm: ExactAlgorithm.Auto } or ApproximateQuery { MaxDistance: 0 } => (JobKind.Exact, 0),
            ApproximateQuery query => (query.Metric == DistanceMetric.Edit ? JobKind.Edit : JobKind.Hamming, query.MaxDistance),
            ScaledQuery => (JobKind.Scaled, 0),
            _ => null,
        };
        return job is var (kind, distance) ? new IndexJob(kind, distance, index.Text.Encode(patterns), search.Execution, search.BlockSize) : null;
    }

    private void Describe(IndexPlan? plan, int accepted, int declined)
    {
        if (accepted > 0)
        {
            search.Counters.NoteEngine(plan!.Engine);
            search.Reporter.Verbose($"Searching the {index.Kind} index for {accepted} pattern(s) as {index.Alphabet}, with {plan.Engine}.");
        }

        if (declined > 0)
        {
            string reason = search.Query switch
            {
                _ when index.Text.HasForeignCase => "The index was built with another case table",
                { Circular: true } => "No index takes -Circular",
                ExactQuery { Algorithm: not ExactAlgorithm.Auto } => "-Algorithm names a way to scan",
                _ => $"The {index.Kind} index does not take {(plan is null ? "this kind of search with these options, such as its distance or rounding" : "every pattern, or is slower for some")}",
            };
            search.Reporter.Verbose($"{reason}, so the index's text is scanned for {declined} pattern(s).");
        }
    }

    /// <summary>A scan gives text order, so the matches of several patterns must all be found before the first can go out.</summary>
    private IEnumerable<(MatchBatch Batch, int Row)> Scan(PatternSet patterns)
    {
        if (patterns.VariantCount == 0)
        {
            return [];
        }

        IEnumerable<(MatchBatch Batch, int Row)> found = search.ScanBatches([index.Text], new ReadOptions(), (_, _) => patterns)
            .SelectMany(batch => Enumerable.Range(0, batch.Rows.Length), (batch, row) => (batch, row));
        return patterns.PatternNumbers.Length == 1 ? found : found.GroupBy(PatternNumberOf).OrderBy(group => group.Key).SelectMany(group => group);
    }
}
