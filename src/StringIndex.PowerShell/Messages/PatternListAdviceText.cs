using System.Diagnostics;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

internal static class PatternListAdviceText
{
    public static string Of(PatternListAdvice advice) => advice switch
    {
        PatternListAdvice.ReadAsFeed feed => Of(feed),
        PatternListAdvice.SplitTheLines lines => Of(lines),
        PatternListAdvice.ReadAsAdblock(var path, var options) =>
            $@"To use only the addresses, give -Pattern (({CommandOf(path, options)}).Pattern -replace '^\|+|\$.*').",
        PatternListAdvice.NumberTheColumn => "Give the column's number, from 1, or name the columns with -Header.",
        _ => throw new UnreachableException(),
    };

    private static string Of(PatternListAdvice.ReadAsFeed feed)
    {
        string advice = $"To read only the patterns from it, give -Pattern ({CommandOf(feed.Path, feed.Options)}).";
        return feed.Options.Delimiter is '\t' or ',' or ';'
            ? $"{advice} Or add a header row such as Name,Pattern."
            : advice;
    }

    private static string Of(PatternListAdvice.SplitTheLines lines)
    {
        // Import-Pattern would repeat this warning. Quotes and brackets come with a list in JSON.
        string entries = $"({CommandOf(lines.Path, lines.Options)} -WarningAction Ignore).Pattern";
        string delimiter = lines.Delimiter == ' ' ? "" : Quoting.Of(lines.Delimiter.ToString());
        return $"To search for every field, give -Pattern ({entries}.Split({delimiter}).Trim(' \"[]') -ne '').";
    }

    private static string CommandOf(string path, FeedOptions options) =>
        $"Import-Pattern {string.Join(' ', ArgumentsOf(path, options))}";

    private static IEnumerable<string> ArgumentsOf(string path, FeedOptions options)
    {
        yield return path.AsSpan().ContainsAny("*?[]`") ? $"-LiteralPath {Quoting.Of(path)}" : Quoting.Of(path);
        if (options.Comments.Count > 0)
        {
            yield return $"-Comment {ListOf(options.Comments)}";
        }

        if (options.Delimiter is { } delimiter)
        {
            yield return $"-Delimiter {Quoting.Of(delimiter.ToString())}";
        }

        if (options.Header is { } header)
        {
            yield return $"-Header {ListOf(header)}";
        }

        if (options.Column is { } column)
        {
            yield return $"-Column {Typed(column)}";
        }

        if (options.NameColumn is { } nameColumn)
        {
            yield return $"-NameColumn {Typed(nameColumn)}";
        }

        if (options.Refang)
        {
            yield return "-Refang";
        }

        if (options.Encoding is { } encoding)
        {
            yield return $"-Encoding {encoding.CodePage}";
        }
    }

    private static string ListOf(IEnumerable<string> values) => string.Join(", ", values.Select(Quoting.Of));

    private static string Typed(FeedColumn column) => column.Number is null ? Quoting.Of(column.Text) : column.Text;
}
