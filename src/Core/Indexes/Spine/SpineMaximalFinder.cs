using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Maximal matches by matching statistics, the task of the paper's section 4. Its own method, which looks for repeats
/// of the longest match, misses shorter ones. Links form a tree in which two nodes share as many last letters as the
/// least label between them, so all matches that end at a query position are reached from the longest one, up and down
/// the links that are long enough. Those whose next letters differ are maximal.
/// </summary>
/// <remarks>
/// Besides one pass to turn the long links round, the time is the sum of the occurrences of each of the query's
/// substrings of the minimum length.
/// </remarks>
internal sealed class SpineMaximalFinder : MaximalFinder
{
    private readonly MemoryArena _memory = new();
    private readonly SpineGraph _graph;
    private readonly int _minimumLength;
    private readonly CancellationToken _cancellation;

    // The root is nobody's child, so 0 stands for none.
    private readonly LargeArray<uint> _firstChild;
    private readonly LargeArray<uint> _nextSibling;

    public SpineMaximalFinder(SpineGraph graph, int minimumLength, CancellationToken cancellation)
    {
        _graph = graph;
        _minimumLength = minimumLength;
        _cancellation = cancellation;
        try
        {
            _firstChild = _memory.Allocate<uint>(graph.Links.Length);
            _nextSibling = _memory.Allocate<uint>(graph.Links.Length);
            ListChildren();
        }
        catch
        {
            _memory.Dispose();
            throw;
        }
    }

    public override string Engine => SpineRecipe.KindName;

    public override string Counter => "NodesVisited";

    [MethodImpl(Kernel.Hot)]
    public override long Find(TextPair pair, Stretch stretch, List<CommonRun> found, int limit, ProgressMeter progress)
    {
        var open = new Stack<(Reach Match, uint CameFrom)>();
        long visited = stretch.End - stretch.Start;
        Reach longest = default;
        var way = new LoopProgress(progress, stretch.Start, stretch.End);
        for (long end = stretch.Start + 1; end <= stretch.End && found.Count <= limit; end++)
        {
            _cancellation.ThrowIfCancellationRequested();
            way.Reach(end);
            longest = _graph.Step(longest, pair.QueryCodeAt(end - 1));
            if (longest.Length < _minimumLength)
            {
                continue;
            }

            int nextLetter = end < stretch.End ? pair.QueryCodeAt(end) : -1;
            (Reach Match, uint CameFrom) here = (longest, 0);
            while (true)
            {
                (uint node, uint length) = here.Match;
                if (_graph.Vertebra(node) != nextLetter)
                {
                    if (length > node)
                    {
                        throw new InvalidDataException("A match starts before the text.");
                    }

                    found.Add(new CommonRun(node - length, (uint)(end - length), length));
                }

                AddNeighbours(here.Match, here.CameFrom, open);
                if (!open.TryPop(out here))
                {
                    break;
                }

                visited++;
            }
        }

        return visited;
    }

    public override void Dispose()
    {
        _memory.Dispose();
        base.Dispose();
    }

    /// <summary>Gives a node's link if it is long enough. Most are not, which the link table alone tells.</summary>
    [MethodImpl(Kernel.Inline)]
    private bool TryGetLongLink(uint node, out Reach link)
    {
        if (_graph.Links[node].ShortLength < Math.Min(_minimumLength, LinkRow.Overflow))
        {
            link = default;
            return false;
        }

        link = _graph.Link(node);
        return link.Length >= _minimumLength;
    }

    [MethodImpl(Kernel.Inline)]
    private void AddNeighbours(Reach match, uint cameFrom, Stack<(Reach, uint)> open)
    {
        if (TryGetLongLink(match.Node, out Reach link) && link.Node != cameFrom)
        {
            open.Push((new Reach(link.Node, Math.Min(match.Length, link.Length)), match.Node));
        }

        for (uint child = _firstChild[match.Node]; child != 0; child = _nextSibling[child])
        {
            if (child != cameFrom)
            {
                open.Push((new Reach(child, Math.Min(match.Length, _graph.Link(child).Length)), match.Node));
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void ListChildren()
    {
        for (uint node = 1; node < _graph.Links.Length; node++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (TryGetLongLink(node, out Reach link))
            {
                _nextSibling[node] = _firstChild[link.Node];
                _firstChild[link.Node] = node;
            }
        }
    }
}
