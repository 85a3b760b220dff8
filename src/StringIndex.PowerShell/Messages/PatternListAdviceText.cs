using System.Diagnostics;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

internal static class PatternListAdviceText
{
    public static string Of(PatternListAdvice advice) => advice switch
    {
        PatternListAdvice.ReadAsFeed feed => Of(feed),
        _ => throw new UnreachableException(),
    };

    private static string Of(PatternListAdvice.ReadAsFeed feed)
    {
        string command = $"Import-Pattern {Quoting.Of(feed.Path)}";
        if (feed.Comment is not null)
        {
            command += $" -Comment {Quoting.Of(feed.Comment)}";
        }

        if (feed.Delimiter is { } delimiter)
        {
            command += $" -Delimiter {Quoting.Of(delimiter.ToString())} -Column {feed.Column}";
        }

        if (feed.Refang)
        {
            command += " -Refang";
        }

        string advice = $"To take only the patterns from it, give -Pattern ({command}).";
        return feed.Delimiter is '\t' or ',' or ';' ? $"{advice} Or add a header row such as Name,Pattern." : advice;
    }
}
