using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Completes the context of matches near a block's edge with the lines of the blocks before and after it. A match waits
/// until the lines after it have come. All its methods are lazy, and must be enumerated in text order.
/// </summary>
internal sealed class LineStitcher(ContextSize size)
{
    private readonly Queue<PatternMatch> _waiting = [];
    private string[] _earlierLines = [];
    private TextOrigin? _origin;
    private long _nextNumber;

    /// <summary>Takes one step's matches, and gives those that are complete.</summary>
    public IEnumerable<PatternMatch> Add(BlockEdges edges, List<PatternMatch> matches)
    {
        if (edges.Head is not null)
        {
            bool continues = edges.Origin.IsSameFileAs(_origin) && edges.FirstNumber == _nextNumber;
            foreach (PatternMatch match in continues ? [] : Flush())
            {
                yield return match;
            }

            _origin = edges.Origin;
            foreach (MatchContext context in ContextsOf(_waiting))
            {
                context.PostContext = [.. context.PostContext.Concat(edges.Head).Take(size.After)];
            }
        }

        foreach (MatchContext context in ContextsOf(matches).Where(context => context.PreContext.Length < size.Before))
        {
            context.PreContext = AfterEarlierLines(context.PreContext);
        }

        if (edges.Tail is not null)
        {
            _earlierLines = AfterEarlierLines(edges.Tail);
            _nextNumber = edges.LastNumber + 1;
        }

        matches.ForEach(_waiting.Enqueue);
        while (_waiting.TryPeek(out PatternMatch? first) && first.Context!.PostContext.Length == size.After)
        {
            yield return _waiting.Dequeue();
        }
    }

    /// <summary>Ends the current input, and gives its last matches with the lines that they have.</summary>
    /// <param name="keepsStrings">Strings are not ended, since the pipeline may bring more.</param>
    public IEnumerable<PatternMatch> Flush(bool keepsStrings = false)
    {
        if (keepsStrings && _origin?.Path is null)
        {
            yield break;
        }

        _origin = null;
        _earlierLines = [];
        while (_waiting.TryDequeue(out PatternMatch? match))
        {
            yield return match;
        }
    }

    private static IEnumerable<MatchContext> ContextsOf(IEnumerable<PatternMatch> matches) =>
        matches.Select(match => match.Context!).Distinct();

    private string[] AfterEarlierLines(string[] lines) => [.. _earlierLines.Concat(lines).TakeLast(size.Before)];
}
