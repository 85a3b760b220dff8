using System.Diagnostics;
using StringIndex.Export;

namespace StringIndex.PowerShell;

internal static class ExportAdviceText
{
    public static string Of(ExportAdvice advice) => advice switch
    {
        ExportAdvice.NameTheFormat => "Give -Format, or use Export-Csv.",
        ExportAdvice.SearchNamedRecords => "Search a FASTA file, or use Export-Csv.",
        ExportAdvice.GiveWholeMatches => "Pipe in the matches of a Find cmdlet with all their properties.",
        ExportAdvice.GiveMaximalMatches => "Pipe in the matches of Find-MaximalMatch.",
        ExportAdvice.PipeTheSearchIn =>
            "Pipe the Find cmdlet directly into Export-Match, or leave out -IncludeUnmatched.",
        ExportAdvice.LeaveOutUnmatched => "Leave out -IncludeUnmatched.",
        _ => throw new UnreachableException(),
    };
}
