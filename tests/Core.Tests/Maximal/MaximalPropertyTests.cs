using System.Text;
using StringIndex.Indexes;
using StringIndex.Maximal;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Indexes;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Maximal;

public class MaximalPropertyTests
{
    private static readonly Lazy<Problem[]> Problems =
        new(() => [.. Enumerable.Range(0, 250).AsParallel().AsOrdered().Select(Problem.Create)]);

    public static TheoryData<string> Indexes => IndexUnderTest.Names;

    [Theory]
    [InlineData("A", 20)]
    [InlineData("ACG", 31)]
    [InlineData("TTAGGG", 60)]
    public void A_long_tandem_repeat_gives_the_matches_of_SPINE_which_has_no_seeds(string unit, int minimumLength)
    {
        var random = new Random(minimumLength);
        string Repeat(int length) =>
            random.Mutate(string.Concat(Enumerable.Repeat(unit, length / unit.Length)), "ACGTN", 6);
        var reference = new StringSource([Repeat(9000)]);
        var query = new MaximalQuery([new StringSource([Repeat(1500)])]) { MinimumLength = minimumLength };
        var options = new ReadOptions { Alphabet = Alphabet.Dna };
        MaximalSearch NewSearch() => new(query, new Execution(), new RecordingReporter()) { MatchLimit = 3000 };
        List<(long, long, int)> Find(TextSource source) => [.. NewSearch()
            .Run([source], options, null).Select(match => (match.Start, match.QueryStart, match.Length))];
        using TextIndex spine = IndexUnderTest.Named("Spine").Build(reference, options);
        using TextIndex suffixes = IndexUnderTest.Named("Suffix").Build(reference, options);

        List<(long, long, int)> expected = Find(new IndexSource(spine));
        Assert.True(expected.Count > 1000);
        Assert.Equal(expected, Find(reference));
        Assert.Equal(expected, Find(new IndexSource(suffixes)));
    }

    [Theory]
    [InlineData("A", Alphabet.Dna)]
    [InlineData("AT", Alphabet.Dna)]
    [InlineData("ACGT", Alphabet.Dna)]
    [InlineData("AAAAAAAAC", Alphabet.Dna)]
    [InlineData("ab", Alphabet.Text)]
    public void Skipping_along_tandem_repeats_finds_the_true_ends(string unit, Alphabet alphabet)
    {
        string Repeat(int length) => string.Concat(Enumerable.Repeat(unit, length / unit.Length));
        string text = $"GC{Repeat(2400)}N{Repeat(700)}G{Repeat(700)}";
        var query = new MaximalQuery([]) { Self = true, MinimumLength = 30 };
        var problem = new Problem(unit.Length, [text], [text], new ReadOptions { Alphabet = alphabet }, false, query);
        Assert.True(problem.Expected.Count > 300);
        problem.Check(new StringSource([text]), partLength: 1500, matchLimit: 1 << 19);
    }

    [Fact]
    public void Sampling_agrees_with_brute_force()
    {
        Assert.All(
            Problems.Value, problem => Assert.Equal("Sampling", problem.Check(new StringSource(problem.Reference))));
        foreach (Uniqueness mode in Enum.GetValues<Uniqueness>())
        {
            Assert.Contains(Problems.Value, problem => problem.Query.Unique == mode && problem.Expected.Count > 3);
        }

        Assert.Contains(
            Problems.Value, problem => problem.Query.Self && problem.Expected.Any(row => row.Strand == Strand.Reverse));
    }

    [Theory]
    [MemberData(nameof(Indexes))]
    public void An_index_agrees_with_brute_force_before_and_after_saving(string name)
    {
        string engine = name switch { "Suffix" => "SuffixSeeds", "Spine" => "Spine", _ => "Sampling" };
        foreach (Problem problem in Problems.Value.Where(problem => engine != "Sampling" || problem.Seed % 200 < 8))
        {
            var reference = new StringSource(problem.Reference);
            using TextIndex built = IndexUnderTest.Named(name).Build(reference, problem.Options, problem.CaseSensitive);
            using var file = new TempFile(IndexUnderTest.Serialize(built));
            using TextIndex reopened = IndexUnderTest.Open(file.Path);
            Assert.All([built, reopened], index => Assert.Equal(engine, problem.Check(new IndexSource(index))));
        }
    }

    private sealed record Row(long QueryRecord, Strand? Strand, long QueryStart, long Record, long Start, string Value);

    private sealed record Problem(
        int Seed, string[] Reference, string[] Queries, ReadOptions Options, bool CaseSensitive, MaximalQuery Query)
    {
        public List<Row> Expected { get; } =
            BruteForce(Reference, Queries, new LetterRules(Options.Alphabet, CaseSensitive), Query);

        public static Problem Create(int seed)
        {
            var random = new Random(seed);
            bool isDna = seed % 3 > 0;
            string letters = random.Pick(
                isDna ? RandomText.DnaAlphabets : [.. RandomText.TextAlphabets, RandomText.TextAlphabets[^1]]);
            int longest = letters.Length < 3 ? 70 : letters.Length > 200 ? 700 : 250;
            string Record(int i) => random.Repetitive(letters, i == 0 ? longest : random.Pick([0, 3, 40]));
            string[] reference = [.. Enumerable.Range(0, random.Next(1, 4)).Select(Record)];
            string Borrowed()
            {
                string piece = random.PieceOf(random.Pick(reference), random.Next(1, 90));
                string oriented = isDna && random.Next(2) == 0 ? Nucleotides.ReverseComplement(piece) : piece;
                return oriented + random.Letters(letters + "x", random.Next(3));
            }

            string Patchwork() => string.Concat(Enumerable.Range(0, random.Next(5)).Select(_ => Borrowed()));
            string[] queries = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => Patchwork())];
            var query = new MaximalQuery([new StringSource(queries)])
            {
                MinimumLength = random.Pick([1, 3, 6, 9, 14, 20, 33, 50]),
                Unique = random.Pick(Enum.GetValues<Uniqueness>()),
                Strands = random.Pick([StrandSelection.Both, .. Enum.GetValues<StrandSelection>()]),
            };
            var options = new ReadOptions { Alphabet = isDna ? Alphabet.Dna : Alphabet.Text };
            if (seed >= 200)
            {
                // The borrowed letters become repeats, and a palindrome follows them.
                reference = [.. reference, .. queries, queries[0] + Nucleotides.ReverseComplement(queries[0])];
                queries = reference;
                query = query with { Sources = [], Self = true, Unique = Uniqueness.None };
            }

