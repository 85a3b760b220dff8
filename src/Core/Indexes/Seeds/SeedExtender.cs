using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>
/// Turns the seeds of one stretch into maximal matches. A match is reported by its first seed only: the one whose <paramref name="step"/>
/// letters before it differ somewhere.
/// </summary>
/// <remarks>
/// In a tandem repeat the same seed comes again and again after the same letters, and nearly all its occurrences only go on with a match.
/// So those that do not are remembered, and the time follows the matches and not the pairs of seeds.
/// </remarks>
internal sealed class SeedExtender(TextPair pair, Stretch stretch, int step, int minimumLength, List<CommonRun> found)
{
    private const int PrefetchDistance = 8;
    private const int FewestRemembered = 128;
    private const int MostRemembered = 1 << 22;

    private Dictionary<long, (long QueryStart, List<uint> Starts)>? _firstSeeds;
    private long _remembered;

    /// <param name="list">The same number for the same list of starts.</param>
    /// <param name="starts">Where the seed may occur in the reference.</param>
    /// <param name="queryStart">Where it is in the query.</param>
    [MethodImpl(Kernel.Hot)]
    public void Extend(long list, ReadOnlySpan<uint> starts, long queryStart)
    {
        long room = Math.Min(step, queryStart - stretch.Start);
        List<uint>? firstSeeds = null;
        if (starts.Length >= FewestRemembered && room == step)
        {
            if ((_firstSeeds ??= []).TryGetValue(list, out (long QueryStart, List<uint> Starts) earlier) && FollowsSameLetters(queryStart, earlier.QueryStart))
            {
                starts = CollectionsMarshal.AsSpan(earlier.Starts);
            }
            else if (_remembered < MostRemembered)
            {
                _firstSeeds[list] = (queryStart, firstSeeds = []);
            }
        }

        for (int i = 0; i < starts.Length; i++)
        {
            pair.PrefetchReference(starts[Math.Min(i + PrefetchDistance, starts.Length - 1)]);

            // A saved index may name any position.
            long start = starts[i], before = start < pair.ReferenceLength ? pair.Backward(start, queryStart, room) : step;
            if (before < step)
            {
                firstSeeds?.Add(starts[i]);
                long length = before + pair.Forward(start, queryStart, stretch.End - queryStart, minimumLength - before);
                if (length >= minimumLength)
                {
                    found.Add(new CommonRun((uint)(start - before), (uint)(queryStart - before), (uint)length));
                }
            }
        }

        _remembered += firstSeeds?.Count ?? 0;
    }

    [MethodImpl(Kernel.Hot)]
    private bool FollowsSameLetters(long queryStart, long other)
    {
        int same = 0;
        while (same < step && pair.QueryCodeAt(queryStart - same - 1) == pair.QueryCodeAt(other - same - 1))
        {
            same++;
        }

        return same == step;
    }
}
