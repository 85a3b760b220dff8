using StringIndex.Indexes;
using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.Tests.Support;

/// <summary>A search's results with the types that its output mode gives.</summary>
internal static class Searches
{
    public static IEnumerable<PatternMatch> Scan(this PatternSearch search, IEnumerable<TextSource> sources, ReadOptions options) =>
        search.Run(sources, options).Cast<PatternMatch>();

    public static IEnumerable<PatternMatch> Run(this IndexSearch search) => search.Results().Cast<PatternMatch>();

    public static IEnumerable<PatternMatch> BestMatches(this PatternSearch search) => search.Output.Finish().Cast<PatternMatch>();

    public static IEnumerable<PatternCount> Counts(this PatternSearch search) => search.Output.Finish().Cast<PatternCount>();
}
