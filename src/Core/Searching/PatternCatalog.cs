using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Checks a query's patterns, and compiles them once for each alphabet that the inputs turn out to have.</summary>
internal sealed class PatternCatalog
{
    private const int LongestQuote = 60;

    private readonly PatternQuery _query;
    private readonly int[] _wellFormed;
    private readonly PatternSet?[] _sets = new PatternSet?[2 * ((int)Alphabet.Protein + 1)];

    [MethodImpl(Kernel.Hot)]
    public PatternCatalog(PatternQuery query, IReporter reporter)
    {
        _query = query;
        var accepted = new List<int>(query.Patterns.Length);
        for (int number = 0; number < query.Patterns.Length; number++)
        {
            Pattern pattern = query.Patterns[number];
            if ((pattern.Text.Length == 0 ? EmptyPattern(pattern, number) : query.Refuse(pattern)) is { } error)
            {
                reporter.Error(error);
                continue;
            }

            accepted.Add(number);
            LongestLength = Math.Max(LongestLength, pattern.Text.Length);
        }

        _wellFormed = [.. accepted];
    }

    /// <summary>In UTF-16 units; 0 if there is nothing to search for.</summary>
    public int LongestLength { get; }

    /// <summary>Leaves out the patterns that every alphabet met so far has refused.</summary>
    public IEnumerable<int> SearchedNumbers
    {
        get
        {
            PatternSet[] sets = [.. _sets.OfType<PatternSet>()];
            return sets.Length == 0 ? _wellFormed : sets.SelectMany(set => set.PatternNumbers.ToArray()).Distinct().Order();
        }
    }

    /// <summary>A pattern's name, shortened for a message.</summary>
    public static string Quote(Pattern pattern) =>
        pattern.Name.Length <= LongestQuote ? $"'{pattern.Name}'" : $"'{pattern.Name.AsSpan(0, LongestQuote)}…'";

    /// <summary>The first call for an alphabet reports the patterns that do not fit it.</summary>
    public PatternSet For(Alphabet alphabet, IReporter reporter) => For(new LetterRules(alphabet, _query.CaseSensitive), reporter);

    /// <summary>For an index, whose case takes the place of the query's.</summary>
    public PatternSet For(LetterRules rules, IReporter reporter)
    {
        int slot = (2 * (int)rules.Alphabet) + (rules.CaseSensitive ? 1 : 0);

        // The other case has refused the same patterns, and has said so.
        return _sets[slot] ??= Compile(rules, _sets[slot ^ 1] is null ? reporter : new DeferredReporter());
    }

    private static StringIndexException EmptyPattern(Pattern pattern, int number) =>
        new("EmptyPattern", ErrorKind.InvalidArgument,
            $"Pattern {(pattern.Name.Length > 0 ? Quote(pattern) : number + 1)} is empty. A pattern needs at least one letter.",
            pattern.Name);

    private static StringIndexException InvalidLetter(Pattern pattern, int index, LetterRules rules)
    {
        Rune.DecodeFromUtf16(pattern.Text.AsSpan(index), out Rune letter, out _);
        string expected = rules.IsDna ? "a base or an IUPAC code" : "an amino acid";
        return new("InvalidPatternLetter", ErrorKind.InvalidArgument,
            $"Pattern {Quote(pattern)} has '{letter}' (U+{letter.Value:X4}) at position {index + 1}, which is not {expected}. "
            + $"The text is read as {rules.Alphabet}. Correct the pattern, or give -Alphabet {(rules.IsDna ? "Protein or " : "")}Text.",
            pattern.Text);
    }

    [MethodImpl(Kernel.Hot)]
    private PatternSet Compile(LetterRules rules, IReporter reporter)
    {
        var accepted = new List<int>(_wellFormed.Length);
        foreach (int number in _wellFormed)
        {
            int foreign = rules.IndexOfForeignLetter(_query.Patterns[number].Text);
            if (foreign < 0)
            {
                accepted.Add(number);
            }
            else
            {
                reporter.Error(InvalidLetter(_query.Patterns[number], foreign, rules));
            }
        }

        return new PatternSet(_query.Patterns, [.. accepted], rules, _query.Strands);
    }
}
