using System.Diagnostics;
using StringIndex.Export;

namespace StringIndex.PowerShell;

internal static class SequenceAdviceText
{
    public static string Of(SequenceAdvice advice) => advice switch
    {
        SequenceAdvice.NameTheFormat => "Give -Format Fasta or -Format Fastq.",
        SequenceAdvice.GiveSequences => "Pipe in records, matches, or objects with a Name and a Sequence.",
        SequenceAdvice.WriteFasta => "Write FASTA instead, to a .fa file.",
        SequenceAdvice.GiveMatchedRecords =>
            "Pipe in the records of a search with -PassThru, or give each object a PatternName.",
        _ => throw new UnreachableException(),
    };
}
