namespace StringIndex.Searching;

/// <summary>One Boolean: whether anything matches.</summary>
internal sealed class QuietOutput(PatternQuery query, PatternCatalog catalog) : CountOutput(query, catalog)
{
    public override bool NeedsOneHitOnly => true;

    public override bool IsSettled => Tally.Any;

    public override IEnumerable<object> Finish() => [Tally.Any];
}
