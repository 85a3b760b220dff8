using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// What the searchers of DNA and of bytes share. A candidate is the position at which a pattern would start if a
/// seed's occurrence were part of a match without gaps.
/// </summary>
internal abstract class SeedSearcher(SuffixPlan plan, IndexText text) : IndexSearcher, IDisposable
{
    /// <summary>Suffixes ahead of the current one whose text is prefetched.</summary>
    protected const int Ahead = 32;

    /// <summary>Candidates between two looks at the cancellation.</summary>
    protected const int Stride = 4096;

    private const int RecentCount = 1 << 12;

    /// <summary>A candidate may be a little below 0, so it takes one bit more than a position.</summary>
    private const int CandidateBits = 33;

    private const ulong FirstStamp = 1UL << CandidateBits;

    /// <summary>Candidates, each below the stamp of its variant, so that a new variant need not clear them.</summary>
    private readonly ulong[] _recent = new ulong[RecentCount];

    private ulong _stamp;

    protected SuffixPlan Plan { get; } = plan;

    protected int MaxDistance { get; } = plan.Job.MaxDistance;

    /// <summary>Null unless the job is by edit distance.</summary>
    protected BandFilter? Band { get; } = plan.Job.Kind == JobKind.Edit ? BandFilter.Create(text, plan.Job) : null;

    protected long Lookups { get; set; }

    protected long Candidates { get; set; }

    public override void Report(SearchCounters counters)
    {
        counters.Add(nameof(Lookups), Lookups);
        counters.Add(nameof(Candidates), Candidates);
    }

    public void Dispose() => Band?.Dispose();

    protected void BeginVariant(int variant, IndexHits hits)
    {
        _stamp += FirstStamp;
        if (_stamp == 0)
        {
            // The stamps have wrapped round, so old entries could pass for new ones.
            Array.Clear(_recent);
            _stamp = FirstStamp;
        }

        Band?.Begin(variant, hits);
    }

    /// <summary>
    /// Several seeds lead to the same match. This remembers most of a variant's candidates, and the driver drops the
    /// duplicates that slip through.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    protected bool IsNew(long candidate)
    {
        ulong entry = _stamp | ((ulong)candidate & (FirstStamp - 1));
        ref ulong slot = ref _recent[candidate & (RecentCount - 1)];
        bool isNew = slot != entry;
        slot = entry;
        return isNew;
    }

    [MethodImpl(Kernel.Inline)]
    protected bool MayGoOn(IndexHits hits)
    {
        Plan.Job.Execution.Cancellation.ThrowIfCancellationRequested();
        return !hits.Overflowed;
    }
}
