using System.Diagnostics;
using StringIndex.Searching;

namespace StringIndex.PowerShell;

internal static class SearchAdviceText
{
    public static string Of(SearchAdvice advice) => advice switch
    {
        SearchAdvice.LowerTheDistance(int length) => $"Use a longer pattern, or a -MaxDistance below {length}.",
        _ => throw new UnreachableException(),
    };
}
