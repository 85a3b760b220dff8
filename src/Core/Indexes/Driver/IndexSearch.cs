using System.Runtime.CompilerServices;
using StringIndex.Amplicons;
using StringIndex.Approximate;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Scaled;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Searches one index, with its alphabet and case. The structure answers the patterns that it accepts, the index's text
/// is scanned for the rest, and the two are merged into pattern order.
/// </summary>
internal sealed class IndexSearch(PatternSearch search, TextIndex index)
{
    private const int PatternsAskedAtOnce = 1024;

    /// <summary>The most hits to hold for a batch of several patterns.</summary>
    public int HitLimit { get; init; } = 1 << 21;

    /// <summary>Gives the results that can be written now, as <see cref="PatternSearch.Run"/> does.</summary>
    public IEnumerable<object> Results()
    {
        using IndexLease lease = index.Lease();
        IEnumerable<object> waiting = search.Output.Flush(mayContinue: false);
        foreach (object result in search.Output.Release(waiting.Concat(Search(lease.Index))))
        {
            yield return result;
        }
    }

    private static int PatternNumberOf(object match) => ((PatternMatch)match).PatternNumber;

    private static IEnumerable<object> MergeByPattern(IEnumerable<object> answered, IEnumerable<object> scanned)
    {
        using IEnumerator<object> waiting = scanned.GetEnumerator();
        bool hasWaiting = waiting.MoveNext();
        foreach (object match in answered)
        {
            while (hasWaiting && PatternNumberOf(waiting.Current) < PatternNumberOf(match))
            {
                yield return waiting.Current;
                hasWaiting = waiting.MoveNext();
            }

            yield return match;
        }

        while (hasWaiting)
        {
            yield return waiting.Current;
            hasWaiting = waiting.MoveNext();
        }
    }

    private IEnumerable<object> Search(TextIndex leased)
    {
        if (search.IsSettled)
        {
            return [];
        }

        IndexText text = leased.Text;
        PatternSet patterns = search.Catalog.For(text.Rules, search.Reporter);
        if (patterns.VariantCount == 0)
        {
            return search.Query.Patterns.Length == 0 ? Scan(text, patterns, "There are no patterns") : [];
        }

        string? reasonToScan = ReasonToScanAll(text);
        if (reasonToScan is null && search.Query is AmpliconQuery amplicons)
        {
            return SearchProducts(new ProductSearch(search, amplicons, leased, patterns), text, patterns);
        }

        IndexJob? job = reasonToScan is null ? JobFor(text, patterns) : null;
        IndexPlan? plan = job is null ? null : PlanOf(leased, patterns, job);
        if (job is null || plan is null)
        {
            reasonToScan ??= $"The {index.Kind} index cannot speed up this kind of search with these options, "
                + "such as its distance or rounding";
            return Scan(text, patterns, reasonToScan);
        }

        (List<int> accepted, List<int> declined) = Divide(patterns, plan);
        reasonToScan = $"The {index.Kind} index cannot speed up the search for every pattern";

        // A record's matches cannot be put together from the structure's and a scan's, so one scan finds them all.
        if (accepted.Count == 0 || (declined.Count > 0 && search.Output.NeedsTextOrder))
        {
            return Scan(text, patterns, reasonToScan);
        }

        search.Counters.NoteEngine(plan.Engine);
        search.Reporter.Verbose(
            $"Searching the {index.Kind} index for {accepted.Count} pattern(s) as {index.Alphabet}, "
            + $"with {plan.Engine}.");
        IEnumerable<object> AnswerTo(SearchOutput output) =>
            new StructureSearch(search, text, patterns, job, plan, output) { HitLimit = HitLimit }.Run(accepted);

        if (search.Output.NeedsTextOrder)
        {
            return InTextOrder(text, patterns, AnswerTo);
        }

        return declined.Count == 0
            ? AnswerTo(search.Output)
            : MergeByPattern(AnswerTo(search.Output), Scan(text, patterns.Subset([.. declined]), reasonToScan));
    }

    private IEnumerable<object> SearchProducts(ProductSearch products, IndexText text, PatternSet pairs)
    {
        string reason = $"The {index.Kind} index cannot speed up the search for every primer at this distance";
        return products.Declined.Count == 0
            ? products.Run(HitLimit)
            : MergeByPattern(products.Run(HitLimit), Scan(text, pairs.Subset([.. products.Declined]), reason));
    }

