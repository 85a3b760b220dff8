using System.Diagnostics;
using StringIndex.Indexes;
using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.PowerShell;

/// <summary>
/// Puts Core's advice into the words of cmdlets and parameters. Each family of advice has a file beside this one.
/// </summary>
internal static class AdviceText
{
    public static string Append(string message, Advice? advice) => advice is null ? message : $"{message} {Of(advice)}";

    private static string Of(Advice advice) => advice switch
    {
        FormatAdvice format => FormatAdviceText.Of(format),
        ReadAdvice read => ReadAdviceText.Of(read),
        IndexAdvice index => IndexAdviceText.Of(index),
        SearchAdvice search => SearchAdviceText.Of(search),
        _ => throw new UnreachableException(),
    };
}
