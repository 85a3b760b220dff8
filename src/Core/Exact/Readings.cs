using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>
/// The plain sequences that a stretch of base sets stands for: GANT has four readings. Engines that hash or branch on
/// letters enter each reading of a keyword's least ambiguous stretch.
/// </summary>
internal static class Readings
{
    private static readonly SearchValues<byte> SingleBases = SearchValues.Create(1, 2, 4, (byte)8);

    /// <summary>The longest stretch with at most so many readings. The limit is 4 or more, so an N fits.</summary>
    [MethodImpl(Kernel.Hot)]
    public static (int Start, int Length) LongestStretch(ReadOnlySpan<byte> sets, int mostReadings)
    {
        if (IsPlain(sets))
        {
            return (0, sets.Length);
        }

        (int Start, int Length) best = default;
        int start = 0;
        int readings = 1;
        for (int last = 0; last < sets.Length; last++)
        {
            readings *= BitOperations.PopCount(sets[last]);
            while (readings > mostReadings)
            {
                readings /= BitOperations.PopCount(sets[start]);
                start++;
            }

            int length = last + 1 - start;
            if (length > best.Length)
            {
                best = (start, length);
            }
        }

        return best;
    }

    [MethodImpl(Kernel.Inline)]
    public static int Count(ReadOnlySpan<byte> sets)
    {
        int readings = 1;
        foreach (byte set in sets)
        {
            readings *= BitOperations.PopCount(set);
        }

        return readings;
    }

    /// <summary>Writes the reading with this number, from 0, as letters.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void Spell(ReadOnlySpan<byte> sets, int reading, Span<byte> letters)
    {
        for (int i = 0; i < sets.Length; i++)
        {
            int set = sets[i];
            if (reading > 0)
            {
                // The number has a digit for each set, which says how many of the set's bases to pass over.
                (reading, int choice) = Math.DivRem(reading, BitOperations.PopCount((uint)set));
                for (; choice > 0; choice--)
                {
                    set &= set - 1;
                }
            }

            letters[i] = "ACGT"u8[BitOperations.TrailingZeroCount(set)];
        }
    }

    private static bool IsPlain(ReadOnlySpan<byte> sets) => !sets.ContainsAnyExcept(SingleBases);
}
