using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Maximal matches by matching statistics. Links form a tree in which two nodes share as many last letters as the least
/// label between them, so all matches that end at a query position are reached from the longest one, up and down the
/// links that are long enough. Those whose next letters differ are maximal.
/// </summary>
/// <remarks>Besides one pass to turn the long links round, the time is the sum of the occurrences of each window of the minimum length.</remarks>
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
        (_graph, _minimumLength, _cancellation) = (graph, minimumLength, cancellation);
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
    public override long Find(TextPair pair, Stretch stretch, List<CommonRun> found, int limit)
    {
        var open = new Stack<(Reach Match, uint CameFrom)>();
        long visited = stretch.End - stretch.Start;
        Reach longest = default;
        for (long end = stretch.Start + 1; end <= stretch.End && found.Count <= limit; end++)
        {
            _cancellation.ThrowIfCancellationRequested();
            longest = _graph.Step(longest, pair.QueryCodeAt(end - 1));
            if (longest.Length < _minimumLength)
            {
                continue;
            }

            int nextLetter = end < stretch.End ? pair.QueryCodeAt(end) : -1;
            for ((Reach Match, uint CameFrom) here = (longest, 0); ; visited++)
            {
                (uint node, uint length) = here.Match;
                if (_graph.Vertebra(node) != nextLetter)
                {
                    found.Add(length <= node ? new CommonRun(node - length, (uint)(end - length), length) : throw new InvalidDataException("A match starts before the text."));
                }

                AddNeighbours(here.Match, here.CameFrom, open);
                if (!open.TryPop(out here))
                {
                    break;
                }
            }
        }

        return visited;
    }

    public override void Dispose()
    {
        _memory.Dispose();
        base.Dispose();
    }

    [MethodImpl(Kernel.Inline)]
    private bool MayBeLong(uint node) => _graph.Links[node].ShortLength >= Math.Min(_minimumLength, LinkRow.Overflow);

    [MethodImpl(Kernel.Inline)]
    private void AddNeighbours(Reach match, uint cameFrom, Stack<(Reach, uint)> open)
    {
        if (MayBeLong(match.Node) && _graph.Link(match.Node) is var link && link.Length >= _minimumLength && link.Node != cameFrom)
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
            if (MayBeLong(node) && _graph.Link(node) is var link && link.Length >= _minimumLength)
            {
                _nextSibling[node] = _firstChild[link.Node];
                _firstChild[link.Node] = node;
            }
        }
    }
}
