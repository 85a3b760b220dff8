using System.Diagnostics;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

internal static class FormatAdviceText
{
    public static string Of(FormatAdvice advice) => advice switch
    {
        FormatAdvice.ReadAsLines => "To search every line as it stands, give -Format Text.",
        FormatAdvice.ReadAsFasta => "To search its sequences, give -Format Fasta.",
        FormatAdvice.ReadAsLinesOrConfirm(var format) =>
            $"To search every line as it stands, give -Format Text. If it is sequences, give -Format {format}.",
        FormatAdvice.AskForSequences(var alphabet) =>
            $"To search its sequences, give -Alphabet {alphabet}. If its lines are meant, give -Format Text.",
        FormatAdvice.SearchInAlphabet(var alphabet) => $"To find matches there, search with -Alphabet {alphabet}.",
        FormatAdvice.NameTheAlphabet(var mayBeText) =>
            (mayBeText ? "To search every line as it stands, give -Format Text. " : "")
            + "For protein, search with -Alphabet Protein, and for DNA with -Alphabet Dna.",
        FormatAdvice.RemoveColours =>
            @"Search a copy without the codes, which -replace '\e\[[\d;]*[mK]' takes from each line.",
        FormatAdvice.AddHeaderOrConfirmLines =>
            "If the lines are one sequence, put a line such as >name above them. If not, give -Format Text.",
        FormatAdvice.SearchAsCircular => "To find those too, give -Circular.",
        _ => throw new UnreachableException(),
    };
}
