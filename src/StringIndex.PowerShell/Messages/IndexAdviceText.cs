using System.Diagnostics;
using StringIndex.Indexes;

namespace StringIndex.PowerShell;

internal static class IndexAdviceText
{
    public static string Of(IndexAdvice advice) => advice switch
    {
        IndexAdvice.PassAnIndex => "Build an index with New-SuffixIndex, or open one with Import-StringIndex.",
        IndexAdvice.ChooseOneAlphabet => "Give -Alphabet to read all input the same way, or build an index for each.",
        IndexAdvice.AgreeOnAlphabet(Alphabet.Dna) =>
            "Build the index with -Alphabet Dna or, if you gave them, leave out -Alphabet and -Strand.",
        IndexAdvice.AgreeOnAlphabet(var asked) => $"Leave out -Alphabet, or build the index with -Alphabet {asked}.",
        IndexAdvice.AgreeOnCase(true) => "Leave out -CaseSensitive:$false, or build the index without -CaseSensitive.",
        IndexAdvice.AgreeOnCase(false) => "Leave out -CaseSensitive, or build the index with it.",
        IndexAdvice.FitInMemory(var alternative) => $"{Of(alternative)} If more memory is free, raise -MemoryLimit.",
        IndexAdvice.BuildOnDisk(long need, bool isPartial, var alternative) =>
            $"With -Destination it is built in a file, which takes {IndexErrors.Amount(need, isPartial)} of memory. "
            + Of(alternative),
        IndexAdvice.FindDiskSpace => "Free some space there, or give -Destination a path on another disk.",
        IndexAdvice.SplitTheInput => "Split the input between several indexes, or search it with -Path.",
        IndexAdvice.IndexFewerFiles =>
            "Index fewer files at a time, or search without an index, which needs little memory.",
        IndexAdvice.ScanInstead => "Search without an index.",
        IndexAdvice.ScanTheFiles => "Search the files with -Path.",
        IndexAdvice.UseSuffixIndex => "Use New-SuffixIndex.",
        IndexAdvice.UseSmallerIndex => "Use New-SuffixIndex, which is smaller, or search without an index.",
        IndexAdvice.UseCompactLayout => "Use -Layout Compact, or search without an index.",
        IndexAdvice.UseCheckpointLayout => "Use -Layout Checkpoint, a smaller -MaxDistance, or New-SuffixIndex.",
        IndexAdvice.BuildForFewerErrors => "Use a smaller -MaxDistance, or New-SuffixIndex.",
        IndexAdvice.CompareLess => "Compare fewer records at a time, or raise -MinimumLength.",
        _ => throw new UnreachableException(),
    };
}
