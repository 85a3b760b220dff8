using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>The reasons to refuse a pattern that is read with wildcards.</summary>
internal static class WildcardCheck
{
    private const string ErrorId = "InvalidWildcard";

    /// <summary>A fault of syntax, or else the job's own reason, for which each class counts as one letter.</summary>
    public static StringIndexException? Refuse(Pattern pattern, PatternQuery query)
    {
        var parsed = new WildcardPattern(pattern.Text);
        if (parsed.Fault == WildcardFault.None)
        {
            return query.Refuse(pattern with { Text = parsed.Outline });
        }

        string fault = parsed.Fault switch
        {
            WildcardFault.BareStar => "a * that would stand for any number of characters",
            WildcardFault.UnclosedClass => "a [ without its ]",
            WildcardFault.EmptyClass => "a class without characters",
            WildcardFault.BackwardRange => "a range that ends before it begins",
            _ => "a backtick with nothing to escape",
        };
        string message = $"Pattern {PatternCatalog.Quote(pattern)} has {fault}, at position {parsed.FaultIndex + 1}.";
        return new StringIndexException(ErrorId, ErrorKind.InvalidArgument, message, pattern.Text)
        {
            Advice = new SearchAdvice.MendWildcard(parsed.Fault),
        };
    }

    /// <summary>An error if one of the pattern's classes holds no base, as [^N] does.</summary>
    public static StringIndexException? RefuseInDna(Pattern pattern, bool caseSensitive)
    {
        foreach (WildcardPosition position in new WildcardPattern(pattern.Text).Positions)
        {
            if (position.Class is { } typed && WildcardBases.Of(position, caseSensitive).InAnyCase == 0)
            {
                string message = $"Pattern {PatternCatalog.Quote(pattern)} has the class {typed.Text}, "
                    + "which holds no base and so matches nothing in DNA.";
                return new StringIndexException(ErrorId, ErrorKind.InvalidArgument, message, pattern.Text)
                {
                    Advice = new SearchAdvice.ReadLettersLiterally(),
                };
            }
        }

        return null;
    }
}
