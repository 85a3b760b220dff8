using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>Spells a pattern with one letter for each position, as an alignment needs it.</summary>
internal static class PatternLetters
{
    /// <summary>
    /// A class becomes its IUPAC code. No sign of the wildcard syntax is a base, so each is meant as that syntax.
    /// </summary>
    public static string OfDna(string pattern)
    {
        if (Parse(pattern) is not { } wildcards)
        {
            return pattern;
        }

        IEnumerable<byte> sets =
            wildcards.Positions.Select(position => WildcardBases.Of(position, caseSensitive: false).InAnyCase);
        return string.Concat(sets.Select(set => set == 0 ? 'N' : Nucleotides.LetterOf(set)));
    }

    /// <summary>
    /// Outside DNA the signs may be plain letters, and only the number of letters that were aligned tells. A class
    /// becomes a question mark.
    /// </summary>
    public static string OfText(string pattern, MatchFacts match) =>
        Parse(pattern)?.Outline is { } outline && outline.Length == AlignedLength(match) ? outline : pattern;

    private static WildcardPattern? Parse(string pattern) =>
        WildcardPattern.HasSyntax(pattern) && new WildcardPattern(pattern) is { Fault: WildcardFault.None } parsed
            ? parsed
            : null;

    private static long AlignedLength(MatchFacts match)
    {
        var alignment = new SequenceAlignment();
        alignment.ReadRuns(match);
        return alignment.Runs.ToArray().Sum(run => run.PatternLetters);
    }
}
