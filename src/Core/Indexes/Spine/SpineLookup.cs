using System.Text;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes.Spine;

/// <summary>Questions about one string, on the forward strand. Where letters share codes, answers are checked against the true text.</summary>
internal sealed class SpineLookup
{
    private readonly SpineGraph _graph;
    private readonly PatternSet _patterns;
    private readonly int[] _letters;
    private readonly byte[] _codes;

    /// <summary>In DNA, a letter that is no IUPAC code matches nothing.</summary>
    public SpineLookup(SpineGraph graph, string text)
    {
        _graph = graph;
        _letters = [.. text.EnumerateRunes().Select(letter => letter.Value)];
        LetterRules rules = graph.Text.Rules;
        _patterns = new PatternSet([new Pattern(text)], [0], rules, StrandSelection.Forward);
        _codes = rules.IsDna ? Array.ConvertAll(_letters, Nucleotides.PatternSet) : graph.Text.Encode(_patterns)[0].ToArray();
    }

    public PatternMatch? FindFirst() => Locate(_codes.Length);

    public PatternMatch? FindLongestPrefix()
    {
        int low = 0, high = new SpineWalk(_graph, default).FindFirstEnds(_codes, []);
        while (_graph.Text.IsLossy && low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = FirstEnd(0, middle) is null ? (low, middle - 1) : (middle, high);
        }

        return Locate(high);
    }

    public int[] MatchingStatistics()
    {
        int[] lengths = new int[_codes.Length];
        Reach matched = default;
        for (int i = 0, length = 0; i < lengths.Length; i++)
        {
            byte symbol = _codes[i];
            matched = !_graph.Text.Rules.IsDna ? _graph.Step(matched, symbol)
                : Nucleotides.IsSingleBase(symbol) ? _graph.Step(matched, byte.TrailingZeroCount(symbol))
                : default;
            length = Math.Min(length + 1, (int)matched.Length);
            while (_graph.Text.IsLossy && length > 0 && FirstEnd(i + 1 - length, length) is null)
            {
                length--;
            }

            lengths[i] = length;
        }

        return lengths;
    }

    private PatternMatch? Locate(int length) =>
        length > 0 && FirstEnd(0, length) is { } end
            ? new PatternMatch(HitLocator.LocateFirst(new IndexCursor(_graph.Text), [new Hit(end - length, length, variant: 0)], _patterns), 0)
            : null;

    private uint? FirstEnd(int start, int length)
    {
        var ends = new List<uint>();
        new SpineWalk(_graph, default).FindFirstEnds(_codes.AsSpan(start, length), ends);
        if (!_graph.Text.IsLossy)
        {
            return ends.Count == 0 ? null : ends.Min();
        }

        uint? first = null;
        var pass = new BackbonePass(_graph, default);
        ends.ForEach(end => pass.Add(0, end, length));
        pass.Run((_, end) =>
        {
            StringRuneEnumerator found = _graph.Text.ReadString(end - length, length).EnumerateRunes();
            first = found.Zip(_letters.Skip(start)).All(pair => _graph.Text.Rules.Matches(pair.Second, pair.First.Value)) ? end : null;
            return first is null;
        });
        return first;
    }
}
