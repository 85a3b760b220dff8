using System.Diagnostics;
using StringIndex.Storage;

namespace StringIndex.PowerShell;

internal static class StorageAdviceText
{
    public static string Of(StorageAdvice advice) => advice switch
    {
        StorageAdvice.SearchOrIndexTheFile =>
            "Search it with -Path, or index it with New-SuffixIndex and save that with Export-StringIndex.",
        StorageAdvice.AllowReplacing => "Use -Force to replace it.",
        _ => throw new UnreachableException(),
    };
}
