using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Sections 4.1 and 4.2. The pattern is cut greedily into <i>fragments</i> that occur (the paper's π), with one cut
/// letter after each. A fragment with its cut occurs nowhere, so it holds an error of any match. Screening takes O(k)
/// queries of the dictionary, over O(m) symbols in all (Lemma 8). The fragments then answer the LCP query of any suffix
/// with two joins (Lemma 9).
/// </summary>
internal sealed class ScreenedPattern<TMeter>(StringDictionary dictionary, JoinIndex joins, TMeter meter)
    : PatternSuffixes<TMeter>(dictionary, meter)
    where TMeter : struct, IPageMeter
{
    /// <summary>Reading so many symbols touches fewer pages than an LCP query and a common ancestor.</summary>
    private const int ComparedFirst = 64;

    private readonly List<int> _starts = [];
    private readonly List<PrefixRange> _fragments = [];

    public IReadOnlyList<PrefixRange> Fragments => _fragments;

    /// <summary>False if there are more cuts than errors. Then there is no match, and no query may follow.</summary>
    /// <param name="errors">The most errors in a match.</param>
    /// <param name="freeCuts">The pattern's ambiguity codes, which are cuts but may be no errors.</param>
    public bool Screen(int errors, int freeCuts = 0)
    {
        _starts.Clear();
        _fragments.Clear();
        int mostCuts = errors + freeCuts;
        int expectedLength = (Length / Math.Max(1, mostCuts)) + 1;
        int start = 0;
        for (int cuts = 0; cuts <= mostCuts; cuts++)
        {
            PrefixRange fragment = FindFragment(start, expectedLength);
            _starts.Add(start);
            _fragments.Add(fragment);
            if (start + fragment.Length == Length)
            {
                // A suffix that holds all of the last fragment but one, and its cut, cannot occur.
                FirstWhole = cuts > 0 ? _starts[^2] + 1 : 0;
                return true;
            }

            start += fragment.Length + 1;
        }

        return false;
    }

    public override int SharedWith(int start, long position)
    {
        int equal = Dictionary.Compare(position, Symbols.Slice(start, Math.Min(ComparedFirst, Length - start)), Meter);
        if (equal < ComparedFirst)
        {
            return equal;
        }

        PrefixRange longest = LongestPrefixAt(start);
        uint rank = Meter.Read(joins.Ancestors.Ranks, position);
        return (int)joins.Ancestors.DepthOf(longest.FirstRank, rank, longest.Length, Meter);
    }

    /// <summary>
    /// The paper's Fact 1: the answer lies within the rest of a fragment, its cut and the next fragment. Unlike the
    /// printed form, joining stops at the first of these that does not follow whole.
    /// </summary>
    protected override PrefixRange Find(int start)
    {
        int found = _starts.BinarySearch(start);
        int number = found >= 0 ? found : ~found - 1;
        PrefixRange rest = WithoutFirst(_fragments[number], start - _starts[number]);
        if (number + 1 == _fragments.Count)
        {
            return rest;
        }

        PrefixRange cut = Dictionary.Find(Symbols.Slice(start + rest.Length, 1), Meter);
        PrefixRange withCut = joins.Join(rest, cut, Meter);
        return withCut.Length > rest.Length ? joins.Join(withCut, _fragments[number + 1], Meter) : rest;
    }

    /// <summary>Doubling keeps the symbols asked about in proportion to the fragment.</summary>
    private PrefixRange FindFragment(int start, int expectedLength)
    {
        for (long asked = expectedLength; ; asked *= 2)
        {
            PrefixRange fragment = Dictionary.Find(Symbols.Slice(start, (int)Math.Min(asked, Length - start)), Meter);
            if (fragment.Length != asked)
            {
                return fragment;
            }
        }
    }

    private PrefixRange WithoutFirst(PrefixRange fragment, int skipped)
    {
        if (skipped == 0)
        {
            return fragment;
        }

        if (skipped == fragment.Length)
        {
            return joins.Root;
        }

        uint rank = joins.Ancestors.RankAfter(fragment.FirstRank, skipped, Meter);
        return joins.OfPrefix(rank, fragment.Length - skipped, Meter);
    }
}
