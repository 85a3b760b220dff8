using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Amplicons;

/// <summary>
/// Every product of every primer pair, in DNA. A pair counts as one pattern, whose text is its forward primer, and a
/// product as one hit, whose distance is that of both primers together.
/// </summary>
internal sealed class AmpliconQuery : PatternQuery
{
    public const int UsualMaximumLength = 5000;

    /// <summary>Sections that overlap by more than this would save little over whole records.</summary>
    private const int LongestOverlap = 1 << 26;

    /// <summary>One for each pattern; see <see cref="Usable"/> and <see cref="PatternsOf"/>.</summary>
    public required PrimerPair[] Pairs { get; init; }

    /// <summary>The mismatches allowed in each primer.</summary>
    public int MaxDistance { get; init; }

    /// <summary>The letters at each primer's 3' end that must match.</summary>
    public int Clamp { get; init; }

    public int MinimumLength { get; init; }

    public int MaximumLength { get; init; } = UsualMaximumLength;

    /// <summary>Leaves out repeated pairs and, with an error, those that have a primer that cannot be sought.</summary>
    public static PrimerPair[] Usable(IEnumerable<PrimerPair> pairs, int maxDistance, IReporter reporter)
    {
        PrimerPair[] distinct = [.. pairs.DistinctBy(pair => pair with { Row = null })];
        Pattern[] primers = [.. distinct.SelectMany(PrimersOf)];
        var catalog =
            new PatternCatalog(new ApproximateQuery { Patterns = primers, MaxDistance = maxDistance }, reporter);
        var rules = new LetterRules(Alphabet.Dna, CaseSensitive: false);
        PatternSet accepted = catalog.For(rules, ForeignLetters.InOnlyAlphabet, reporter);
        HashSet<int> numbers = [.. accepted.PatternNumbers];
        return [.. distinct.Where((_, pair) => numbers.Contains(2 * pair) && numbers.Contains((2 * pair) + 1))];
    }

    public static Pattern[] PatternsOf(PrimerPair[] pairs) =>
        Array.ConvertAll(pairs, pair => new Pattern(pair.Name, pair.Forward, pair.Row));

    public override Margins? MarginsFor(int longest) =>
        MaximumLength <= LongestOverlap ? Margins.Of(0, MaximumLength - 1) : null;

    public override IScanner CreateScanner(PatternSet patterns, Execution execution, SearchCounters counters) =>
        new AmpliconScanner(new PrimerSites(this, patterns), execution, counters);

    public override PatternMatch CreateMatch(MatchBatch batch, int row) => new Amplicon(batch, row, Pairs);

    /// <summary>Named as an error should name them.</summary>
    private static Pattern[] PrimersOf(PrimerPair pair) => pair.Name == PrimerPair.NameOf(pair.Forward, pair.Reverse)
        ? [new(pair.Forward), new(pair.Reverse)]
        : [new($"{pair.Name} forward", pair.Forward), new($"{pair.Name} reverse", pair.Reverse)];
}
