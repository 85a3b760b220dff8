using System.Diagnostics;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

internal static class FormatAdviceText
{
    public static string Of(FormatAdvice advice) => advice switch
    {
        FormatAdvice.ReadAsLines => "To search it as plain lines of text, give -Format Text.",
        FormatAdvice.ReadAsFasta => "To search its sequences, give -Format Fasta.",
        FormatAdvice.ReadAsLinesOrConfirm(var format) =>
            $"To search it as plain lines of text, give -Format Text. If it holds sequences, give -Format {format}.",
        FormatAdvice.AskForSequences(var alphabet) =>
            $"To search its sequences, give -Alphabet {alphabet}. To search its lines as text, give -Format Text.",
        FormatAdvice.SearchInAlphabet(var alphabet) => $"To find matches there, search with -Alphabet {alphabet}.",
        FormatAdvice.NameTheAlphabet(var mayBeText) =>
            (mayBeText ? "To search it as plain lines of text, give -Format Text. " : "")
            + "For protein, search with -Alphabet Protein, and for DNA with -Alphabet Dna.",
        FormatAdvice.RemoveColours =>
            @"Remove the codes from each line with -replace '\e\[[\d;]*[mK]', and search the result.",
        FormatAdvice.AddHeaderOrConfirmLines =>
            "If the lines are one sequence, put a line such as >name above them. If not, give -Format Text.",
        FormatAdvice.SearchAsCircular => "To find them, give -Circular.",
        _ => throw new UnreachableException(),
    };
}
