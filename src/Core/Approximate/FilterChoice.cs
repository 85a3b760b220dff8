using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Approximate;

/// <summary>Gives each variant the filter that should cost least, in nanoseconds for each position of a typical text.</summary>
internal static class FilterChoice
{
    /// <summary>One step of one vector of Myers columns.</summary>
    private const double LaneStep = 1.3;

    /// <summary>Comparing one pattern letter with one vector of text.</summary>
    private const double VectorCompare = 0.4;

    /// <summary>The exact engine's pass, which all variants share.</summary>
    private const double PiecePass = 0.3;

    /// <summary>Entering one piece with its wildcard takes a microsecond, here spread over 20 million positions.</summary>
    private const double NearPieceEntry = 5e-5;

    /// <summary>Texts repeat themselves, so a piece occurs about twice as often as chance has it.</summary>
    private const double RepeatFactor = 2;

    /// <summary>Beyond this, the table of pieces with a wildcard outgrows the caches that make it pay.</summary>
    private const int MostNearPieces = 1 << 16;

    /// <param name="job">The search.</param>
    /// <param name="forced">For tests: the filter to use wherever it can be.</param>
    [MethodImpl(Kernel.Hot)]
    public static List<(FilterKind Kind, IEndFilter Filter)> Choose(FilterJob job, FilterKind? forced)
    {
        var groups = new OrderedDictionary<(FilterKind Kind, int LaneBits), List<int>>();
        Span<double> costs = stackalloc double[(int)FilterKind.NearPieces + 1];
        for (int variant = 0; variant < job.Variants.Count; variant++)
        {
            int laneBits = Price(job, job.Variants[variant], costs), best = 0;
            for (int kind = 1; kind < costs.Length; kind++)
            {
                best = costs[kind] < costs[best] ? kind : best;
            }

            FilterKind choice = forced is { } wanted && double.IsFinite(costs[(int)wanted]) ? wanted : (FilterKind)best;
            var key = (choice, choice == FilterKind.MyersLanes ? laneBits : 0);
            groups.TryAdd(key, []);
            groups[key].Add(variant);
        }

        return [.. groups.Select(group => (group.Key.Kind, Create(group.Key.Kind, group.Key.LaneBits, job, group.Value)))];
    }

    private static IEndFilter Create(FilterKind kind, int laneBits, FilterJob job, List<int> variants) => (kind, laneBits) switch
    {
        (FilterKind.MyersLanes, 16) => new MyersLanes<ushort>(job, variants),
        (FilterKind.MyersLanes, 32) => new MyersLanes<uint>(job, variants),
        (FilterKind.MyersLanes, _) => new MyersLanes<ulong>(job, variants),
        (FilterKind.MismatchCounts, _) => new MismatchCounts(job, variants),
        (FilterKind.Direct, _) => new EveryEnd(variants),
        _ => new PieceFilter(job, variants, withWildcard: kind == FilterKind.NearPieces),
    };

    /// <summary>Fills in each filter's cost, infinite where it cannot be used, and returns the width that a lane needs.</summary>
    [MethodImpl(Kernel.Hot)]
    private static int Price(FilterJob job, ReadOnlySpan<byte> pattern, Span<double> costs)
    {
        int errors = job.MaxDistance, count = job.Variants.Count, vectorBits = (int)job.Execution.Width;
        bool isHamming = job.MaxGaps == 0;
        costs.Fill(double.PositiveInfinity);

        // The verifier gives up on a column after about twice as many rows as there are errors.
        costs[(int)FilterKind.Direct] = 6 * (1 + (Math.Min(pattern.Length, 2L * errors) / 64.0));

        int laneBits = 16;
        while (laneBits < 64 && pattern.Length > laneBits && Letters(job, pattern[^laneBits..]) < LettersToTell(job, errors))
        {
            laneBits *= 2;
        }

        int parts = LaneParts(job, pattern.Length);
        if (parts > 0)
        {
            costs[(int)FilterKind.MyersLanes] = LaneStep * parts / Math.Clamp(vectorBits / laneBits, 1, (long)count * parts) * (vectorBits == 0 ? 3 : 1);
        }

        if (isHamming && vectorBits > 0 && MismatchCounts.LettersFor(job, pattern) is var compared && compared > errors)
        {
            costs[(int)FilterKind.MismatchCounts] = VectorCompare * compared / (vectorBits / 8);
        }

        double candidate = RepeatFactor * (isHamming ? 30 : 200 + (2.0 * pattern.Length));
        costs[(int)FilterKind.Pieces] = (PiecePass / count) + (candidate * PieceChance(job, pattern, errors + 1));
        int nearPieces = (errors / 2) + 1, length = pattern.Length / nearPieces;
        if (isHamming && job.IsDna && errors > 0 && length <= PieceFilter.LongestPiece && (long)count * nearPieces * length <= MostNearPieces * 4L)
        {
            costs[(int)FilterKind.NearPieces] = (4 * PiecePass / count) + (NearPieceEntry * nearPieces * length) + (candidate * 4 * length * PieceChance(job, pattern, nearPieces));
        }

        return laneBits;
    }

    /// <summary>
    /// The parts of 64 letters that a pattern needs so that one of them has few enough errors to be rare; a pattern with
    /// k errors has one part of p with at most k / p. Zero if it is too short for that.
    /// </summary>
    public static int LaneParts(FilterJob job, int length)
    {
        int parts = 1;
        while (length > 64 && parts <= length / 64 && LettersToTell(job, job.MaxDistance / parts) > 64)
        {
            parts++;
        }

        return parts == 1 || parts <= length / 64 ? parts : 0;
    }

    /// <summary>With fewer letters than this, random text is within the distance at more than one position in 10,000.</summary>
    public static double LettersToTell(FilterJob job, int errors) => job.IsDna ? 8 + (2.5 * errors) : 5 + (1.5 * errors);

    /// <summary>How many plain letters these are worth: an N is worth none.</summary>
    [MethodImpl(Kernel.Hot)]
    public static double Letters(FilterJob job, ReadOnlySpan<byte> letters)
    {
        ReadOnlySpan<byte> tenthsOfChoices = [0, 10, 5, 2, 0];
        int tenths = 0;
        foreach (byte letter in job.IsDna ? letters : [])
        {
            tenths += tenthsOfChoices[BitOperations.PopCount(letter)];
        }

        return job.IsDna ? tenths / 10.0 : letters.Length;
    }

    /// <summary>The chance that one of the pieces starts at a position. Two letters of prose are equal about one time in ten.</summary>
    [MethodImpl(Kernel.Hot)]
    private static double PieceChance(FilterJob job, ReadOnlySpan<byte> pattern, int pieces)
    {
        double chance = 0;
        for (int piece = 0; piece < pieces; piece++)
        {
            chance += double.Exp2(Letters(job, pattern[PieceFilter.Piece(pattern.Length, piece, pieces)]) * (job.IsDna ? -2 : -3.3));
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
