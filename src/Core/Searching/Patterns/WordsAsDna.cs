using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Warns, once a call, when a word seems to be searched in a file that was guessed to be DNA. Many words, such as "bad"
/// and "warn", consist of IUPAC codes, and then match thousands of places that do not spell them.
/// </summary>
internal sealed class WordsAsDna
{
    private (string Path, PatternSet Patterns)? _firstDnaFile;
    private bool _hasMetTextFile;
    private bool _hasWarned;

    /// <param name="origin">Of a block whose alphabet was guessed.</param>
    /// <param name="hasLines">It is a file that can be read as plain lines.</param>
    /// <param name="patterns">Those compiled for its alphabet.</param>
    /// <param name="reporter">Takes the doubt.</param>
    public void Check(TextOrigin origin, bool hasLines, PatternSet patterns, IReporter reporter)
    {
        if (!hasLines || _hasWarned)
        {
            return;
        }

        if (origin.Alphabet == Alphabet.Dna && _firstDnaFile is null)
        {
            _firstDnaFile = (origin.Name!, patterns);
        }
        else if (origin.Alphabet == Alphabet.Text && !_hasMetTextFile)
        {
            _hasMetTextFile = true;
        }
        else
        {
            return;
        }

        if (_firstDnaFile is var (path, dnaPatterns) && FirstWord(dnaPatterns) is { } word)
        {
            _hasWarned = true;
            string cause = $"is read as DNA, where the letters of {PatternCatalog.Quote(word)} "
                + "are ambiguity codes that stand for bases.";
            reporter.Doubt(new Doubt(path, cause, new SearchAdvice.SearchWordsAsLines()));
        }
    }

    private static bool IsAmbiguous(char letter) => char.IsAsciiLetter(letter) && Nucleotides.TextSet(letter) == 0;

    private Pattern? FirstWord(PatternSet patterns)
    {
        // Among thousands of reads or primers, a few that look like words are none.
        const int MostExamined = 1000;
        foreach (int number in patterns.PatternNumbers[..Math.Min(patterns.PatternNumbers.Length, MostExamined)])
        {
            if (LooksLikeWord(patterns.Patterns[number].Text))
            {
                return patterns.Patterns[number];
            }
        }

        return null;
    }

    /// <summary>
    /// Sites and primers are written in capitals or have few codes but N. Beside text files, any code is suspect.
    /// </summary>
    private bool LooksLikeWord(string pattern)
    {
        if (_hasMetTextFile)
        {
            return pattern.Any(IsAmbiguous);
        }

        return pattern.AsSpan().ContainsAnyInRange('a', 'z')
            && 2 * pattern.Count(letter => letter is not ('n' or 'N') && IsAmbiguous(letter)) >= pattern.Length;
    }
}
