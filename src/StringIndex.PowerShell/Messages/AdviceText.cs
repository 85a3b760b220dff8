using System.Diagnostics;
using StringIndex.Export;
using StringIndex.Indexes;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Storage;

namespace StringIndex.PowerShell;

/// <summary>
/// Puts Core's advice into the words of cmdlets and parameters. Each family of advice has a file beside this one.
/// </summary>
internal static class AdviceText
{
    public static string Append(string message, Advice? advice) => advice is null ? message : $"{message} {Of(advice)}";

    private static string Of(Advice advice) => advice switch
    {
        ExportAdvice export => ExportAdviceText.Of(export),
        FormatAdvice format => FormatAdviceText.Of(format),
        PatternListAdvice list => PatternListAdviceText.Of(list),
        IndexAdvice index => IndexAdviceText.Of(index),
        ReadAdvice read => ReadAdviceText.Of(read),
        SearchAdvice search => SearchAdviceText.Of(search),
        SequenceAdvice sequence => SequenceAdviceText.Of(sequence),
        StorageAdvice storage => StorageAdviceText.Of(storage),
        _ => throw new UnreachableException(),
    };
}
