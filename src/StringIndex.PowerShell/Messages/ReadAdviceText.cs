using System.Diagnostics;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

internal static class ReadAdviceText
{
    public static string Of(ReadAdvice advice) => advice switch
    {
        ReadAdvice.NameTheEncoding => "If it has another encoding, name it with -Encoding.",
        ReadAdvice.ReadAsUtf8 => "To search the 8-bit text, give -Encoding utf8.",
        ReadAdvice.ReadAsUtf16(var isBigEndian) =>
            $"If all of it is UTF-16, give -Encoding {(isBigEndian ? "bigendianunicode" : "unicode")}.",
        ReadAdvice.SearchAsBinary => "To search that text, give -Format Binary to Find-MultiplePattern.",
        ReadAdvice.ExtractTheMembers => "Extract its files, and search those.",
        ReadAdvice.Unpack => "Unpack it with its own tool, and search the result.",
        ReadAdvice.CutOutAndUnpack => "Extract it with the file's own tool or with 7z x '-t#', and search the result.",
        ReadAdvice.ExtractTheList(var path) =>
            "Extract the list, and give that file. If the archive holds sequences to look for, give "
            + $"-Pattern (Import-Sequence -LiteralPath {Quoting.Of(path)}).",
        ReadAdvice.SaveAsText => "Save or convert it as text, and search that.",
        ReadAdvice.ConvertToFastq => "Convert it to FASTQ, and search that.",
        ReadAdvice.ConfirmTheAlphabet(var alphabet) => $"If that is intended, give -Alphabet {alphabet}.",
        ReadAdvice.SearchAsIndex => "Give its path to -Index, or open it with Import-StringIndex.",
        ReadAdvice.NameTheSequenceFormat => "If it is, give -Format Fasta or -Format Fastq.",
        ReadAdvice.AddHeaderOrDropFormat => "Add a header line, or leave out -Format.",
        ReadAdvice.MendOrReadAsText => "Fix the record, or read the file as lines with -Format Text.",
        _ => throw new UnreachableException(),
    };
}
