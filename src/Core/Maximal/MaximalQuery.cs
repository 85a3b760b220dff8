using StringIndex.Reading;

namespace StringIndex.Maximal;

/// <summary>The exact matches between a reference and a query that cannot be made longer at either end.</summary>
internal sealed record MaximalQuery(IReadOnlyList<TextSource> Sources)
{
    /// <summary>In characters, at least 1.</summary>
    public int MinimumLength { get; init; } = 20;

    /// <summary>
    /// The reference is its own query, in place of the sources. Each pair of different places is then reported once,
    /// with the earlier as the reference's. Nothing that is repeated is unique, so <see cref="Unique"/> must be None.
    /// </summary>
    public bool Self { get; init; }

    public Uniqueness Unique { get; init; }

    public StrandSelection Strands { get; init; }
}
