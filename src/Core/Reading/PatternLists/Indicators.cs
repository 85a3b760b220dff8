using System.Buffers;

namespace StringIndex.Reading;

/// <summary>Tells what feeds hold from the words around it.</summary>
internal static class Indicators
{
    private static readonly SearchValues<char> InAddress = SearchValues.Create("0123456789./");
    private static readonly SearchValues<char> InHash = SearchValues.Create("0123456789abcdefABCDEF");

    /// <summary>The address that a hosts file gives to the names that it blocks.</summary>
    public static bool IsSinkAddress(ReadOnlySpan<char> word) => word is "0.0.0.0" or "127.0.0.1" or "::" or "::1";

    public static bool IsAddressOrHash(ReadOnlySpan<char> word)
    {
        const int ShortestHash = 32;
        return (word.Count('.') == 3 && !word.ContainsAnyExcept(InAddress))
            || (word.Length >= ShortestHash && !word.ContainsAnyExcept(InHash));
    }

    public static bool IsSite(ReadOnlySpan<char> word) => word.Length >= 4 && !word.ContainsAnyExcept("ACGTN");

    /// <summary>The first field that is an address, a hash, a URL, a host name or a site in DNA; or -1.</summary>
    public static int ColumnOf(List<string> fields) => fields is [var first, _, ..] && IsSinkAddress(first)
        ? 1
        : fields.FindIndex(field => IsEvident(Defanging.Undo(field)));

    /// <summary>How many of the fields are such.</summary>
    public static int CountIn(List<string> fields) => fields.Count(field => IsEvident(Defanging.Undo(field)));

    /// <summary>A line as a message quotes it.</summary>
    public static string Shorten(string line)
    {
        const int LongestQuote = 60;
        return line.Length <= LongestQuote ? line : line[..LongestQuote] + "…";
    }

    private static bool IsEvident(ReadOnlySpan<char> field)
    {
        if (field.Contains(' ') || IsSinkAddress(field))
        {
            return false;
        }

        int port = field.IndexOf(':');
        int dot = field.LastIndexOf('.');
        bool isHostName = dot > 0 && field[dot..] is [_, var letter, _, ..] && char.IsLetter(letter);
        return isHostName
            || IsAddressOrHash(port < 0 ? field : field[..port])
            || IsSite(field)
            || field.Contains("://", StringComparison.Ordinal);
    }
}
