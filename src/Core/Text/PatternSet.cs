using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Text;

/// <summary>
/// Patterns as engines see them. Each pattern gives one <i>variant</i> per strand searched; variants are numbered by
/// pattern, then strand, which is the order of the output.
/// </summary>
internal sealed class PatternSet
{
    /// <summary>Stands for a class in a keyword outside DNA. UTF-8 has no such byte.</summary>
    public const byte ClassMark = 0xFF;

    private readonly int[][]? _wildcards;
    private readonly int[] _patternNumbers;
    private readonly StrandSelection _strands;

    /// <param name="patterns">All of the call's patterns.</param>
    /// <param name="accepted">
    /// The ascending numbers of those to search; each holds only letters of the alphabet.
    /// </param>
    /// <param name="rules">The alphabet and case to search with.</param>
    /// <param name="strands">Ignored outside DNA.</param>
    /// <param name="wildcard">Read each as a <see cref="WildcardPattern"/>. None may have a fault.</param>
    public PatternSet(
        Pattern[] patterns, int[] accepted, LetterRules rules, StrandSelection strands, bool wildcard = false)
    {
        Patterns = patterns;
        Rules = rules;
        _patternNumbers = accepted;
        _strands = rules.IsDna ? strands : StrandSelection.Forward;
        VariantsPerPattern = _strands == StrandSelection.Both ? 2 : 1;

        long letters = 0;
        foreach (int number in accepted)
        {
            letters += patterns[number].Text.Length;
        }

        int expectedBytes = (int)Math.Min(letters * VariantsPerPattern, 1 << 30);
        Keywords = new KeywordSet(accepted.Length * VariantsPerPattern, expectedBytes);
        if (wildcard && accepted.Any(number => WildcardPattern.HasSyntax(patterns[number].Text)))
        {
            (_wildcards, Classes) = CompileWildcards();
            return;
        }

        for (int variant = 0; variant < accepted.Length * VariantsPerPattern; variant++)
        {
            string text = PatternOf(variant).Text;
            if (rules.IsDna)
            {
                Nucleotides.ToPatternSets(text, Keywords.Append(text.Length), StrandOf(variant) == Strand.Reverse);
            }
            else
            {
                AddNormalized(text);
            }
        }
    }

    public Pattern[] Patterns { get; }

    public LetterRules Rules { get; }

    /// <summary>
    /// One keyword per variant: <see cref="Nucleotides"/> sets for DNA (without case), else normalised UTF-8.
    /// </summary>
    public KeywordSet Keywords { get; }

    /// <summary>What the negative numbers of <see cref="WildcardsOf"/> stand for; null if there are none.</summary>
    public LetterClass[]? Classes { get; }

    /// <summary>Some keyword holds a <see cref="ClassMark"/>.</summary>
    public bool HasClassMarks => Classes is not null && !Rules.IsDna;

    public int VariantCount => Keywords.Count;

    public int VariantsPerPattern { get; }

    /// <summary>The ascending numbers, in <see cref="Patterns"/>, of the patterns searched.</summary>
    public ReadOnlySpan<int> PatternNumbers => _patternNumbers;

    [MethodImpl(Kernel.Inline)]
    public int PatternNumberOf(int variant) => _patternNumbers[variant >> (VariantsPerPattern - 1)];

    [MethodImpl(Kernel.Inline)]
    public Pattern PatternOf(int variant) => Patterns[PatternNumberOf(variant)];

    /// <summary>Null outside DNA.</summary>
    [MethodImpl(Kernel.Inline)]
    public Strand? StrandOf(int variant) => _strands switch
    {
        _ when !Rules.IsDna => null,
        StrandSelection.Reverse => Strand.Reverse,
        StrandSelection.Both when variant % 2 == 1 => Strand.Reverse,
        _ => Strand.Forward,
    };

    /// <summary>
    /// A variant's positions as a <see cref="LetterPair"/> takes them. Null if no pattern uses the wildcard syntax.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public int[]? WildcardsOf(int variant) => _wildcards?[variant];

    /// <summary>The same search for some of the patterns only.</summary>
    public PatternSet Subset(int[] patternNumbers) =>
        new(Patterns, patternNumbers, Rules, _strands, wildcard: _wildcards is not null);

    private (int[][] Wildcards, LetterClass[]? Classes) CompileWildcards()
    {
        var compiler = new WildcardCompiler(Rules, Keywords);
        int[][] wildcards = new int[_patternNumbers.Length * VariantsPerPattern][];
        for (int variant = 0; variant < wildcards.Length; variant++)
        {
            wildcards[variant] = compiler.Add(PatternOf(variant).Text, StrandOf(variant) == Strand.Reverse);
        }

        return (wildcards, compiler.Classes.Count == 0 ? null : [.. compiler.Classes]);
    }

    private void AddNormalized(string letters)
    {
        if (Ascii.IsValid(letters))
        {
            Span<byte> keyword = Keywords.Append(letters.Length);
            _ = Rules.CaseSensitive ? Ascii.FromUtf16(letters, keyword, out _) : Ascii.ToUpper(letters, keyword, out _);
            return;
        }

        byte[] utf8 = new byte[letters.Length * 3L];
        int length = 0;
        foreach (Rune letter in letters.EnumerateRunes())
        {
            length += new Rune(Rules.Normalize(letter.Value)).EncodeToUtf8(utf8.AsSpan(length));
        }

        Keywords.Add(utf8.AsSpan(0, length));
    }
}
