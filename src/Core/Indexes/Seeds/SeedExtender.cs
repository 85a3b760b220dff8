using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>
/// Turns the seeds of one stretch into maximal matches. A match holds a seed every <paramref name="step"/> letters, and
/// only the first reports it: the one with a mismatch among the <paramref name="step"/> letters before it.
/// </summary>
/// <remarks>
/// In a tandem repeat such as ACACAC, the same seed comes again and again after the same letters, and nearly all its
/// occurrences only go on with a match. So the few that begin one are remembered and the rest are not tried again. The
/// time then follows the matches, and not the pairs of seeds.
/// </remarks>
internal sealed class SeedExtender(TextPair pair, Stretch stretch, int step, int minimumLength, List<CommonRun> found)
{
    private const int PrefetchDistance = 8;
    private const int FewestRemembered = 128;
    private const int MostRemembered = 1 << 22;

    /// <summary>Checked once, for all the unchecked reads of the query here and in the finders.</summary>
    private readonly Stretch _stretch = pair.CheckedInQuery(stretch);

    /// <summary>By list: where its seed was met in the query, and the starts at which it began a match.</summary>
    private Dictionary<long, (long QueryStart, List<uint> Starts)>? _firstSeeds;

    private long _remembered;

    /// <param name="listId">The same number for the same list of starts.</param>
    /// <param name="starts">Where the seed may occur in the reference.</param>
    /// <param name="queryStart">Where it is in the query, within the stretch.</param>
    [MethodImpl(Kernel.Hot)]
    public void Extend(long listId, ReadOnlySpan<uint> starts, long queryStart)
    {
        long roomBefore = Math.Min(step, queryStart - _stretch.Start);
        List<uint>? firstSeeds = null;
        if (starts.Length >= FewestRemembered && roomBefore == step)
        {
            _firstSeeds ??= [];
            if (_firstSeeds.TryGetValue(listId, out (long QueryStart, List<uint> Starts) earlier)
                && FollowsSameLetters(queryStart, earlier.QueryStart))
            {
                starts = CollectionsMarshal.AsSpan(earlier.Starts);
            }
            else if (_remembered < MostRemembered)
            {
                firstSeeds = [];
                _firstSeeds[listId] = (queryStart, firstSeeds);
            }
        }

        long unwantedStart = _stretch.StartsWithContext ? _stretch.Start : -1;
        for (int i = 0; i < starts.Length; i++)
        {
            pair.PrefetchReference(starts[Math.Min(i + PrefetchDistance, starts.Length - 1)]);

            // A saved index may name any position.
            long start = starts[i];
            if (start >= pair.ReferenceLength)
            {
                continue;
            }

            long before = pair.Backward(start, queryStart, roomBefore);
            if (before < step && queryStart - before != unwantedStart)
            {
                firstSeeds?.Add(starts[i]);
                long after = pair.Forward(start, queryStart, _stretch.End - queryStart, wanted: minimumLength - before);
                long length = before + after;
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
