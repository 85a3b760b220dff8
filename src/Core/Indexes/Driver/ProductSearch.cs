using System.Runtime.CompilerServices;
using StringIndex.Amplicons;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Finds amplicons through an index. The structure gives the primers' sites, and those of one pair at a time are joined
/// into products, which go through the call's pipeline in small steps.
/// </summary>
internal sealed class ProductSearch
{
    private const int EnoughProductsPerStep = 1 << 10;

    private readonly PatternSearch _search;
    private readonly TextIndex _index;
    private readonly PatternSet _pairs;
    private readonly PrimerSites _primers;
    private readonly IndexJob _job;
    private readonly IndexPlan? _plan;

    /// <summary>The variants of the sites that the structure is asked for.</summary>
    private readonly List<int> _accepted = [];

    public ProductSearch(PatternSearch search, AmpliconQuery query, TextIndex index, PatternSet pairs)
    {
        _search = search;
        _index = index;
        _pairs = pairs;
        _primers = new PrimerSites(query, pairs);
        JobKind kind = query.MaxDistance == 0 ? JobKind.Exact : JobKind.Hamming;
        _job = new IndexJob(kind, query.MaxDistance, index.Text.Encode(_primers.Patterns), search.Execution, 0);
        _plan = index.Plan(_job);
        for (int pair = 0; pair < pairs.PatternNumbers.Length; pair++)
        {
            IEnumerable<int> variants = Enumerable.Range(pair * SitesPerPair, SitesPerPair);
            if (_plan is not null && variants.All(_plan.Accepts))
            {
                _accepted.AddRange(variants);
            }
            else
            {
                Declined.Add(pairs.PatternNumbers[pair]);
            }
        }
    }

    /// <summary>The numbers of the pairs that have a primer which the structure does not take.</summary>
    public List<int> Declined { get; } = [];

    private int SitesPerPair => 2 * _pairs.VariantsPerPattern;

    /// <summary>The results of all other pairs, in pattern order.</summary>
    /// <param name="hitLimit">The most sites to hold for a batch of several primers.</param>
    public IEnumerable<object> Run(int hitLimit)
    {
        if (_plan is null || _accepted.Count == 0)
        {
            yield break;
        }

        _search.Counters.NoteEngine(_plan.Engine);
        _search.Reporter.Verbose(
            $"Searching the {_index.Kind} index for {_accepted.Count / SitesPerPair} pair(s), with {_plan.Engine}.");
        HitPipeline pipeline = _search.CreatePipeline(_pairs, HitOrder.ByText, _search.Output);
        var cursor = new IndexCursor(_index.Text);
        using var products = new HitBuffer();
        foreach (SiteTable table in TablesOfPairs(_plan, hitLimit))
        {
            int left = 0;
            while (left < table.LeftCount)
            {
                _search.Execution.Cancellation.ThrowIfCancellationRequested();
                left = TakeStep(table, left, products);
                pipeline.Accept(cursor, products);
                foreach (object result in pipeline.Shape(cursor, products.Hits))
                {
                    yield return result;
                }

                if (_search.IsSettled)
                {
                    yield break;
                }
            }
        }
    }

    /// <summary>
    /// Gives the next left site. Sites with one start share a step, whose products are sorted together.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private static int TakeStep(SiteTable table, int left, HitBuffer products)
    {
        products.Clear();
        while (left < table.LeftCount
            && (products.Count < EnoughProductsPerStep || table.StartOf(left) == table.StartOf(left - 1)))
        {
            table.AddProducts(left, products);
            left++;
        }

        return left;
    }

    private IEnumerable<SiteTable> TablesOfPairs(IndexPlan plan, int hitLimit)
    {
        var siteSearch = new PatternSearch(_primers.Query, OutputMode.Matches, _search.Execution, _search.Reporter)
        {
            Counters = _search.Counters,
        };
        var output = new SiteOutput(_primers);
        var structure = new StructureSearch(siteSearch, _index.Text, _primers.Patterns, _job, plan, output)
        {
            HitLimit = hitLimit,
        };
        List<Site> ofPair = [];
        foreach (Site site in structure.Run(_accepted).SelectMany(step => (Site[])step))
        {
            if (ofPair.Count > 0 && ofPair[0].Hit.Variant / SitesPerPair != site.Hit.Variant / SitesPerPair)
            {
                yield return new SiteTable(_primers, [.. ofPair]);
                ofPair.Clear();
            }

            ofPair.Add(site);
        }

        yield return new SiteTable(_primers, [.. ofPair]);
    }

    /// <summary>Gives the sites of each step as one array.</summary>
    private sealed class SiteOutput(PrimerSites primers) : SearchOutput
    {
        [MethodImpl(Kernel.Hot)]
        public override IEnumerable<object> Shape(Findings findings)
        {
            var sites = new List<Site>(findings.Hits.Length);
            foreach (Hit hit in findings.Hits)
            {
                if (primers.HoldsClamp(findings.Text, hit))
                {
                    findings.Text.MoveTo(hit.Start);
                    sites.Add(new Site(hit, (uint)hit.Start, (uint)findings.Text.End));
                }
            }

            return [sites.ToArray()];
        }
    }
}
