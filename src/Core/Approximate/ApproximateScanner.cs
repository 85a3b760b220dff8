using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>Verifies every end that a match starting in the window can have.</summary>
internal sealed class ApproximateScanner(ApproximateQuery query, PatternSet patterns, Execution execution, SearchCounters counters) : IScanner
{
    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        counters.NoteEngine("Direct");
        var verifier = new Verifier(query, patterns, execution.Cancellation);
        int kept = hits.Count, last = (int)Math.Min(block.Length, to + (4L * (patterns.Keywords.MaxLength + query.MaxGaps)));
        for (int variant = 0; variant < patterns.VariantCount; variant++)
        {
            verifier.Verify(variant, block.Bytes, from, last, hits);
        }

        foreach (Hit hit in hits.Hits[kept..])
        {
            hits.Hits[kept] = hit;
            kept += hit.Start >= from && hit.Start < to ? 1 : 0;
        }

        hits.Truncate(kept);
    }
}
