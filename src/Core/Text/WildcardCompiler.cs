using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// Turns wildcard patterns into the keywords that engines filter on, and into the numbers that a
/// <see cref="LetterPair"/> compares. Patterns share their equal classes.
/// </summary>
internal sealed class WildcardCompiler(LetterRules rules, KeywordSet keywords)
{
    private readonly Dictionary<string, int> _codeOfClass = [];
    private readonly Dictionary<WildcardBases, int> _codeOfBases = [];
    private readonly List<byte> _keyword = [];

    public List<LetterClass> Classes { get; } = [];

    /// <summary>Adds a variant's keyword, and gives its letters as they read on the forward strand.</summary>
    public int[] Add(string text, bool isReverse)
    {
        List<WildcardPosition> positions = new WildcardPattern(text).Positions;
        int[] codes = new int[positions.Count];
        _keyword.Clear();
        for (int i = 0; i < codes.Length; i++)
        {
            codes[i] = rules.IsDna ? AddBases(positions[isReverse ? ^(i + 1) : i], isReverse) : AddLetter(positions[i]);
        }

        _keyword.CopyTo(keywords.Append(_keyword.Count));
        return codes;
    }

    private int AddBases(WildcardPosition position, bool isReverse)
    {
        WildcardBases bases = WildcardBases.Of(position, rules.CaseSensitive);
        if (isReverse)
        {
            bases = bases.Complement();
        }

        _keyword.Add(bases.InAnyCase);
        if (!rules.CaseSensitive)
        {
            return bases.InAnyCase;
        }

        if (!_codeOfBases.TryGetValue(bases, out int code))
        {
            code = _codeOfBases[bases] = Enter(bases.ToClass());
        }

        return code;
    }

    private int AddLetter(WildcardPosition position)
    {
        if (position.Class is not { } typed)
        {
            var letter = new Rune(rules.Normalize(position.Letter));
            Span<byte> utf8 = stackalloc byte[4];
            _keyword.AddRange(utf8[..letter.EncodeToUtf8(utf8)]);
            return letter.Value;
        }

        _keyword.Add(PatternSet.ClassMark);
        if (!_codeOfClass.TryGetValue(typed.Text, out int code))
        {
            code = _codeOfClass[typed.Text] = Enter(new LetterClass(Normalized(typed.Members), typed.IsNegated));
        }

        return code;
    }

    private int Enter(LetterClass letters)
    {
        Classes.Add(letters);
        return ~(Classes.Count - 1);
    }

    /// <summary>A text's letters are normalised before they are compared, so a class needs those forms too.</summary>
    private List<LetterRange> Normalized(List<LetterRange> members)
    {
        List<LetterRange> all = [.. members];
        foreach ((int first, int last) in members)
        {
            for (int letter = first; letter <= Math.Min(last, CaseTable.LastLetter); letter++)
            {
                int normalized = rules.Normalize(letter);
                if (normalized != letter)
                {
                    all.Add(new LetterRange(normalized, normalized));
                }
            }
        }

        return all;
    }
}
