using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Turns characters into the numbers that a <see cref="LetterPair"/> compares as <see cref="LetterRules.Matches"/>
/// would. In text they are normalised characters. In DNA they are sets of bases, with a bit for the case if it counts.
/// </summary>
internal sealed class LetterCodes
{
    private const int NoBase = 64;

    private static readonly LetterCodes?[] Known = new LetterCodes?[4];

    private readonly LetterRules _rules;
    private readonly int[] _ofAscii = new int[128];

    private LetterCodes(LetterRules rules)
    {
        _rules = rules;
        for (int letter = 0; letter < _ofAscii.Length; letter++)
        {
            _ofAscii[letter] = OfText(letter);
        }
    }

    public static LetterCodes For(LetterRules rules)
    {
        int slot = (rules.IsDna ? 2 : 0) + (rules.CaseSensitive ? 1 : 0);
        return Known[slot] ??= new LetterCodes(rules);
    }

    [MethodImpl(Kernel.Inline)]
    public int OfText(int letter)
    {
        if (!_rules.IsDna)
        {
            return _rules.Normalize(letter);
        }

        byte set = Nucleotides.TextSet(letter);
        return set == 0 ? NoBase : set | _rules.CaseOf(letter);
    }

    public int OfPattern(int letter) =>
        _rules.IsDna ? Nucleotides.PatternSet(letter) | _rules.CaseOf(letter) : _rules.Normalize(letter);

    [MethodImpl(Kernel.Hot)]
    public void EncodeAsciiText(ReadOnlySpan<byte> text, Span<int> codes)
    {
        ReadOnlySpan<int> table = _ofAscii.AsSpan(0, 128);
        codes = codes[..text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            codes[i] = table[text[i] & 127];
        }
    }

    /// <summary>Writes a variant as it reads on the forward strand, and gives its length in letters.</summary>
    [MethodImpl(Kernel.Hot)]
    public int EncodeVariant(PatternSet patterns, int variant, Span<int> codes)
    {
        if (patterns.WildcardsOf(variant) is { } letters)
        {
            letters.CopyTo(codes);
            return letters.Length;
        }

        ReadOnlySpan<byte> keyword = patterns.Keywords[variant];
        int length = 0;
        if (!_rules.IsDna && !Ascii.IsValid(keyword))
        {
            while (!keyword.IsEmpty)
            {
                Rune.DecodeFromUtf8(keyword, out Rune letter, out int size);
                codes[length++] = letter.Value;
                keyword = keyword[size..];
            }

            return length;
        }

        for (; length < keyword.Length; length++)
        {
            codes[length] = keyword[length];
        }

        // A keyword of base sets has lost its case, so that comes from the pattern as typed.
        if (_rules is { IsDna: true, CaseSensitive: true })
        {
            string typed = patterns.PatternOf(variant).Text;
            bool reverse = patterns.StrandOf(variant) == Strand.Reverse;
            for (int i = 0; i < length; i++)
            {
                codes[i] |= _rules.CaseOf(typed[reverse ? length - 1 - i : i]);
            }
        }

        return length;
    }
}
