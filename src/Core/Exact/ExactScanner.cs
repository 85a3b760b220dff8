using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>Adds to the byte engines what they do not know: case beyond ASCII, case in DNA, and word borders.</summary>
internal sealed class ExactScanner(ExactQuery query, PatternSet patterns, Execution execution, SearchCounters counters) : IScanner
{
    private readonly KeywordSearch _search = new(patterns.Keywords, ModeFor(patterns.Rules), query.Algorithm, execution, counters);
    private readonly bool _foldsText = ModeFor(patterns.Rules) == KeywordMode.IgnoreAsciiCase && FoldedWindow.IsNeededFor(patterns.Keywords);

    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        int first = hits.Count;
        if (_foldsText && !block.IsAscii)
        {
            using var folded = new FoldedWindow(block, from, to, patterns.Keywords.MaxLength);
            _search.Scan(folded.Text, 0, folded.To, hits);
            folded.MapBack(hits.Hits[first..]);
        }
        else
        {
            _search.Scan(block.Padded, from, to, hits);
        }

        if (query.NeedsConfirming(patterns.Rules))
        {
            Span<Hit> all = hits.Hits;
            int kept = first;
            foreach (Hit hit in all[first..])
            {
                all[kept] = hit;
                kept += query.Confirms(patterns, block.Bytes, hit) ? 1 : 0;
            }

            hits.Truncate(kept);
        }
    }

    public static KeywordMode ModeFor(LetterRules rules) =>
        rules.IsDna ? KeywordMode.Dna : rules.CaseSensitive ? KeywordMode.Literal : KeywordMode.IgnoreAsciiCase;
}
