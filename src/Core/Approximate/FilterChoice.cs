using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// Gives each variant the filter that should cost least. Costs are nanoseconds for each position of a typical text.
/// </summary>
internal static class FilterChoice
{
    /// <summary>One step of one vector of Myers columns.</summary>
    private const double LaneStep = 1.3;

    /// <summary>Comparing one pattern letter with one vector of text.</summary>
    private const double VectorCompare = 0.4;

    /// <summary>The exact engine's pass, which all variants share.</summary>
    private const double PiecePass = 0.3;

    /// <summary>Entering one piece with its wildcard takes a microsecond, spread over 20 million positions.</summary>
    private const double NearPieceEntry = 5e-5;

    /// <summary>Texts repeat themselves, so a piece occurs about twice as often as chance has it.</summary>
    private const double RepeatFactor = 2;

    /// <summary>Beyond this, the table of pieces with a wildcard outgrows the caches that make it pay.</summary>
    public const int MostNearPieces = 1 << 18;

    /// <summary>One cell of a <see cref="SiteFilter"/>, for one vector of sites.</summary>
    private const double SiteCell = 1;

    /// <summary>Finding a site and copying its letters, which all variants share.</summary>
    private const double SiteGathering = 20;

    private const int WidestLane = 64;

    /// <param name="job">The search.</param>
    /// <param name="forced">For tests: the filter to use wherever it can be.</param>
    /// <param name="cost">That of all variants together.</param>
    [MethodImpl(Kernel.Hot)]
    public static List<(FilterKind Kind, IEndFilter Filter)> Choose(FilterJob job, FilterKind? forced, out double cost)
    {
        cost = 0;
        var groups = new OrderedDictionary<(FilterKind Kind, int LaneBits, bool FromStart), List<int>>();
        Span<double> costs = stackalloc double[(int)FilterKind.Sites + 1];
        var choiceOfPieces = new PieceChoice(job, withWildcard: false);

        // The limit is below every variant's length, but may be anything if all patterns were refused.
        int pieceCount = job.Variants.Count == 0 ? 0 : PieceFilter.PieceCount(job.MaxDistance, withWildcard: false);
        var pieces = new Range[pieceCount];
        for (int variant = 0; variant < job.Variants.Count; variant++)
        {
            ReadOnlySpan<byte> pattern = job.Variants[variant];
            int laneBits = LaneBitsFor(job, pattern);
            bool hasPieces = choiceOfPieces.TryCut(variant, pieces);
            double pieceChance = hasPieces ? PieceChance(job, pattern, pieces) : double.PositiveInfinity;
            Price(job, pattern, laneBits, pieceChance, costs);
            FilterKind choice = Cheapest(costs);
            if (forced is { } wanted && double.IsFinite(costs[(int)wanted]))
            {
                choice = wanted;
            }

            cost += costs[(int)choice];
            bool fromStart = choice == FilterKind.Sites && job.Pins!.HoldStartOf(variant);
            var key = (choice, choice == FilterKind.MyersLanes ? laneBits : 0, fromStart);
            groups.TryAdd(key, []);
            groups[key].Add(variant);
        }

        var filters = new List<(FilterKind, IEndFilter)>();
        foreach (((FilterKind kind, int laneBits, bool fromStart), List<int> variants) in groups)
        {
            IEndFilter filter = kind switch
            {
                FilterKind.Sites => new SiteFilter(job, variants, fromStart),
                FilterKind.Pieces => new PieceFilter(job, variants, choiceOfPieces, withWildcard: false),
                _ => Create(kind, laneBits, job, variants),
            };
            filters.Add((kind, filter));
        }

        return filters;
    }

    /// <summary>
    /// How many parts of 64 letters a pattern needs so that one has few enough errors to be rare: with k errors, one
    /// of p parts has at most k / p. Zero if the pattern is too short for that.
    /// </summary>
    public static int LaneParts(FilterJob job, int length)
    {
        if (length <= WidestLane)
        {
            return 1;
        }

        for (int parts = 1; parts <= length / WidestLane; parts++)
        {
            if (LettersToTell(job, job.MaxDistance / parts) <= WidestLane)
            {
                return parts;
            }
        }

        return 0;
    }

    /// <summary>With fewer letters, random text is within the distance at more than one position in 10,000.</summary>
    public static double LettersToTell(FilterJob job, int errors) =>
        job.IsDna ? 8 + (2.5 * errors) : 5 + (1.5 * errors);

    /// <summary>How many plain letters these are worth: an R is worth half a base, and an N nothing.</summary>
    [MethodImpl(Kernel.Hot)]
    public static double Worth(FilterJob job, ReadOnlySpan<byte> letters)
    {
        if (!job.IsDna)
        {
            return letters.Length - letters.Count(PatternSet.ClassMark);
        }

        ReadOnlySpan<byte> tenthsBySetSize = [0, 10, 5, 2, 0];
        int tenths = 0;
        foreach (byte set in letters)
        {
            tenths += tenthsBySetSize[BitOperations.PopCount(set)];
        }

        return tenths / 10.0;
    }

