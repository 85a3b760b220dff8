using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// The suffix index's cost model, in nanoseconds of one thread. It prices a seed by its lookups and its candidates,
/// and every choice follows from that: which seeds to cut, when to spend more lookups on fewer candidates, and when
/// to scan. Only the ratios matter, and no choice changes an answer.
/// </summary>
internal sealed record SeedCosts
{
    /// <summary>A read of the prefix table that was prefetched with many others.</summary>
    private const double TableRead = 15;

    /// <summary>A binary search of a bucket: about ten cache misses, each waiting for the last.</summary>
    private const double BinarySearch = 400;

    /// <summary>Genomes repeat themselves, so a word from one occurs about twice as often as by chance.</summary>
    private const double RepeatFactor = 2;

    /// <summary>Deletions and insertions make this many times the words and candidates of substitutions.</summary>
    private const double EditFactor = 2.3;

    /// <summary>A seed's words are all held at once, so their number is bounded whatever the text's size.</summary>
    private const double MostWords = 1 << 18;

    private SeedCosts(IndexJob job, long textLength, double hammingCandidate, double bandColumn)
    {
        TextLength = textLength;
        ErrorFactor = job.Kind == JobKind.Edit ? EditFactor : 1;
        Candidate = CandidateCost(job, hammingCandidate, bandColumn);

        // The scanner's lanes widen with the errors. Unpacking the text is shared by all variants, and setting a scan
        // up costs more than any search of a small text.
        const double SetUp = 50_000;
        double comparing = 0.1 * (1 + (job.MaxDistance / 8.0));
        double unpacking = 0.5 / Math.Max(1, job.Variants.Count);
        Scan = SetUp + (textLength * (comparing + unpacking));
    }

    /// <summary>Scanning the text for one variant.</summary>
    public double Scan { get; init; }

    /// <summary>More letters than this make a seed no cheaper.</summary>
    public int LongestSeed { get; private init; }

    /// <summary>A bucket with more suffixes than this is cheaper to search than to verify.</summary>
    public uint MostUnsearched => (uint)(BinarySearch / Candidate);

    private long TextLength { get; }

    private double Candidate { get; }

    private double ErrorFactor { get; }

    /// <summary>Finding the suffixes that start with one word.</summary>
    private double Lookup { get; init; }

    /// <summary>The letters that can follow a prefix.</summary>
    private double Branching { get; init; }

    /// <summary>The chance that a letter of the text equals a given one.</summary>
    private double MatchChance { get; init; }

    public static SeedCosts ForDna(IndexJob job, long textLength, int tableBases) =>
        new(job, textLength, hammingCandidate: 7, bandColumn: 0.6)
        {
            LongestSeed = tableBases,
            Lookup = 3 * TableRead,
            Branching = 4,
            MatchChance = 0.25,
        };

    /// <summary>The walk follows only letters that occur, and after two or three letters of a word few do.</summary>
    public static SeedCosts ForBytes(IndexJob job, long textLength, int codeCount, double matchChance) =>
        new(job, textLength, hammingCandidate: 12, bandColumn: 1.5)
        {
            LongestSeed = (int)Math.Clamp(Math.Log(textLength + 1) / -Math.Log(matchChance), 2, 24),
            Lookup = BinarySearch / 2,
            Branching = Math.Clamp(codeCount, 2, 20),
            MatchChance = matchChance,
        };

    /// <summary>Whether to look up all words of a pattern, to choose the rarest, or verify the candidates.</summary>
    public bool PaysToSeekRareSeeds(long candidates, int patternLength) =>
        candidates * Candidate > 2 * TableRead * patternLength;

    /// <summary>Prices the seeds of every length and number of errors that start at the first letter.</summary>
    /// <param name="choices">For each letter, how many of the text's letters it stands for.</param>
    /// <param name="prices">Gets each price at its <see cref="PriceIndex"/>.</param>
    public void PriceSeeds(ReadOnlySpan<byte> choices, Span<double> prices)
    {
        // By number of errors: how many words there are, and the chance that a position starts with one of them.
        Span<double> words = stackalloc double[Seed.MostErrors + 1];
        Span<double> chances = stackalloc double[Seed.MostErrors + 1];
        words[0] = 1;
        chances[0] = 1;
        double otherEdits = ErrorFactor - 1;
        for (int i = 0; i < choices.Length; i++)
        {
            // A word with e errors goes on with a matching letter, or one with e - 1 errors with an error.
            double chance = choices[i] * MatchChance;
            double errorWays = Branching - choices[i] + (otherEdits * (Branching - 1));
            double errorChance = 1 - chance + (otherEdits * (1 - MatchChance));
            for (int errors = Seed.MostErrors; errors > 0; errors--)
            {
                words[errors] = (words[errors] * choices[i]) + (words[errors - 1] * errorWays);
                chances[errors] = (chances[errors] * chance) + (chances[errors - 1] * errorChance);
            }

            words[0] *= choices[i];
            chances[0] *= chance;

            int length = i + 1;
            double allWords = 0;
            double allChances = 0;
            for (int errors = 0; errors <= Seed.MostErrors; errors++)
            {
                allWords += words[errors];
                allChances += chances[errors];
                double price = (allWords * Lookup) + (allChances * TextLength * RepeatFactor * Candidate);
                bool isUsable = errors < length && allWords <= MostWords;
                prices[PriceIndex(length, errors)] = isUsable ? price : double.PositiveInfinity;
            }
        }
    }

    [MethodImpl(Kernel.Inline)]
    public static int PriceIndex(int length, int errors) => ((length - 1) * (Seed.MostErrors + 1)) + errors;

    private static double CandidateCost(IndexJob job, double hammingCandidate, double bandColumn)
    {
        if (job.Kind != JobKind.Edit)
        {
            return hammingCandidate;
        }

        // Past the widest band, the full verifier takes every candidate.
        if (job.MaxDistance > BandFilter.MostErrors)
        {
            return 50.0 * job.MaxDistance;
        }

        // A false candidate leaves the band after the wildcards and about three columns an error.
        return hammingCandidate + (bandColumn * (12 + (4 * job.MaxDistance)));
    }
}
