using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.Indexes;

internal static class InputSearch
{
    /// <summary>Searches inputs in their order: indexes through their structure, and the rest by scanning.</summary>
    /// <param name="search">The call's search.</param>
    /// <param name="sources">Any mix of sources and <see cref="IndexSource"/>s.</param>
    /// <param name="options">An index must have the alphabet named here, unless that is Auto.</param>
    /// <param name="caseSensitive">What an index must have been built with; null if the user did not say.</param>
    public static IEnumerable<IEnumerable<PatternMatch>> Run(PatternSearch search, List<TextSource> sources, ReadOptions options, bool? caseSensitive)
    {
        for (int first = 0, end; first < sources.Count; first = end)
        {
            end = sources.FindIndex(first, source => source is IndexSource) is >= 0 and int found ? found : sources.Count;
            yield return end > first
                ? search.Scan(sources[first..end], options)
                : ((IndexSource)sources[end++]).Use(search.Execution, search.Reporter, Search);
        }

        IEnumerable<PatternMatch> Search(TextIndex index) => new IndexSearch(search, index.Checked(options.Alphabet, caseSensitive)).Run();
    }
}
