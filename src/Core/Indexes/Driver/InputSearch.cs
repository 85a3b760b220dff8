using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.Indexes;

/// <summary>
/// Searches a call's inputs in their order: indexes through their structure, and the rest by scanning.
/// </summary>
internal static class InputSearch
{
    /// <summary>
    /// Gives the results of each index, and of each run of other sources, which are scanned together.
    /// </summary>
    /// <param name="search">The call's search.</param>
    /// <param name="sources">Any mix of sources and <see cref="IndexSource"/>s.</param>
    /// <param name="options">An index must have the alphabet named here, unless that is Auto.</param>
    /// <param name="caseSensitive">What an index must have been built with; null if the user did not say.</param>
    public static IEnumerable<IEnumerable<object>> Run(
        PatternSearch search, List<TextSource> sources, ReadOptions options, bool? caseSensitive)
    {
        int next = 0;
        while (next < sources.Count)
        {
            if (sources[next] is IndexSource index)
            {
                next++;
                yield return index.Use(search.Execution, search.Reporter, Search);
                continue;
            }

            int first = next;
            while (next < sources.Count && sources[next] is not IndexSource)
            {
                next++;
            }

            IEnumerable<object>? ofShort = sources.Count == 1 ? search.ShortScanFor(options).TryRun(sources[0]) : null;
            yield return ofShort ?? search.Run(sources[first..next], options);
        }

        IEnumerable<object> Search(TextIndex index) =>
            new IndexSearch(search, index.Checked(options.Alphabet, caseSensitive)).Results();
    }
}
