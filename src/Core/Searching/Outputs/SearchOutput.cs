using StringIndex.Text;

namespace StringIndex.Searching;

internal enum OutputMode
{
    Matches,
    Count,
    Quiet,
}

/// <summary>The accepted hits of one step of a search, with the records that they lie in.</summary>
internal readonly ref struct Findings(RecordCursor text, ReadOnlySpan<Hit> hits, PatternSet patterns)
{
    public RecordCursor Text { get; } = text;

    public ReadOnlySpan<Hit> Hits { get; } = hits;

    public PatternSet Patterns { get; } = patterns;
}

/// <summary>What a call makes of its hits: the last stage of the <see cref="HitPipeline"/>.</summary>
internal abstract class SearchOutput
{
    /// <summary>
    /// Set if only each pattern's number of hits is wanted. They then need no order, and an index need not list them.
    /// </summary>
    public virtual HitTally? Tally => null;

    /// <summary>The first hit settles the answer.</summary>
    public virtual bool NeedsOneHitOnly => false;

    /// <summary>
    /// Runs on any thread, for steps in any order, and copies what it needs of the text. The result is enumerated
    /// later, on the caller's thread.
    /// </summary>
    public abstract IEnumerable<object> Shape(Findings findings);

    /// <summary>
    /// Sees the shaped results in their final order, on the caller's thread, and gives those that can be written now.
    /// </summary>
    public virtual IEnumerable<object> Release(IEnumerable<object> results) => results;

    /// <summary>What had to wait for the last input.</summary>
    public virtual IEnumerable<object> Finish() => [];
}
