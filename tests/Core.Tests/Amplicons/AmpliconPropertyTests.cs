using StringIndex.Amplicons;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Tests.Indexes;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Amplicons;

public sealed class AmpliconPropertyTests
{
    private static readonly ReadOptions Dna = new() { Alphabet = Alphabet.Dna };
    private static readonly string[] Alphabets = ["AT", "ACGT", "ACGT", "ACGTacgt", "ACGTACGTNR", "ACGTACGTACGTé😀"];

    [Fact]
    [Trait("Category", "Portable")]
    public void A_scan_gives_the_products_of_the_definition_wherever_blocks_end()
    {
        int total = 0;
        for (int seed = 0; seed < 250; seed++)
        {
            var random = new Random(seed);
            (string[] records, AmpliconQuery query) = NewCase(random);
            List<Product> expected = AmpliconBruteForce.Find(query, records);
            ReadOptions options = Dna with { BlockSize = random.Pick([16, 61, 256, 100_000]) };

            IEnumerable<object> found = NewSearch(query, OutputMode.Matches).Run([SourceOf(records)], options);

            Assert.Equal(expected, found.Select(Product.Of));
            total += expected.Count;
        }

        Assert.InRange(total, 5000, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(IndexUnderTest.Names), MemberType = typeof(IndexUnderTest))]
    public void An_index_gives_them_by_pair_and_scans_only_what_it_does_not_claim(string name)
    {
        IndexUnderTest kind = IndexUnderTest.Named(name);
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(1000 + seed);
            (string[] records, AmpliconQuery query) = NewCase(random);
            List<Product> expected = AmpliconBruteForce.Find(query, records);
            using TextIndex index = kind.Build(SourceOf(records), Dna, query.CaseSensitive);
            PatternSearch search = NewSearch(query, OutputMode.Matches);
            PatternSearch count = NewSearch(query, OutputMode.Count);

            IEnumerable<object> found = new IndexSearch(search, index) { HitLimit = random.Pick([8, 9999]) }.Results();

            Assert.Equal(expected.OrderBy(product => product.Pair), found.Select(Product.Of));
            Assert.Empty(new IndexSearch(count, index).Results());
            Assert.Equal(
                query.Pairs.Select((_, pair) => expected.LongCount(product => product.Pair == pair)),
                count.Counts().Select(pair => pair.Count));
            int unclaimed = query.Pairs.Count(pair => !Claims(pair.Forward) || !Claims(pair.Reverse));
            Assert.InRange(search.Counters.ToStatistics().ScannedPatterns, 0, unclaimed);

            bool Claims(string primer) => !query.Circular && kind.Claims(new Question(
                query.MaxDistance == 0 ? JobKind.Exact : JobKind.Hamming,
                query.MaxDistance,
                primer.Length,
                HasAmbiguityCodes: primer.Any(letter => Nucleotides.TextSet(letter) == 0)));
        }
    }

    [Fact]
    public void Products_cross_the_windows_of_a_record_that_threads_share()
    {
        string record = new Random(1).GetString("ACGT", 1_200_000);
        AmpliconQuery query = QueryFor("GATTACAGG", "CCATGCATG", maximumLength: int.MaxValue);
        int[] lefts = StartsOf("GATTACAGG");
        int[] rights = StartsOf("CATGCATGG");
        IEnumerable<(long, long)> expected =
            from left in lefts from right in rights where right >= left + 9 select (left + 1L, right + 9L);

        IEnumerable<PatternMatch> found = NewSearch(query, OutputMode.Matches).Scan([SourceOf([record])], Dna);

        Assert.NotEmpty(expected);
        Assert.Equal(expected, found.Select(product => (product.Start, product.End)));

        int[] StartsOf(string site) =>
            [.. Enumerable.Range(0, record.Length).Where(start => record.AsSpan(start).StartsWith(site))];
    }

    [Fact]
    public void Thousands_of_pairs_keep_their_own_products()
    {
        const int PrimerLength = 30, ProductLength = 100;
        string record = new Random(2).GetString("ACGT", 2500);
        PrimerPair[] pairs = [.. Enumerable.Range(0, record.Length - ProductLength).Select(PairAt)];
        var query = new AmpliconQuery { Pairs = pairs, Patterns = AmpliconQuery.PatternsOf(pairs), MaxDistance = 2 };

        IEnumerable<PatternMatch> found = NewSearch(query, OutputMode.Matches).Scan([SourceOf([record])], Dna);

        Assert.Equal(
            pairs.Select(pair => (pair.Name, pair.Name)),
            found.Select(product => (product.PatternName, $"{product.Start - 1}")));

        PrimerPair PairAt(int start) => new(
            $"{start}",
            record.Substring(start, PrimerLength),
            Nucleotides.ReverseComplement(record.Substring(start + ProductLength - PrimerLength, PrimerLength)));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(700, 693 * 693)]
    public void A_repeat_gives_every_product_and_no_more(int lengthOfSecondRun, long expected)
    {
        string record = new string('A', lengthOfSecondRun > 0 ? 700 : 300_000) + new string('C', lengthOfSecondRun);
        AmpliconQuery query = QueryFor("AAAAAAAA", "GGGGGGGG", maximumLength: 5000);
        using TextIndex index = IndexUnderTest.Named("Suffix").Build(SourceOf([record]), Dna);
        PatternSearch scan = NewSearch(query, OutputMode.Count);
        PatternSearch indexed = NewSearch(query, OutputMode.Count);

        Assert.Empty(scan.Run([SourceOf([record])], Dna).Concat(new IndexSearch(indexed, index).Results()));

        Assert.Equal(expected, scan.Counts().Single().Count);
        Assert.Equal(expected, indexed.Counts().Single().Count);
    }

    private static PatternSearch NewSearch(AmpliconQuery query, OutputMode mode) =>
        new(query, mode, new Execution { Threads = 2 }, new RecordingReporter());

    private static RecordSource SourceOf(string[] records) =>
        new([.. records.Select((letters, number) => Sequences.Named($"{number}", letters))]);

    private static AmpliconQuery QueryFor(string forward, string reverse, int maximumLength)
    {
        PrimerPair[] pairs = [new("0", forward, reverse)];
        return new AmpliconQuery
        {
            Pairs = pairs,
            Patterns = AmpliconQuery.PatternsOf(pairs),
            Strands = StrandSelection.Forward,
            MaximumLength = maximumLength,
        };
    }

    private static (string[] Records, AmpliconQuery Query) NewCase(Random random)
    {
        string letters = random.Pick(Alphabets);
        string[] records = new string[random.Next(1, 4)];
        for (int record = 0; record < records.Length; record++)
        {
            records[record] = random.Repetitive(letters, random.Pick([0, 9, 60, 200, 200]) + (record == 0 ? 30 : 0));
        }

        int shortest = random.Pick([3, 5, 8, 9, 14]);
        var pairs = new PrimerPair[random.Pick([1, 2, 6])];
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            string template = random.PieceOf(random.Pick(records), 80);
            string forward = NewPrimer(random, template, shortest);
            string reverse = Nucleotides.ReverseComplement(NewPrimer(random, template, shortest));
            pairs[pair] = random.Next(2) == 0 ? new($"{pair}", forward, reverse) : new($"{pair}", reverse, forward);
        }

        return (records, new AmpliconQuery
        {
            Pairs = pairs,
            Patterns = AmpliconQuery.PatternsOf(pairs),
            CaseSensitive = random.Next(4) == 0,
            Strands = random.Pick([StrandSelection.Both, .. Enum.GetValues<StrandSelection>()]),
            Circular = random.Next(5) == 0,
            MaxDistance = random.Next(Math.Min(3, shortest / 2) + 1),
            Clamp = random.Pick([0, 0, 1, 3, 100]),
            MinimumLength = random.Pick([0, 0, 20, 31]),
            MaximumLength = random.Pick([31, 50, 90, int.MaxValue]),
        });
    }

    /// <summary>A stretch of the template with a few other bases or ambiguity codes.</summary>
    private static string NewPrimer(Random random, string template, int shortest)
    {
        string stretch = random.PieceOf(template, shortest + random.Next(4)).PadRight(shortest, 'A');
        return string.Concat(stretch.Select(letter =>
            Nucleotides.PatternSet(letter) == 0 || random.Next(16) == 0 ? random.Pick([.. "ACGTNRY"]) : letter));
    }
}
