using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The edit distances between a stretch of a path and the prefixes of a suffix that are nearly as long, by the diagonal
/// method of Landau and Vishkin. Sliding along equal symbols is one query, so k errors take O(k²) steps, whatever the
/// stretch's length.
/// </summary>
internal static class ShiftCosts
{
    private const long Unreached = long.MinValue / 2;

    /// <param name="ancestors">Of the text.</param>
    /// <param name="stretch">Where the stretch starts in the text. Its first symbol differs from the suffix's.</param>
    /// <param name="length">That of the stretch.</param>
    /// <param name="suffix">Where the suffix starts.</param>
    /// <param name="costs">
    /// Element <c>budget + s</c> is for the prefix that is s symbols longer than the stretch. It is above the budget if
    /// that prefix is too far, or needless.
    /// </param>
    [MethodImpl(Kernel.Hot)]
    public static void Compute(CommonAncestors ancestors, long stretch, long length, long suffix, Span<int> costs)
    {
        int budget = costs.Length / 2;
        long suffixLength = ancestors.Text.Length - 1 - suffix;

        // For each shift, the most symbols of the stretch that the errors so far align. Both ends have a spare element.
        Span<long> rows = stackalloc long[costs.Length + 2];
        rows.Fill(Unreached);
        rows[budget + 1] = 0;
        costs.Fill(budget + 1);
        for (int errors = 1; errors <= budget; errors++)
        {
            long previousOfLowerShift = Unreached;
            for (int shift = -errors; shift <= errors; shift++)
            {
                int diagonal = budget + 1 + shift;
                long lastRow = Math.Min(length, suffixLength - shift);
                long afterError = Math.Max(previousOfLowerShift, Math.Max(rows[diagonal], rows[diagonal + 1]) + 1);
                long row = Math.Min(lastRow, afterError);
                if (row < Math.Max(0, -shift))
                {
                    row = Unreached;
                }
                else if (row < lastRow)
                {
                    row += ancestors.SharedAt(stretch + row, suffix + row + shift, lastRow - row);
                }

                previousOfLowerShift = rows[diagonal];
                rows[diagonal] = row;
                if (row == length)
                {
                    costs[budget + shift] = Math.Min(costs[budget + shift], errors);
                }
            }
        }

        DropNeedless(costs, budget);
    }

    /// <summary>A search reaches a shift anyway from a cheaper neighbour. Shift 0 stays, for Hamming search.</summary>
    [MethodImpl(Kernel.Inline)]
    private static void DropNeedless(Span<int> costs, int budget)
    {
        int before = int.MaxValue;
        for (int i = 0; i < costs.Length; i++)
        {
            int cost = costs[i];
            int after = i + 1 < costs.Length ? costs[i + 1] : int.MaxValue;
            if (i != budget && Math.Min(before, after) < cost)
            {
                costs[i] = budget + 1;
            }

            before = cost;
        }
    }
}