            return new Problem(seed, reference, queries, options, random.Next(4) == 0, query);
        }

        public string Check(TextSource source, int? partLength = null, int? matchLimit = null)
        {
            var reporter = new RecordingReporter();
            var search = new MaximalSearch(Query, new Execution { Threads = 1 + (Seed % 4) }, reporter)
            {
                PartLength = partLength ?? (Seed % 2 == 0 ? 23 : 4096),
                MatchLimit = matchLimit ?? (Seed % 3 == 0 ? 40 : 1 << 19),
            };
            List<Row> found =
            [
                .. search.Run([source], Options, CaseSensitive)
                    .Select(match => new Row(
                        match.QueryLineNumber!.Value,
                        match.Strand,
                        match.QueryStart,
                        match.LineNumber!.Value,
                        match.Start,
                        match.Value)),
            ];
            Assert.Empty(reporter.Errors);
            Assert.True(Expected.SequenceEqual(found), $"Seed {Seed}: {Expected.Count} expected, {found.Count} found.");
            return search.Counters.Engine;
        }

        private static List<Row> BruteForce(string[] reference, string[] queries, LetterRules rules, MaximalQuery query)
        {
            Strand?[] strands = !rules.IsDna ? [null]
                : query.Strands == StrandSelection.Both ? [Strand.Forward, Strand.Reverse]
                : [query.Strands == StrandSelection.Forward ? Strand.Forward : Strand.Reverse];
            var rows = new List<Row>();
            int[][] texts = [.. reference.Select(record => Symbols(record, rules, -1))];
            IEnumerable<(int, Strand?)> queriedStrands =
                Enumerable.Range(1, queries.Length).SelectMany(number => strands.Select(strand => (number, strand)));
            foreach ((int number, Strand? strand) in queriedStrands)
            {
                string forward = queries[number - 1];
                string oriented = strand == Strand.Reverse ? Nucleotides.ReverseComplement(forward) : forward;
                int[] asked = Symbols(oriented, rules, -2);
                for (int record = 0; record < texts.Length; record++)
                {
                    int[] text = texts[record];
                    Rune[] written = RandomText.Runes(reference[record]), queried = RandomText.Runes(forward);
                    for (int pair = 0; pair < text.Length * asked.Length; pair++)
                    {
                        int i = pair / asked.Length;
                        int j = pair % asked.Length;
                        bool extendsLeft = i > 0 && j > 0 && text[i - 1] == asked[j - 1];
                        int length = extendsLeft ? 0 : text.AsSpan(i).CommonPrefixLength(asked.AsSpan(j));
                        if (length >= query.MinimumLength
                            && (query.Unique == Uniqueness.None
                                || texts.Sum(other => Occurrences(other, text.AsSpan(i, length))) == 1)
                            && (query.Unique != Uniqueness.Both || Occurrences(asked, text.AsSpan(i, length)) == 1))
                        {
                            int queryStart = strand == Strand.Reverse ? asked.Length - j - length : j;
                            if (query.Self && (record + 1, i).CompareTo((number, queryStart)) >= 0)
                            {
                                continue;
                            }

                            string value = RandomText.Join(written[i..(i + length)]);
                            int queryColumn = Column(queried, queryStart);
                            rows.Add(new Row(number, strand, queryColumn, record + 1, Column(written, i), value));
                        }
                    }
                }
            }

            return [.. rows.OrderBy(row =>
                (row.QueryRecord, row.Strand, row.QueryStart, row.Record, row.Start, row.Value.Length))];
        }

        private static int Column(Rune[] letters, int index) =>
            1 + letters.Take(index).Sum(letter => letter.Utf16SequenceLength);

        /// <summary>Equal numbers match. What matches nothing gets a number that the other side never has.</summary>
        private static int[] Symbols(string text, LetterRules rules, int nothing) =>
        [
            .. text.EnumerateRunes().Select(letter => !rules.IsDna ? rules.Normalize(letter.Value)
                : "ACGTUacgtu".IndexOf((char)letter.Value) is >= 0 and int index
                    ? (rules.CaseSensitive ? "ACGTTacgtt" : "ACGTTACGTT")[index]
                : nothing),
        ];

        private static int Occurrences(int[] text, ReadOnlySpan<int> piece)
        {
            int count = 0;
            for (int start = 0; start < text.Length; start++)
            {
                count += text.AsSpan(start).StartsWith(piece) ? 1 : 0;
            }

            return count;
        }
    }
}
