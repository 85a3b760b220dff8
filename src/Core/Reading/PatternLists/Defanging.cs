using System.Text.RegularExpressions;

namespace StringIndex.Reading;

/// <summary>The ways in which reports write an address so that nobody clicks on it: hxxp://bad[.]example.</summary>
internal static partial class Defanging
{
    /// <summary>Gives the entry as it would stand in a log; the same string if it is not defanged.</summary>
    public static string Undo(string entry)
    {
        if (entry.AsSpan().ContainsAny('[', '(', '{'))
        {
            entry = BracketedSign().Replace(entry, Unbracket);
        }

        if (entry.Contains(':', StringComparison.Ordinal) && entry.AsSpan().ContainsAny("xX*["))
        {
            entry = HttpScheme().Replace(entry, "http");
            entry = FtpScheme().Replace(entry, "ftp");
        }

        if (entry.Contains(@"\.", StringComparison.Ordinal) && EscapedHost().IsMatch(entry))
        {
            entry = entry.Replace(@"\.", ".", StringComparison.Ordinal);
        }

        return entry;
    }

    private static string Unbracket(Match match) => match.Groups["sign"].Value.ToUpperInvariant() switch
    {
        "DOT" => ".",
        "AT" => "@",
        var sign => sign,
    };

    [GeneratedRegex(@" ?[\[({] ?(?<sign>\.|dot|@|at|://|:|/) ?[\])}] ?", RegexOptions.IgnoreCase, "")]
    private static partial Regex BracketedSign();

    [GeneratedRegex(@"\bh(?:xx|\*\*|\[tt\]|\[xx\])p(?=s?:)", RegexOptions.IgnoreCase, "")]
    private static partial Regex HttpScheme();

    [GeneratedRegex(@"\bfxp(?=s?:)", RegexOptions.IgnoreCase, "")]
    private static partial Regex FtpScheme();

    /// <summary>Every dot is escaped, and nothing else is. So a Windows path such as C:\Users\.ssh is none.</summary>
    [GeneratedRegex(@"^(?:\w+://)?[\w@-]+(?:\\\.[\w@-]+)+(?:[:/][^\\]*)?$")]
    private static partial Regex EscapedHost();
}
