using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>A piece of a pattern, to be found with up to so many errors, which are fewer than its letters.</summary>
internal readonly record struct Seed(int Offset, int Length, int Errors)
{
    /// <summary>Part of the file format: <see cref="DnaSuffixes.LeftOut"/> depends on it.</summary>
    public const int MostErrors = 3;
}

/// <summary>Seeds that cannot all miss a match.</summary>
/// <remarks>
/// Spoiling a seed of e errors takes e + 1, its worth, so seeds that do not overlap and are worth k + 1 together find
/// every match within k. For 20 letters and k = 3, four exact seeds of 5 letters and two seeds of 10 with one error
/// each are both lossless; in a genome the second scheme has 60 times fewer candidates.
/// </remarks>
internal sealed record SeedScheme(Seed[] Seeds, double Cost)
{
    /// <summary>A long pattern is planned in parts of this worth, which keeps planning linear in its length.</summary>
    private const int MostWorthAtOnce = 12;

    private const int MostLettersAtOnce = 512;
    private const int ErrorChoices = Seed.MostErrors + 1;

    public bool IsExact { get; } = Array.TrueForAll(Seeds, static seed => seed.Errors == 0);

    /// <summary>The cheapest scheme for a pattern whose letters each stand for so many of the text's.</summary>
    public static SeedScheme Plan(ReadOnlySpan<byte> choices, int maxDistance, SeedCosts costs)
    {
        // Where there is room for k + 1 plain seeds of the longest useful length, each gets a part to itself.
        int worth = maxDistance + 1;
        bool hasRoom = choices.Length / worth >= costs.LongestSeed && !choices.ContainsAnyExcept((byte)1);
        int parts = hasRoom ? worth : ((worth - 1) / MostWorthAtOnce) + 1;
        int longestPart = hasRoom ? costs.LongestSeed : MostLettersAtOnce;
        List<Seed> seeds = [];
        double cost = 0;
        for (long part = 0; part < parts; part++)
        {
            long worthBefore = worth * part / parts;
            long worthAfter = worth * (part + 1) / parts;
            int first = (int)(choices.Length * worthBefore / worth);
            int end = (int)(choices.Length * worthAfter / worth);
            ReadOnlySpan<byte> letters = choices.Slice(first, Math.Min(end - first, longestPart));
            cost += AddCheapest(letters, first, (int)(worthAfter - worthBefore), costs, seeds);
        }

        return new SeedScheme(Lengthened(seeds, choices), cost);
    }

    /// <summary>Adds the cheapest seeds of some worth for the letters from an origin on. Returns their cost.</summary>
    private static double AddCheapest(
        ReadOnlySpan<byte> choices, int origin, int worth, SeedCosts costs, List<Seed> seeds)
    {
        Move[,] best = BestMoves(choices, worth, costs);
        int offset = 0;
        for (int left = worth; left > 0;)
        {
            Move move = best[offset, left];
            if (move.Length == 0)
            {
                offset++;
                continue;
            }

            seeds.Add(new Seed(origin + offset, move.Length, move.Errors));
            offset += move.Length;
            left -= move.Errors + 1;
        }

        return best[0, worth].Cost;
    }

    /// <summary>Dynamic programming from the right: the best move at each offset, for each worth left.</summary>
    [MethodImpl(Kernel.Hot)]
    private static Move[,] BestMoves(ReadOnlySpan<byte> choices, int worth, SeedCosts costs)
    {
        var best = new Move[choices.Length + 1, worth + 1];
        for (int left = 1; left <= worth; left++)
        {
            best[choices.Length, left] = new Move(double.PositiveInfinity, 0, 0);
        }

        Span<double> prices = stackalloc double[costs.LongestSeed * ErrorChoices];
        for (int offset = choices.Length - 1; offset >= 0; offset--)
        {
            int longest = Math.Min(costs.LongestSeed, choices.Length - offset);
            costs.PriceSeeds(choices.Slice(offset, longest), prices);
            for (int left = 1; left <= worth; left++)
            {
                var move = new Move(best[offset + 1, left].Cost, 0, 0);
                for (int length = 1; length <= longest; length++)
                {
                    for (int errors = 0; errors < Math.Min(left, ErrorChoices); errors++)
                    {
                        double rest = best[offset + length, left - errors - 1].Cost;
                        double cost = prices[SeedCosts.PriceIndex(length, errors)] + rest;
                        if (cost <= move.Cost)
                        {
                            move = new Move(cost, length, errors);
                        }
                    }
                }

                best[offset, left] = move;
            }
        }

        return best;
    }

    /// <summary>
    /// An exact seed takes the plain letters up to the next seed: they cost no lookups and tell repeats apart.
    /// </summary>
    private static Seed[] Lengthened(List<Seed> seeds, ReadOnlySpan<byte> choices)
    {
        Seed[] result = [.. seeds];
        for (int i = 0; i < result.Length; i++)
        {
            Seed seed = result[i];
            if (seed.Errors > 0)
            {
                continue;
            }

            int next = i + 1 < result.Length ? result[i + 1].Offset : choices.Length;
            ReadOnlySpan<byte> gap = choices[(seed.Offset + seed.Length)..next];
            int firstAmbiguous = gap.IndexOfAnyExcept((byte)1);
            int plain = firstAmbiguous < 0 ? gap.Length : firstAmbiguous;
            result[i] = seed with { Length = seed.Length + plain };
        }

        return result;
    }

    /// <summary>A seed to place, or with length 0 a letter to skip. The cost includes all that follows.</summary>
    private readonly record struct Move(double Cost, int Length, int Errors);
}
