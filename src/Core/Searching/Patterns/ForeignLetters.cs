using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>A pattern that does not fit an alphabet, and its text with any wildcard syntax hidden.</summary>
internal readonly record struct RefusedPattern(Pattern Pattern, string Letters);

/// <summary>
/// Reports patterns that have a letter outside the text's alphabet. The remedy depends on who chose the alphabet and on
/// what the pattern seems to be, and none is offered where none would find it.
/// </summary>
internal sealed class ForeignLetters
{
    /// <summary>More than a few slips mean that the list is not meant for this input, which is one fault.</summary>
    private const int MostReportedSingly = 10;

    private const string ErrorId = "InvalidPatternLetter";

    private readonly string _subject;
    private readonly bool _isNamed;
    private readonly TextBlock? _guessedFrom;
    private readonly bool _hasLines;

    private ForeignLetters(string subject, bool isNamed = false, TextBlock? guessedFrom = null, bool hasLines = false)
    {
        _subject = subject;
        _isNamed = isNamed;
        _guessedFrom = guessedFrom;
        _hasLines = hasLines;
    }

    public static ForeignLetters InNamedAlphabet { get; } = new("The text", isNamed: true);

    /// <summary>For a job that knows only one alphabet, so that no other can be advised.</summary>
    public static ForeignLetters InOnlyAlphabet { get; } = new("The text");

    public static ForeignLetters InIndex { get; } = new("The index's text");

    /// <param name="block">The first block in the alphabet.</param>
    /// <param name="hasLines">It comes from a file that can also be read as plain lines.</param>
    public static ForeignLetters InGuessedAlphabet(TextBlock block, bool hasLines) =>
        new(block.Origin.Name is { } path ? $"'{path}'" : "The text", guessedFrom: block, hasLines: hasLines);

    public void Report(List<RefusedPattern> refused, LetterRules rules, IReporter reporter)
    {
        if (_guessedFrom is not null && refused.Count > MostReportedSingly)
        {
            string message = $"{_subject} is read as {rules.Alphabet}, so {refused.Count:N0} patterns "
                + $"with other letters, such as {PatternCatalog.Quote(refused[0].Pattern)}, "
                + "are not searched for in it or in any other such input.";
            string[] texts = [.. refused.Select(each => each.Pattern.Text)];
            reporter.Error(new StringIndexException(ErrorId, ErrorKind.InvalidArgument, message, texts)
            {
                Advice = AdviceFor(refused[0].Letters, rules),
            });
            return;
        }

        foreach ((Pattern pattern, string letters) in refused)
        {
            int index = rules.IndexOfForeignLetter(letters);
            Rune.DecodeFromUtf16(pattern.Text.AsSpan(index), out Rune letter, out _);
            string expected = rules.IsDna ? "a base or an IUPAC code" : "an amino acid";
            string message = $"Pattern {PatternCatalog.Quote(pattern)} has '{letter}' (U+{letter.Value:X4}) "
                + $"at position {index + 1}, which is not {expected}. {_subject} is read as {rules.Alphabet}.";
            reporter.Error(new StringIndexException(ErrorId, ErrorKind.InvalidArgument, message, pattern.Text)
            {
                Advice = AdviceFor(letters, rules),
            });
        }
    }

    private static bool Fits(string pattern, LetterRules rules) =>
        pattern.Length > 0 && rules.IndexOfForeignLetter(pattern) < 0;

    /// <summary>A peptide such as MAIKHV has only IUPAC codes besides its I, but few bases.</summary>
    private static bool IsDnaWithInosine(string pattern, LetterRules rules) =>
        rules.IsDna
        && Fits(pattern.Replace("I", "N", StringComparison.OrdinalIgnoreCase), rules)
        && 2 * pattern.Count(letter => Nucleotides.TextSet(letter) != 0) >= pattern.Length;

    private SearchAdvice? AdviceFor(string pattern, LetterRules rules)
    {
        char foreign = pattern[rules.IndexOfForeignLetter(pattern)];
        if (foreign is '?' or '['
            && new WildcardPattern(pattern) is { Fault: WildcardFault.None } parsed
            && Fits(parsed.Letters, rules))
        {
            return new SearchAdvice.ReadWildcards();
        }

        if (IsDnaWithInosine(pattern, rules))
        {
            return new SearchAdvice.WriteInosineAsN();
        }

        if (rules.IsDna && Fits(string.Concat(pattern.Where(letter => !char.IsWhiteSpace(letter))), rules))
        {
            return new SearchAdvice.RemoveBlanks();
        }

        if (IsInSequences(foreign))
        {
            return new SearchAdvice.ReadLettersLiterally();
        }

        // DNA is never translated, so nothing finds a peptide in it.
        if (pattern.All(letter => char.IsAsciiLetterUpper(letter) || letter == '*'))
        {
            return null;
        }

        if (_hasLines)
        {
            return new SearchAdvice.SearchHeadersAsLines();
        }

        return _isNamed ? new SearchAdvice.SearchAsPlainText() : null;
    }

    /// <summary>Whether the sequences read so far hold the letter themselves, as an alignment holds gaps.</summary>
    private bool IsInSequences(char letter) =>
        _guessedFrom is not null
        && char.IsAscii(letter)
        && _guessedFrom.Bytes.ContainsAny((byte)char.ToUpperInvariant(letter), (byte)char.ToLowerInvariant(letter));
}