    private static IEndFilter Create(FilterKind kind, int laneBits, FilterJob job, List<int> variants) => kind switch
    {
        FilterKind.MyersLanes when laneBits == 16 => new MyersLanes<ushort>(job, variants),
        FilterKind.MyersLanes when laneBits == 32 => new MyersLanes<uint>(job, variants),
        FilterKind.MyersLanes => new MyersLanes<ulong>(job, variants),
        FilterKind.MismatchCounts => new MismatchCounts(job, variants),
        FilterKind.Direct => new EveryEnd(variants),
        _ => new PieceFilter(job, variants, new PieceChoice(job, withWildcard: true), withWildcard: true),
    };

    [MethodImpl(Kernel.Inline)]
    private static FilterKind Cheapest(ReadOnlySpan<double> costs)
    {
        int cheapest = 0;
        for (int kind = 1; kind < costs.Length; kind++)
        {
            if (costs[kind] < costs[cheapest])
            {
                cheapest = kind;
            }
        }

        return (FilterKind)cheapest;
    }

    /// <summary>The narrowest lane that holds the whole pattern, or enough of its last letters.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int LaneBitsFor(FilterJob job, ReadOnlySpan<byte> pattern)
    {
        double wanted = LettersToTell(job, job.MaxDistance);
        int bits = 16;
        while (bits < WidestLane && pattern.Length > bits && Worth(job, pattern[^bits..]) < wanted)
        {
            bits *= 2;
        }

        return bits;
    }

    /// <summary>Fills in each filter's cost, which is infinite where it cannot be used.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Price(
        FilterJob job, ReadOnlySpan<byte> pattern, int laneBits, double pieceChance, Span<double> costs)
    {
        int errors = job.MaxDistance;
        int variantCount = job.Variants.Count;
        int vectorBits = (int)job.Execution.Width;
        bool isHamming = job.MaxGaps == 0;
        costs.Fill(double.PositiveInfinity);

        // The verifier gives up on a column after about twice as many rows as there are errors.
        double rows = Math.Min(pattern.Length, 2L * errors);
        costs[(int)FilterKind.Direct] = 6 * (1 + (rows / 64));

        int parts = LaneParts(job, pattern.Length);
        if (parts > 0)
        {
            long lanesInUse = Math.Clamp(vectorBits / laneBits, 1, (long)variantCount * parts);
            int slowdown = vectorBits == 0 ? 3 : 1;
            costs[(int)FilterKind.MyersLanes] = LaneStep * parts / lanesInUse * slowdown;
        }

        if (isHamming && vectorBits > 0)
        {
            int compared = MismatchCounts.LettersFor(job, pattern);
            if (compared > errors)
            {
                costs[(int)FilterKind.MismatchCounts] = VectorCompare * compared / (vectorBits / 8);
            }
        }

        if (job.Pins is { } pins && vectorBits > 0 && errors <= SiteFilter.MostErrors)
        {
            double cells = (errors + 1) * (job.MaxGaps + 1) * Math.Min(pattern.Length, LettersToTell(job, errors));
            double site = (SiteCell * cells / vectorBits) + (SiteGathering / variantCount);
            costs[(int)FilterKind.Sites] = pins.Density * site;
        }

        // Where a piece occurs, mismatches are only counted, but gaps need the verifier.
        double occurrence = RepeatFactor * (isHamming ? 30 : 200 + (2.0 * pattern.Length));
        costs[(int)FilterKind.Pieces] = (PiecePass / variantCount) + (occurrence * pieceChance);
        if (isHamming && job.IsDna && errors > 0)
        {
            costs[(int)FilterKind.NearPieces] = PriceNearPieces(job, pattern, occurrence);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static double PriceNearPieces(FilterJob job, ReadOnlySpan<byte> pattern, double occurrence)
    {
        int pieces = PieceFilter.PieceCount(job.MaxDistance, withWildcard: true);
        int length = pattern.Length / pieces;
        if (length > PieceFilter.LongestPiece || (long)job.Variants.Count * pieces * length > MostNearPieces)
        {
            return double.PositiveInfinity;
        }

        // A piece is entered once for each of its letters, and the wildcard makes each entry four times as likely.
        double pass = 4 * PiecePass / job.Variants.Count;
        double entering = NearPieceEntry * pieces * length;
        double chance = 0;
        for (int number = 0; number < pieces; number++)
        {
            chance += PieceChance(job, pattern, [PieceFilter.Piece(pattern.Length, number, pieces)]);
        }

        double checking = occurrence * 4 * length * chance;
        return pass + entering + checking;
    }

    /// <summary>The chance that one of the pieces starts at a position.</summary>
    [MethodImpl(Kernel.Hot)]
    private static double PieceChance(FilterJob job, ReadOnlySpan<byte> pattern, ReadOnlySpan<Range> pieces)
    {
        double bitsPerLetter = job.IsDna ? 2 : PieceChoice.BitsPerTextLetter;
        double chance = 0;
        foreach (Range piece in pieces)
        {
            chance += double.Exp2(-bitsPerLetter * Worth(job, pattern[piece]));
        }

        return chance;
    }

    private sealed class EveryEnd(List<int> variants) : IEndFilter
    {
        public void Find(in FilterScan scan)
        {
            foreach (int variant in variants)
            {
                scan.Propose(variant, scan.To, scan.To - scan.From);
            }
        }
    }
}
