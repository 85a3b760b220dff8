using System.Diagnostics;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

internal static class ReadAdviceText
{
    public static string Of(ReadAdvice advice) => advice switch
    {
        ReadAdvice.NameTheEncoding => "If it has another encoding, name it with -Encoding.",
        ReadAdvice.ConfirmTheAlphabet(var alphabet) => $"If that is meant, give -Alphabet {alphabet}.",
        ReadAdvice.SearchAsIndex => "Give it to -Index, or pipe Import-StringIndex in.",
        ReadAdvice.NameTheSequenceFormat => "If it is, give -Format Fasta or -Format Fastq.",
        ReadAdvice.AddHeaderOrDropFormat => "Add a header line, or leave out -Format.",
        ReadAdvice.MendOrReadAsText => "Mend the record, or read the file as lines with -Format Text.",
        _ => throw new UnreachableException(),
    };
}
