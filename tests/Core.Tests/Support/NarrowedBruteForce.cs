using System.Text;
using StringIndex.Approximate;
using StringIndex.Text;

namespace StringIndex.Tests.Support;

/// <summary>Whole words, anchors, PAMs and distinct matches from their definitions: every substring is tried.</summary>
internal sealed class NarrowedBruteForce(ApproximateQuery query, string record, Pattern pattern, Strand? strand)
{
    private readonly Rune[] _text = RandomText.Runes(query.Circular ? record + record + record : record);
    private readonly Rune[] _pam = OnStrand(query.Pam?.Letters ?? "", strand);
    private readonly int _turn = RandomText.Runes(record).Length;

    private int Origin => query.Circular ? _turn : 0;

    private bool PamComesFirst => (query.Pam!.Side == PamSide.End) == (strand == Strand.Reverse);

    /// <summary>In text order. Patterns must have different names.</summary>
    public static List<(Found Match, int Distance)> Find(ApproximateQuery query, Alphabet alphabet, string[] records)
    {
        Strand?[] strands = alphabet != Alphabet.Dna ? [null] : query.Strands switch
        {
            StrandSelection.Forward => [Strand.Forward],
            StrandSelection.Reverse => [Strand.Reverse],
            _ => [Strand.Forward, Strand.Reverse],
        };
        List<(Found Match, int Distance)> found =
        [
            .. from number in Enumerable.Range(1, records.Length)
               from pattern in query.Patterns
               from strand in strands
               from match in new NarrowedBruteForce(query, records[number - 1], pattern, strand).Matches(number)
               orderby number, match.Match.Start, match.Match.End
               select match,
        ];
        ILookup<string, int> distances = found.ToLookup(each => each.Match.PatternName, each => each.Distance);
        return query.Report == MatchReport.Best
            ? [.. found.Where(each => each.Distance == distances[each.Match.PatternName].Min())]
            : found;
    }

    private static Rune[] OnStrand(string letters, Strand? strand) =>
        RandomText.Runes(strand == Strand.Reverse ? Nucleotides.ReverseComplement(letters) : letters);

    private IEnumerable<(Found Match, int Distance)> Matches(int number)
    {
        List<Place> places = [.. Narrowed().Where(place => place.End - place.Start <= _turn)];
        if (query is { Distinct: true, Metric: DistanceMetric.Edit })
        {
            places = [.. places.Where(place => !places.Any(other => Beats(other, place)))];
        }

        foreach (Place place in places.Where(place => place.Start >= Origin && place.Start < Origin + _turn))
        {
            int column = RandomText.Join(_text[Origin..place.Start]).Length + 1;
            string value = RandomText.Join(OnStrand(RandomText.Join(_text[place.Start..place.End]), strand));
            yield return (new(number, column, column + value.Length - 1, pattern.Name, strand, value), place.Distance);
        }
    }

    private bool Beats(Place rival, Place place) =>
        Math.Abs(rival.Start - place.Start) <= query.MaxDistance && rival.Rank.CompareTo(place.Rank) < 0;

    private IEnumerable<Place> Narrowed()
    {
        IEnumerable<Place> places = Substrings();
        if (query.Pam is not null)
        {
            return places
                .Where(place => HasPamAt(PamComesFirst ? place.Start - _pam.Length : place.End))
                .GroupBy(place => PamComesFirst ? place.Start : place.End, (_, all) => all.MinBy(each => each.Rank))
                .Select(place => PamComesFirst
                    ? place with { Start = place.Start - _pam.Length }
                    : place with { End = place.End + _pam.Length });
        }

        if (query.WholeWord)
        {
            places = places.Where(place => !CountsAsWord(place.Start - 1, -1) && !CountsAsWord(place.End, 1));
        }

        if (query.Anchor != MatchAnchor.None)
        {
            return places
                .Where(place => query.Anchor == MatchAnchor.End || place.Start == 0)
                .Where(place => query.Anchor == MatchAnchor.Start || place.End == _text.Length)
                .OrderBy(place => place.Rank)
                .Take(1);
        }

        return query.WholeWord ? places : ByEnds([.. places]);
    }

    private IEnumerable<Place> ByEnds(List<Place> places)
    {
        List<Place> closest = [.. places.GroupBy(place => place.End, (_, all) => all.MinBy(each => each.Rank))];
        int[] least = [.. Enumerable.Repeat(int.MaxValue, _text.Length + 2)];
        closest.ForEach(place => least[place.End] = place.Distance);
        bool IsLocus(Place place) => least[place.End + 1] > place.Distance
            && least[..place.End].Last(other => other != place.Distance) > place.Distance;

        bool wantsAll = query.Report == MatchReport.Every || query.Metric == DistanceMetric.Hamming;
        return closest.Where(place => wantsAll || place.Distance == 0 || IsLocus(place));
    }

    private IEnumerable<Place> Substrings()
    {
        bool[][] same = ApproximateBruteForce.Agreements(query, pattern.Text, _text, strand);
        int rows = same.Length;
        for (int start = 0; start < _text.Length; start++)
        {
            int longest = Math.Min(_text.Length - start, rows + query.MaxDistance);
            int[] edits = ApproximateBruteForce.LastRow(rows, longest, (i, j) => same[i][start + j], freeStart: false);
            for (int length = 1; length <= longest; length++)
            {
                int distance = edits[length];
                if (query.Metric == DistanceMetric.Hamming)
                {
                    distance = length != rows ? rows : Enumerable.Range(0, rows).Count(i => !same[i][start + i]);
                }

                if (distance <= query.MaxDistance)
                {
                    yield return new Place(start, start + length, distance, length - rows);
                }
            }
        }
    }

    private bool HasPamAt(int start) =>
        start >= 0 && start + _pam.Length <= _text.Length && _pam.Zip(_text[start..], Same).All(isSame => isSame);

    private bool CountsAsWord(int index, int outwards) =>
        IsWordCharacter(index)
        || (IsWordCharacter(index + outwards) && query.WordJoiners.EnumerateRunes().Contains(_text[index]));

    private bool IsWordCharacter(int index) =>
        index >= 0 && index < _text.Length && ExactBruteForce.IsWordCharacter(_text, index);

    private bool Same(Rune wanted, Rune seen) => strand is null
        ? ExactBruteForce.SameLetter(wanted, seen, query.CaseSensitive)
        : ExactBruteForce.SameBase(wanted, seen, query.CaseSensitive);

    private readonly record struct Place(int Start, int End, int Distance, int ExtraLetters)
    {
        /// <summary>Lower is closer.</summary>
        public (int, int, int) Rank => (Distance, Math.Abs(ExtraLetters), -ExtraLetters);
    }
}
