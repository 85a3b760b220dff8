namespace StringIndex.Searching;

/// <summary>One object a match.</summary>
internal class MatchOutput(PatternQuery query) : SearchOutput
{
    public override IEnumerable<object> Shape(Findings findings) =>
        findings.Hits.IsEmpty ? [] : MatchesOf(HitLocator.Locate(findings.Text, findings.Hits, findings.Patterns));

    private IEnumerable<object> MatchesOf(List<MatchBatch> batches)
    {
        foreach (MatchBatch batch in batches)
        {
            for (int row = 0; row < batch.Rows.Length; row++)
            {
                yield return query.CreateMatch(batch, row);
            }
        }
    }
}