    private IEnumerable<object> InTextOrder(
        IndexText text, PatternSet patterns, Func<SearchOutput, IEnumerable<object>> answerTo)
    {
        using var replay = new TextOrderReplay(text, patterns);

        // The first part gives nothing, but must have ended before the second begins.
        foreach (object result in answerTo(replay).Concat(replay.Replay(search.Output, search.Execution.Cancellation)))
        {
            yield return result;
        }
    }

    /// <summary>Null unless the query is one that no structure is asked about.</summary>
    private string? ReasonToScanAll(IndexText text) => search.Query switch
    {
        _ when text.HasForeignCase => "The index was built with other rules for upper and lower case",
        { Circular: true } => "No index can speed up a circular search",
        ExactQuery { Algorithm: not ExactAlgorithm.Auto } => "The chosen algorithm does not use an index",
        _ => null,
    };

    private IndexJob JobFor(IndexText text, PatternSet patterns)
    {
        (JobKind kind, int distance) = search.Query switch
        {
            ApproximateQuery { MaxDistance: > 0, Metric: DistanceMetric.Edit } query =>
                (JobKind.Edit, query.MaxDistance),
            ApproximateQuery { MaxDistance: > 0 } query => (JobKind.Hamming, query.MaxDistance),
            ScaledQuery => (JobKind.Scaled, 0),
            _ => (JobKind.Exact, 0),
        };
        return new IndexJob(kind, distance, text.Encode(patterns), search.Execution, search.PageSize)
        {
            ReadsEachHit = text.IsLossy || patterns.HasClassMarks || search.Query.WholeWord
                || search.Query is ApproximateQuery { Pam: not null }
                || (kind == JobKind.Edit && search.Query.Anchor != MatchAnchor.None),
            WantsLoci = search.Query is ApproximateQuery { WantsLoci: true },
        };
    }

    private IndexPlan? PlanOf(TextIndex leased, PatternSet patterns, IndexJob job) => search.Query switch
    {
        ScaledQuery scaled => leased.PlanScaled(job, scaled),
        _ when patterns.HasClassMarks => new WildcardPlan(leased, patterns, job),
        _ => leased.Plan(job),
    };

    /// <summary>The first variant of each accepted pattern, and the number of each declined one.</summary>
    [MethodImpl(Kernel.Hot)]
    private (List<int> Accepted, List<int> Declined) Divide(PatternSet patterns, IndexPlan plan)
    {
        List<int> accepted = [];
        List<int> declined = [];
        int strands = patterns.VariantsPerPattern;
        int variant = 0;
        int patternCount = patterns.PatternNumbers.Length;
        foreach (bool[] answers in Chunks.Select(patternCount, PatternsAskedAtOnce, search.Execution, Ask))
        {
            foreach (bool isAccepted in answers)
            {
                if (isAccepted)
                {
                    accepted.Add(variant);
                }
                else
                {
                    declined.Add(patterns.PatternNumberOf(variant));
                }

                variant += strands;
            }
        }

        return (accepted, declined);

        [MethodImpl(Kernel.Hot)]
        bool[] Ask(long firstPattern, int count)
        {
            bool[] answers = new bool[count];
            for (int i = 0; i < count; i++)
            {
                int first = (int)(firstPattern + i) * strands;
                answers[i] = plan.Accepts(first) && (strands == 1 || plan.Accepts(first + 1));
            }

            return answers;
        }
    }

    private IEnumerable<object> Scan(IndexText text, PatternSet patterns, string reason)
    {
        int count = patterns.PatternNumbers.Length;
        search.Reporter.Verbose($"{reason}, so the index's text is scanned for {count} pattern(s).");
        IEnumerable<object> matches =
            search.ScanFor((_, _, _) => patterns, [text], new ReadOptions(), mayContinue: false);

        // A scan gives text order, so the matches of several patterns must all be found before the first can go out.
        return count == 1 || search.Output.NeedsTextOrder
            ? matches
            : matches.GroupBy(PatternNumberOf).OrderBy(group => group.Key).SelectMany(group => group);
    }
}
