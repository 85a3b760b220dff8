using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>A piece of a pattern, to be found with up to <paramref name="Errors"/> errors, fewer than its length.</summary>
internal readonly record struct Seed(int Offset, int Length, int Errors)
{
    /// <summary>Part of the file format: <see cref="DnaSuffixes.LeftOut"/> depends on it.</summary>
    public const int MostErrors = 3;
}

/// <summary>
/// Seeds that cannot all miss a match. Spoiling a seed of e errors takes e + 1, its worth, so seeds that do not overlap and
/// are worth k + 1 together find every match within k. For 20 letters and k = 3, four exact seeds of 5 letters and two seeds
/// of 10 with one error each are both lossless; in a genome the second scheme has 60 times fewer candidates.
/// </summary>
internal sealed record SeedScheme(Seed[] Seeds, double Cost)
{
    /// <summary>A long pattern is planned in stretches of this worth, which keeps planning linear in its length.</summary>
    private const int MostWorthAtOnce = 12;

    private const int MostLettersAtOnce = 512;
    private const int ErrorChoices = Seed.MostErrors + 1;

    public bool IsExact { get; } = Array.TrueForAll(Seeds, static seed => seed.Errors == 0);

    /// <summary>The cheapest scheme for a pattern whose letters each stand for so many <paramref name="choices"/>.</summary>
    public static SeedScheme Plan(ReadOnlySpan<byte> choices, int maxDistance, SeedCosts costs)
    {
        int worth = maxDistance + 1;
        bool hasRoom = choices.Length / worth >= costs.LongestSeed && !choices.ContainsAnyExcept((byte)1);
        int stretches = hasRoom ? worth : ((worth - 1) / MostWorthAtOnce) + 1;
        List<Seed> seeds = [];
        double cost = 0;
        for (long i = 0; i < stretches; i++)
        {
            (long worthBefore, long worthAfter) = (worth * i / stretches, worth * (i + 1) / stretches);
            (int first, int end) = ((int)(choices.Length * worthBefore / worth), (int)(choices.Length * worthAfter / worth));
            int length = Math.Min(end - first, hasRoom ? costs.LongestSeed : MostLettersAtOnce);
            cost += AddCheapest(choices.Slice(first, length), first, (int)(worthAfter - worthBefore), costs, seeds);
        }

        return new SeedScheme(Lengthened(seeds, choices), cost);
    }

    /// <summary>Dynamic programming from the right: the least cost of each worth within the letters from each offset on.</summary>
    [MethodImpl(Kernel.Hot)]
    private static double AddCheapest(ReadOnlySpan<byte> choices, int origin, int worth, SeedCosts costs, List<Seed> seeds)
    {
        int width = worth + 1;
        var best = new (double Cost, int Length, int Errors)[(choices.Length + 1) * width];
        best.AsSpan((choices.Length * width) + 1).Fill((double.PositiveInfinity, 0, 0));
        Span<double> prices = stackalloc double[costs.LongestSeed * ErrorChoices];
        for (int offset = choices.Length - 1; offset >= 0; offset--)
        {
            int longest = Math.Min(costs.LongestSeed, choices.Length - offset);
            costs.PriceSeeds(choices.Slice(offset, longest), prices);
            for (int left = 1; left <= worth; left++)
            {
                (double Cost, int Length, int Errors) choice = (best[((offset + 1) * width) + left].Cost, 0, 0);
                for (int length = 1; length <= longest; length++)
                {
                    for (int errors = 0; errors < Math.Min(left, ErrorChoices); errors++)
                    {
                        double cost = prices[((length - 1) * ErrorChoices) + errors] + best[((offset + length) * width) + left - errors - 1].Cost;
                        choice = cost <= choice.Cost ? (cost, length, errors) : choice;
                    }
                }

                best[(offset * width) + left] = choice;
            }
        }

        for (int offset = 0, left = worth; left > 0;)
        {
            (_, int length, int errors) = best[(offset * width) + left];
            if (length > 0)
            {
                seeds.Add(new Seed(origin + offset, length, errors));
                left -= errors + 1;
            }

            offset += Math.Max(length, 1);
        }

        return best[worth].Cost;
    }

    /// <summary>An exact seed takes the plain letters up to the next seed: they cost no lookups and tell repeats apart.</summary>
    private static Seed[] Lengthened(List<Seed> seeds, ReadOnlySpan<byte> choices)
    {
        Seed[] result = [.. seeds];
        for (int i = 0; i < result.Length; i++)
        {
            Seed seed = result[i];
            ReadOnlySpan<byte> gap = choices[(seed.Offset + seed.Length)..(i + 1 < result.Length ? result[i + 1].Offset : choices.Length)];
            int plain = gap.IndexOfAnyExcept((byte)1);
            result[i] = seed.Errors > 0 ? seed : seed with { Length = seed.Length + (plain < 0 ? gap.Length : plain) };
        }

        return result;
    }
}
