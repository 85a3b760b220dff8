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

    /// <summary>
    /// In DNA a class is a set of bases, which the keyword engines take as they take an ambiguity code.
    /// </summary>
    public static IScanner For(ExactQuery query, PatternSet patterns, Execution execution, SearchCounters counters) =>
        patterns.HasClassMarks
            ? new WildcardScanner(query.Algorithm, patterns, execution, counters)
            : new ExactScanner(query, patterns, execution, counters);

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

    private bool AreInClasses(int[] classes, ReadOnlySpan<byte> bases)
    {
        for (int i = 0; i < bases.Length; i++)
        {
            int code = Nucleotides.TextSet(bases[i]) | patterns.Rules.CaseOf(bases[i]);
            if (!patterns.Classes![~classes[i]].Contains(code))
            {
                return false;
            }
        }

        return true;
    }

    private bool HasCaseOf(int variant, ReadOnlySpan<byte> bases)
    {
        if (patterns.WildcardsOf(variant) is { } classes)
        {
            return AreInClasses(classes, bases);
        }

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
