using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Reads patterns from the root, one edge a letter (section 4 and figure 10 of the paper). An ambiguity code forks the
/// walk, and only the branches that occur go on.
/// </summary>
internal sealed class SpineWalk(SpineGraph graph, CancellationToken cancellation)
{
    private readonly Stack<Reach> _branches = [];
    private readonly bool _isDna = graph.Text.Rules.IsDna;

    public long NodesVisited { get; private set; }

    /// <summary>
    /// Adds the node at which each of the pattern's readings first ends, and returns the length of the longest prefix
    /// that occurs. The pattern is coded as in an <see cref="IndexJob"/>.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public int FindFirstEnds(ReadOnlySpan<byte> pattern, List<uint> ends)
    {
        uint longest = 0;
        _branches.Push(default);
        while (_branches.TryPop(out Reach matched))
        {
            cancellation.ThrowIfCancellationRequested();
            NodesVisited++;
            longest = Math.Max(longest, matched.Length);
            if (matched.Length == pattern.Length)
            {
                ends.Add(matched.Node);
                continue;
            }

            // A letter of DNA has a bit for each base that it allows. Any other letter is one choice.
            byte letter = pattern[(int)matched.Length];
            for (int choices = _isDna ? letter : 1; choices != 0; choices &= choices - 1)
            {
                byte code = _isDna ? (byte)BitOperations.TrailingZeroCount(choices) : letter;
                if (graph.TryExtend(matched, code, out Reach longer))
                {
                    _branches.Push(longer);
                }
            }
        }

        return (int)longest;
    }
}
