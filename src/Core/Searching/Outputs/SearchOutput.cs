using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>The accepted hits of one step of a search, with the records that they lie in.</summary>
internal readonly ref struct Findings(RecordCursor text, ReadOnlySpan<Hit> hits, PatternSet patterns)
{
    public RecordCursor Text { get; } = text;

    public ReadOnlySpan<Hit> Hits { get; init; } = hits;

    public PatternSet Patterns { get; } = patterns;

    /// <summary>Null for a step in pattern order.</summary>
    public TextRange? Range { get; init; }

    /// <summary>The text is one string of no file or object, and the step runs on the caller's thread.</summary>
    public bool IsLoneString { get; init; }
}

/// <summary>
/// The positions that a step in text order covers: it has every hit that starts there. The steps of an input follow one
/// another without a gap, and an empty file has one empty step.
/// </summary>
internal readonly record struct TextRange(TextOrigin Origin, long From, long To);

/// <summary>What a call makes of its hits: the last stage of the <see cref="HitPipeline"/>.</summary>
internal abstract class SearchOutput
{
    /// <summary>
    /// Set if only each pattern's number of hits is wanted. They then need no order, and an index need not list them.
    /// </summary>
    public virtual HitTally? Tally => null;

    /// <summary>The first hit settles the answer.</summary>
    public virtual bool NeedsOneHitOnly => false;

    /// <summary>Every step must have a <see cref="Findings.Range"/>, also those of an index.</summary>
    public virtual bool NeedsTextOrder => false;

    /// <summary>Text without a hit matters too, so none may be passed over.</summary>
    public virtual bool NeedsAllText => false;

    /// <summary>No further input can change the output.</summary>
    public virtual bool IsSettled => false;

    /// <summary>The margins that the query and the output need together; null to keep records whole.</summary>
    public virtual Margins? Widen(Margins margins) => margins;

    /// <summary>Adds what the output needs of the readers.</summary>
    public virtual ReadOptions Adjust(ReadOptions options) => options;

    /// <summary>
    /// Runs on any thread, for steps in any order, and copies what it needs of the text. The result is enumerated
    /// later, on the caller's thread and in the steps' order.
    /// </summary>
    public abstract IEnumerable<object> Shape(Findings findings);

    /// <summary>
    /// The shaped results that were waiting for more text, once a scan has ended. Only an output that
    /// <see cref="NeedsAllText"/> may have any, and it must give them lazily.
    /// </summary>
    /// <param name="mayContinue">The next scan may bring the strings that follow this one's.</param>
    public virtual IEnumerable<object> Flush(bool mayContinue) => [];

    /// <summary>
    /// Sees the shaped results in their final order, on the caller's thread, and gives those that can be written now.
    /// </summary>
    public virtual IEnumerable<object> Release(IEnumerable<object> results) => results;

    /// <summary>What had to wait for the last input.</summary>
    public virtual IEnumerable<object> Finish() => [];
}
