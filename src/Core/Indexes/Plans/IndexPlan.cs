using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

internal enum JobKind
{
    /// <summary>Also any approximate search with a limit of 0.</summary>
    Exact,
    Hamming,
    Edit,
    Scaled,
}

/// <summary>
/// One call's search as a structure sees it: no strands, case, records or order. A blank costs one error.
/// </summary>
/// <param name="Kind">The distance to search by.</param>
/// <param name="MaxDistance">Below the length of every variant.</param>
/// <param name="Variants">
/// For DNA, <see cref="Nucleotides"/> sets; else codes of the text, or <see cref="IndexText.Absent"/>.
/// </param>
/// <param name="Execution">The vectors to use, and the cancellation that a long search must obey.</param>
/// <param name="PageSize">Above 0 to have the pages of this size counted that a search touches.</param>
internal sealed record IndexJob(
    JobKind Kind, int MaxDistance, KeywordSet Variants, Execution Execution, int PageSize = 0)
{
    /// <summary>
    /// The text decides about each hit, so a structure must not use <see cref="IndexHits.AddMatch"/>.
    /// </summary>
    public bool ReadsEachHit { get; init; } = true;

    /// <summary>Of an edit job's ends, only the loci are matches.</summary>
    public bool WantsLoci { get; init; }
}

/// <summary>A structure's way to do one <see cref="IndexJob"/>.</summary>
internal abstract class IndexPlan
{
    /// <summary>The name in the statistics.</summary>
    public abstract string Engine { get; }

    /// <summary>
    /// The variants to give a searcher at once. The driver gives fewer to keep all threads busy or when hits abound;
    /// <see cref="int.MaxValue"/> asks for as few batches as there are threads.
    /// </summary>
    public virtual int BatchSize => 256;

    /// <summary>Its searchers give ends to verify, as for an edit job, whatever the job's kind.</summary>
    public virtual bool GivesEnds => false;

    /// <summary>
    /// Asked at most once, before any search, from any thread. A pattern with a declined variant is scanned.
    /// </summary>
    public virtual bool Accepts(int variant) => true;

    public abstract IndexSearcher CreateSearcher();
}

/// <summary>
/// Only one thread at a time uses a searcher, so it may keep scratch space. It is disposed if it is disposable.
/// </summary>
internal abstract class IndexSearcher
{
    /// <summary>Adds the hits of some of the job's variants, in any order; duplicates do no harm.</summary>
    public abstract void Search(ReadOnlySpan<int> variants, IndexHits hits);

    /// <summary>Adds the searcher's counters, once, after its last search.</summary>
    public virtual void Report(SearchCounters counters)
    {
    }
}
