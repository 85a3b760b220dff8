using System.Text;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Questions about one string, on the forward strand. Each is a walk from the root (figure 10 of the paper). Where
/// letters share codes, answers are checked against the true text, which takes passes down the backbone.
/// </summary>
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
        _codes = rules.IsDna
            ? Array.ConvertAll(_letters, Nucleotides.PatternSet)
            : graph.Text.Encode(_patterns)[0].ToArray();
    }

    public PatternMatch? FindFirst() => Locate(_codes.Length);

    public PatternMatch? FindLongestPrefix()
    {
        int length = new SpineWalk(_graph, default).FindFirstEnds(_codes, []);
        if (_graph.Text.IsLossy)
        {
            // So many codes occur, but perhaps fewer letters.
            length = (int)Bisection.First(1, length + 1, new IsAbsentPrefix(this)) - 1;
        }

        return Locate(length);
    }

    public int[] MatchingStatistics()
    {
        int[] lengths = new int[_codes.Length];
        Reach matched = default;
        int length = 0;
        for (int i = 0; i < lengths.Length; i++)
        {
            matched = Step(matched, _codes[i]);

            // The true match grows by at most one letter, and is never longer than that of the codes.
            length = Math.Min(length + 1, (int)matched.Length);
            while (_graph.Text.IsLossy && length > 0 && FirstEnd(i + 1 - length, length) is null)
            {
                length--;
            }

            lengths[i] = length;
        }

        return lengths;
    }

    private Reach Step(Reach matched, byte code)
    {
        if (!_graph.Text.Rules.IsDna)
        {
            return _graph.Step(matched, code);
        }

        return Nucleotides.IsSingleBase(code) ? _graph.Step(matched, byte.TrailingZeroCount(code)) : default;
    }

    private PatternMatch? Locate(int length)
    {
        if (length == 0 || FirstEnd(0, length) is not { } end)
        {
            return null;
        }

        var hit = new Hit(end - length, length, variant: 0);
        return new PatternMatch(HitLocator.LocateFirst(new IndexCursor(_graph.Text), [hit], _patterns), 0);
    }

    /// <summary>The node where a part of the string first ends, or null if it does not occur.</summary>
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
        foreach (uint end in ends)
        {
            pass.Add(tag: 0, end, length);
        }

        pass.Run((_, end) =>
        {
            if (LettersEndAt(end, start, length))
            {
                first = end;
            }

            return first is null;
        });
        return first;
    }

    private bool LettersEndAt(uint end, int start, int length)
    {
        StringRuneEnumerator found = _graph.Text.ReadString(end - length, length).EnumerateRunes();
        return found.Zip(_letters.Skip(start)).All(pair => _graph.Text.Rules.Matches(pair.Second, pair.First.Value));
    }

    private readonly struct IsAbsentPrefix(SpineLookup lookup) : IBisectionTest
    {
        public bool Holds(long index) => lookup.FirstEnd(0, length: (int)index) is null;
    }
}
