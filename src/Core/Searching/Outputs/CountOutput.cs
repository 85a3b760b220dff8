using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>One <see cref="PatternCount"/> for each pattern that was searched, zeros included.</summary>
internal class CountOutput(PatternQuery query, PatternCatalog catalog) : SearchOutput
{
    public override HitTally Tally { get; } = new(query.Patterns.Length, query.BestOnly);

    public override IEnumerable<object> Shape(Findings findings)
    {
        Tally.Add(findings.Patterns, findings.Hits);
        return [];
    }

    public override IEnumerable<object> Finish()
    {
        foreach (int number in catalog.SearchedNumbers)
        {
            Pattern pattern = query.Patterns[number];
            yield return new PatternCount(pattern.Name, pattern.Written, Tally.CountOf(number));
        }
    }
}
