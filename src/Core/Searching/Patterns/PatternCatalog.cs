using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Checks a query's patterns, and compiles them once for each alphabet that the inputs turn out to have.
/// </summary>
internal sealed class PatternCatalog
{
    private const int LongestQuote = 60;

    private readonly PatternQuery _query;
    private readonly int[] _wellFormed;
    private readonly List<PatternSet> _sets = [];
    private readonly WordsAsDna _wordsAsDna = new();

    public PatternCatalog(PatternQuery query, IReporter reporter)
    {
        _query = query;
        var accepted = new List<int>(query.Patterns.Length);
        for (int number = 0; number < query.Patterns.Length; number++)
        {
            Pattern pattern = query.Patterns[number];
            StringIndexException? error = pattern.Text.Length == 0 ? EmptyPattern(pattern, number) : Refuse(pattern);
            if (error is not null)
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
    public IEnumerable<int> SearchedNumbers => _sets.Count switch
    {
        0 => _wellFormed,
        1 => _sets[0].PatternNumbers.ToArray(),
        _ => _sets.SelectMany(set => set.PatternNumbers.ToArray()).Distinct().Order(),
    };

    /// <summary>A pattern's name, shortened for a message.</summary>
    public static string Quote(Pattern pattern) =>
        pattern.Name.Length <= LongestQuote ? $"'{pattern.Name}'" : $"'{pattern.Name.AsSpan(0, LongestQuote)}…'";

    /// <summary>
    /// For an alphabet that the user has named. The first call for one reports the patterns that do not fit it.
    /// </summary>
    public PatternSet For(Alphabet alphabet, IReporter reporter) =>
        For(RulesOf(alphabet), ForeignLetters.InNamedAlphabet, reporter);

    /// <summary>For an index, whose case takes the place of the query's.</summary>
    public PatternSet For(LetterRules rules, IReporter reporter) => For(rules, ForeignLetters.InIndex, reporter);

    /// <summary>For a block of a source, whose alphabet is a guess unless the options name one.</summary>
    public PatternSet For(TextSource source, TextBlock block, ReadOptions options, IReporter reporter)
    {
        if (options.Alphabet != Alphabet.Auto)
        {
            return For(block.Origin.Alphabet, reporter);
        }

        bool hasLines = source is FileSource && block.Origin.HasTextForm;
        LetterRules rules = RulesOf(block.Origin.Alphabet);
        PatternSet patterns =
            Compiled(rules) ?? For(rules, ForeignLetters.InGuessedAlphabet(block, hasLines), reporter);
        _wordsAsDna.Check(block.Origin, hasLines, patterns, reporter);
        return patterns;
    }

    private static StringIndexException EmptyPattern(Pattern pattern, int number) => new(
        "EmptyPattern",
        ErrorKind.InvalidArgument,
        $"Pattern {(pattern.Name.Length > 0 ? Quote(pattern) : number + 1)} is empty. "
            + "A pattern needs at least one letter.",
        pattern.Name);

    private bool UsesWildcards(Pattern pattern) => _query.Wildcard && WildcardPattern.HasSyntax(pattern.Text);

    private StringIndexException? Refuse(Pattern pattern) =>
        UsesWildcards(pattern) ? WildcardCheck.Refuse(pattern, _query) : _query.Refuse(pattern);

    private LetterRules RulesOf(Alphabet alphabet) => new(alphabet, _query.CaseSensitive);

    private PatternSet? Compiled(LetterRules rules)
    {
        foreach (PatternSet patterns in _sets)
        {
            if (patterns.Rules == rules)
            {
                return patterns;
            }
        }

        return null;
    }

    public PatternSet For(LetterRules rules, ForeignLetters foreignLetters, IReporter reporter)
    {
        if (Compiled(rules) is { } compiled)
        {
            return compiled;
        }

        (int[] accepted, List<RefusedPattern> refused) = DivideByLetters(rules, reporter);

        // The other case has met the same patterns, and has spoken of them.
        bool isNews = Compiled(rules with { CaseSensitive = !rules.CaseSensitive }) is null;
        if (isNews && refused.Count > 0)
        {
            foreignLetters.Report(refused, rules, reporter);
        }

        if (isNews && rules.IsDna)
        {
            WarnOfVaguePatterns(accepted, reporter);
        }

        var patterns = new PatternSet(_query.Patterns, accepted, rules, _query.Strands, _query.Wildcard);
        _sets.Add(patterns);
        return patterns;
    }

    /// <summary>A failed read is all N, and would bury the other reads' matches under billions of its own.</summary>
    private void WarnOfVaguePatterns(int[] numbers, IReporter reporter)
    {
        int[] vague = Array.FindAll(numbers, number => _query.FitsAnyDna(_query.Patterns[number]));
        if (vague.Length > 0)
        {
            string others = vague.Length > 1 ? $" This is true of {vague.Length:N0} patterns." : "";
            reporter.Warning($"Pattern {Quote(_query.Patterns[vague[0]])} matches any DNA, because N stands for any "
                + $"base and it has no more other letters than errors are allowed.{others} "
                + "Leave such patterns out, unless you want a match at every position.");
        }
    }

    private (int[] Accepted, List<RefusedPattern> Refused) DivideByLetters(LetterRules rules, IReporter reporter)
    {
        var accepted = new List<int>(_wellFormed.Length);
        var refused = new List<RefusedPattern>();
        foreach (int number in _wellFormed)
        {
            Pattern pattern = _query.Patterns[number];
            bool hasWildcards = rules.Alphabet != Alphabet.Text && UsesWildcards(pattern);
            string letters = hasWildcards ? new WildcardPattern(pattern.Text).Letters : pattern.Text;
            if (rules.IndexOfForeignLetter(letters) >= 0)
            {
                refused.Add(new RefusedPattern(pattern, letters));
            }
            else if (hasWildcards
                && rules.IsDna
                && WildcardCheck.RefuseInDna(pattern, rules.CaseSensitive) is { } error)
            {
                reporter.Error(error);
            }
            else
            {
                accepted.Add(number);
            }
        }

        return ([.. accepted], refused);
    }
}
