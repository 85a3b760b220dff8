namespace StringIndex.Indexes.Suffix;

/// <summary>
/// The suffix index's cost model, in nanoseconds of one thread. It prices a seed by its lookups and its candidates, and
/// every choice follows from that: which seeds to cut, when to spend more lookups on fewer candidates, and when to scan.
/// Only the ratios matter, and no choice changes an answer.
/// </summary>
internal sealed record SeedCosts
{
    /// <summary>A read of the prefix table that was prefetched with many others.</summary>
    private const double TableRead = 15;

    /// <summary>A binary search of a bucket: about ten cache misses, each waiting for the last.</summary>
    private const double BinarySearch = 400;

    /// <summary>Genomes repeat themselves, so a word taken from one occurs about twice as often as chance has it.</summary>
    private const double RepeatFactor = 2;

    /// <summary>An edit may also delete or insert, which makes this many times the words and candidates of a substitution.</summary>
    private const double EditFactor = 2.3;

    /// <summary>A seed's words are all held at once, so their number is bounded whatever the text's size.</summary>
    private const double MostWords = 1 << 18;

    private SeedCosts(IndexJob job, long textLength, double hammingCandidate, double bandColumn)
    {
        int errors = job.MaxDistance;
        TextLength = textLength;
        ErrorFactor = job.Kind == JobKind.Edit ? EditFactor : 1;

        // A false candidate leaves the band after the wildcards and about three columns an error. Past the widest
        // band, the full verifier takes every candidate.
        Candidate = job.Kind != JobKind.Edit ? hammingCandidate
            : errors <= BandFilter.MostErrors ? hammingCandidate + (bandColumn * (12 + (4 * errors)))
            : 50.0 * errors;

        // The scanner's lanes widen with the errors. Unpacking the text is shared by all variants, and setting a scan
        // up costs more than any search of a small text.
        Scan = 50_000 + (textLength * ((0.1 * (1 + (errors / 8.0))) + (0.5 / Math.Max(1, job.Variants.Count))));
    }

    /// <summary>Scanning the text for one variant.</summary>
    public double Scan { get; }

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

    /// <summary>Whether to look up every word of a pattern, so as to choose the rarest, rather than verify so many candidates.</summary>
    public bool PaysToSeekRareSeeds(long candidates, int patternLength) => candidates * Candidate > 2 * TableRead * patternLength;

    /// <summary>
    /// Prices the seeds that start at the first of some letters, each standing for <paramref name="choices"/> of the text's.
    /// The seed of length n with e errors goes to <c>prices[(n - 1) * (Seed.MostErrors + 1) + e]</c>.
    /// </summary>
    public void PriceSeeds(ReadOnlySpan<byte> choices, Span<double> prices)
    {
        // By number of errors: how many words there are, and the chance that a position starts with one of them.
        Span<double> words = stackalloc double[Seed.MostErrors + 1];
        Span<double> chances = stackalloc double[Seed.MostErrors + 1];
        words[0] = chances[0] = 1;
        for (int i = 0; i < choices.Length; i++)
        {
            double chance = choices[i] * MatchChance;
            double otherEdits = ErrorFactor - 1;
            for (int e = Seed.MostErrors; e >= 0; e--)
            {
                words[e] = (words[e] * choices[i]) + (e > 0 ? words[e - 1] * (Branching - choices[i] + (otherEdits * (Branching - 1))) : 0);
                chances[e] = (chances[e] * chance) + (e > 0 ? chances[e - 1] * (1 - chance + (otherEdits * (1 - MatchChance))) : 0);
            }

            double allWords = 0, allChances = 0;
            for (int e = 0; e <= Seed.MostErrors; e++)
            {
                allWords += words[e];
                allChances += chances[e];
                prices[(i * (Seed.MostErrors + 1)) + e] = e > i || allWords > MostWords
                    ? double.PositiveInfinity
                    : (allWords * Lookup) + (allChances * TextLength * RepeatFactor * Candidate);
            }
        }
    }
}
