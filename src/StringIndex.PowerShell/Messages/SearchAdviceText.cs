using System.Diagnostics;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.PowerShell;

internal static class SearchAdviceText
{
    public static string Of(SearchAdvice advice) => advice switch
    {
        SearchAdvice.LowerTheDistance(int length) => $"Use a longer pattern, or a -MaxDistance below {length}.",
        SearchAdvice.WriteInosineAsN => "If I stands for inosine, write N in its place.",
        SearchAdvice.RemoveBlanks => "Remove the spaces from the pattern.",
        SearchAdvice.ReadWildcards => "To read ? and [ ] as wildcards, give -Wildcard.",
        SearchAdvice.MendWildcard(WildcardFault.BareStar) =>
            "Write one ? for each character. For a literal *, write `* within single quotes.",
        SearchAdvice.MendWildcard(WildcardFault.BackwardRange) =>
            "Put the lower end first, as in [a-f]. For a literal hyphen, write `- within single quotes.",
        SearchAdvice.MendWildcard(WildcardFault.LastBacktick) => "For a literal backtick, write two.",
        SearchAdvice.MendWildcard =>
            "Write a set of characters as [abc]. For a literal bracket, write `[ or `] within single quotes.",
        SearchAdvice.ReadLettersLiterally =>
            "To match each letter of the sequences as it is written, give -Alphabet Text.",
        SearchAdvice.SearchHeadersAsLines => "To search its lines as plain text, headers included, give -Format Text.",
        SearchAdvice.SearchWordsAsLines => "To search it for words, give -Format Text.",
        SearchAdvice.SearchAsPlainText =>
            "If the pattern is plain text, give -Format Text, without -Alphabet or -Strand.",
        _ => throw new UnreachableException(),
    };
}
