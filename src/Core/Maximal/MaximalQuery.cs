using StringIndex.Reading;

namespace StringIndex.Maximal;

/// <summary>The exact matches between a reference and a query that cannot be made longer at either end.</summary>
internal sealed record MaximalQuery(IReadOnlyList<TextSource> Sources)
{
    /// <summary>In characters, at least 1.</summary>
    public int MinimumLength { get; init; } = 20;

    public Uniqueness Unique { get; init; }

    public StrandSelection Strands { get; init; }
}
