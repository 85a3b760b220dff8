using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>The distance between two whole strings.</summary>
internal static class EditDistance
{
    private const int LargestOnStack = 256;

    /// <summary>Gives <paramref name="limit"/> + 1 for any larger distance. The time grows with the distance squared.</summary>
    [MethodImpl(Kernel.Hot)]
    public static int Between(in LetterPair pair, int limit = int.MaxValue)
    {
        int goal = pair.Text.Length - pair.Pattern.Length;
        limit = Math.Min(limit, Math.Max(pair.Pattern.Length, pair.Text.Length));
        if (Math.Abs(goal) > limit)
        {
            return limit + 1;
        }

        int size = Wavefront.SizeFor(-limit, limit), distance = 0;
        var wave = new Wavefront(size <= LargestOnStack ? stackalloc int[size] : new int[size], -limit, limit);
        wave.Begin(pair, 0, 0);
        while (wave[goal] < pair.Pattern.Length && ++distance <= limit)
        {
            wave.Advance(pair, Math.Max(-distance, goal - (limit - distance)), Math.Min(distance, goal + (limit - distance)));
        }

        return distance;
    }
}
