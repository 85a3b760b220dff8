using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>Adds to the byte engines what they do not know: case beyond ASCII, and case in DNA.</summary>
internal sealed class ExactScanner(ExactQuery query, PatternSet patterns, Execution execution, SearchCounters counters)
    : IScanner
{
    private readonly KeywordSearch _search =
        new(patterns.Keywords, ModeFor(patterns.Rules), query.Algorithm, execution, counters);
    private readonly bool _foldsText =
        ModeFor(patterns.Rules) == KeywordMode.IgnoreAsciiCase && FoldedWindow.IsNeededFor(patterns.Keywords);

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

        if (patterns.Rules is { IsDna: true, CaseSensitive: true })
        {
            DropOtherCases(block.Bytes, hits, first);
        }
    }

    public static KeywordMode ModeFor(LetterRules rules) =>
        rules.IsDna ? KeywordMode.Dna : rules.CaseSensitive ? KeywordMode.Literal : KeywordMode.IgnoreAsciiCase;

    private void DropOtherCases(ReadOnlySpan<byte> text, HitBuffer hits, int first)
    {
        Span<Hit> all = hits.Hits;
        int kept = first;
        foreach (Hit hit in all[first..])
        {
            if (HasCaseOf(hit.Variant, text.Slice((int)hit.Start, hit.Length)))
            {
                all[kept++] = hit;
            }
        }

        hits.Truncate(kept);
    }

    private bool HasCaseOf(int variant, ReadOnlySpan<byte> bases)
    {
        string letters = patterns.PatternOf(variant).Text;
        bool isReverse = patterns.StrandOf(variant) == Strand.Reverse;
        for (int i = 0; i < bases.Length; i++)
        {
            char letter = letters[isReverse ? bases.Length - 1 - i : i];
            if (char.IsAsciiLetterUpper(letter) != char.IsAsciiLetterUpper((char)bases[i]))
            {
                return false;
            }
        }

        return true;
    }
}
