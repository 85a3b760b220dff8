using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The edit distances between a stretch of a path and the prefixes of a suffix that are nearly as long, by diagonals. Sliding along
/// equal symbols is one query, so the time does not depend on the stretch's length.
/// </summary>
internal static class ShiftCosts
{
    /// <summary>
    /// Element <c>budget + s</c> is for the prefix that is s symbols longer than the stretch. It is above the budget if that prefix is
    /// too far, or if a search would reach it anyway from its cheaper neighbour. Shift 0 always stays, for Hamming searches.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static void Compute(CommonAncestors ancestors, long stretch, long length, long suffix, Span<int> costs)
    {
        const long Unreached = long.MinValue / 2;
        int budget = costs.Length / 2;
        long columns = ancestors.Text.Length - 1 - suffix;
        Span<long> rows = stackalloc long[costs.Length + 2];
        rows.Fill(Unreached);
        rows[budget + 1] = 0;
        costs.Fill(budget + 1);
        for (int errors = 1; errors <= budget; errors++)
        {
            long below = Unreached;
            for (int shift = -errors, at = budget + 1 + shift; shift <= errors; shift++, at++)
            {
                long end = Math.Min(length, columns - shift), row = Math.Min(end, Math.Max(below, Math.Max(rows[at], rows[at + 1]) + 1));
                below = rows[at];
                rows[at] = row < Math.Max(0, -shift) ? Unreached : row + (row < end ? ancestors.SharedAt(stretch + row, suffix + row + shift, end - row) : 0);
                costs[at - 1] = rows[at] == length ? Math.Min(costs[at - 1], errors) : costs[at - 1];
            }
        }

        for (int i = 0, before = int.MaxValue; i < costs.Length; i++)
        {
            int cost = costs[i];
            costs[i] = i != budget && (before < cost || (i + 1 < costs.Length && costs[i + 1] < cost)) ? budget + 1 : cost;
            before = cost;
        }
    }
}
