using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.Suffix;

/// <summary>
/// The searchers against brute force on codes. Costs are those of texts of many sizes, so every kind of scheme runs.
/// </summary>
public class SeedSearchTests
{
    [Theory]
    [Trait("Category", "Portable")]
    [InlineData(Alphabet.Dna, false)]
    [InlineData(Alphabet.Dna, true)]
    [InlineData(Alphabet.Text, false)]
    [InlineData(Alphabet.Text, true)]
    public void Seeds_lose_no_match(Alphabet alphabet, bool byEdits)
    {
        bool isDna = alphabet == Alphabet.Dna;
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            string letters = random.Pick<string>(isDna
                ? ["A", "AT", "ACGT", "ACGT", "AACGTN", "ACGTACGTACGTACGTN"]
                : ["a", "ab", "abcde", "abcdefghijklmnopqrstuvwxyz"]);
            string Record() => random.Repetitive(letters, random.Next(random.Pick([10, 300, 1200])));
            string[] records = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Record())];
            using SuffixIndex index = SuffixIndexes.Build(alphabet, records);
            byte[] text = index.Codes();
            int limit = random.Pick([0, 1, 2, 3, 3, 4, 4, 6, 15, 17]);
            byte[][] patterns = [.. Enumerable.Range(0, 20).Select(_ => Pattern(random, text, isDna, limit))];
            VectorWidth width = random.Pick(Enum.GetValues<VectorWidth>());
            IndexJob job = SuffixIndexes.Job(byEdits ? JobKind.Edit : JobKind.Hamming, limit, patterns, width);
            long size = random.Pick([text.Length, 100_000, 10_000_000]);
            SeedCosts costs = isDna
                ? SeedCosts.ForDna(job, size, random.Next(index.PrefixLength, 9))
                : SeedCosts.ForBytes(job, size, 5, 0.3);

            IndexHits found = index.Search(job, costs);
            ILookup<int, Hit> hits = found.Hits.Items.ToArray().ToLookup(hit => hit.Variant);
            ILookup<int, EndRange> ends = found.Ends.Items.ToArray().ToLookup(range => range.Variant);
            for (int variant = 0; variant < patterns.Length; variant++)
            {
                if (job.Kind == JobKind.Edit)
                {
                    AssertEnds(text, patterns[variant], isDna, limit, ends[variant]);
                }
                else
                {
                    Assert.Equal(
                        Starts(text, patterns[variant], isDna, limit),
                        hits[variant].Select(hit => ((uint)hit.Start, (uint)hit.Distance)).Distinct().Order());
                }
            }
        }
    }

    [Fact]
    public void Frequent_patterns_are_counted_without_their_blanks()
    {
        var random = new Random(2);
        string[] records =
        [
            random.Letters("AAAC", 20_000) + "NAANNANNNNNNNAAC",
            "NN" + random.Letters("AAAC", 20_000),
            "",
            new string('A', 2000),
        ];
        using SuffixIndex index = SuffixIndexes.Build(Alphabet.Dna, records);
        byte[][] patterns =
            Array.ConvertAll(["A", "C", "AAAA", "CAA", "AAC", "AAAAAAAAC", new string('A', 32)], SuffixIndexes.Sets);

        IndexHits hits = index.Search(SuffixIndexes.Job(JobKind.Exact, 0, patterns), countsOnly: true);

        long CountOf(byte[] pattern) => Starts(index.Codes(), pattern, true, 0).Length;
        Assert.Equal(patterns.Select((pattern, variant) => (variant, CountOf(pattern))), hits.Counts);
        Assert.Equal(0, hits.Hits.Count);
    }

    [Theory]
    [InlineData(Alphabet.Dna)]
    [InlineData(Alphabet.Text)]
    public void Nonsense_in_the_arrays_leads_nowhere_outside_the_text(Alphabet alphabet)
    {
        var random = new Random(3);
        using SuffixIndex index = SuffixIndexes.Build(alphabet, [random.Repetitive("ACGT", 3000)]);
        foreach (LargeArray<uint> array in new[] { index.Suffixes.Positions.Writable, index.Suffixes.Table.Writable })
        {
            for (int i = 0; i < array.Length / 3; i++)
            {
                array[random.NextInt64(array.Length)] =
                    random.Pick<uint>([uint.MaxValue, int.MaxValue, 0u, (uint)random.Next(4000)]);
            }

            foreach ((JobKind kind, int limit) in new[] { (JobKind.Exact, 0), (JobKind.Hamming, 3), (JobKind.Edit, 3) })
            {
                byte[] NextPattern() => Pattern(random, index.Codes(), alphabet == Alphabet.Dna, limit);
                IndexJob job = SuffixIndexes.Job(kind, limit, Enumerable.Range(0, 50).Select(_ => NextPattern()));
                IndexHits found = index.Search(job);
                long[] positions = kind == JobKind.Edit
                    ? [.. found.Ends.Items.ToArray().Select(range => (long)range.First)]
                    : [.. found.Hits.Items.ToArray().Select(hit => hit.Start)];
                Assert.NotEmpty(positions);
                Assert.All(positions, position => Assert.InRange(position, 0, 3000));
            }
        }
    }

    /// <summary>A piece of the text, which may hang over its ends, with errors and perhaps ambiguity codes.</summary>
    private static byte[] Pattern(Random random, byte[] text, bool isDna, int limit)
    {
        int start = random.Next(-3, text.Length);
        int length = limit + 1 + random.Next(random.Pick([8, 30, 110]));
        List<byte> pattern = [.. Enumerable.Range(start, length).Select(LetterAt)];
        for (int errors = random.Next(limit + 2); errors > 0; errors--)
        {
            int place = random.Next(pattern.Count);
            int removed = pattern.Count > limit + 1 ? random.Pick([0, 1, 1, 1, 1, 2]) : 1;
            pattern.RemoveRange(place, Math.Min(removed, pattern.Count - place));
            pattern.Insert(place, LetterAt(-1));
        }

        for (int codes = isDna ? random.Pick([0, 0, 1, 4]) : 0; codes > 0; codes--)
        {
            pattern[random.Next(pattern.Count)] |= (byte)random.Next(16);
        }

        return [.. pattern];

        byte LetterAt(int position)
        {
            bool isLetter = position >= 0 && position < text.Length && text[position] != IndexText.Blank;
            byte other = isDna ? (byte)random.Next(4) : Math.Min(random.Pick(text), IndexText.Absent);
            byte code = isLetter ? text[position] : other;
            return isDna ? (byte)(1 << code) : code;
        }
    }

    private static int Cost(byte code, byte letter, bool isDna)
    {
        bool matches = isDna ? code < 4 && ((letter >> code) & 1) != 0 : code == letter;
        return matches ? 0 : 1;
    }

    private static (uint Start, uint Distance)[] Starts(byte[] text, byte[] pattern, bool isDna, int limit)
    {
        List<(uint, uint)> starts = [];
        for (int start = 0; start + pattern.Length <= text.Length; start++)
        {
            int distance = 0;
            for (int i = 0; i < pattern.Length && distance <= limit; i++)
            {
                distance += Cost(text[start + i], pattern[i], isDna);
            }

            if (distance <= limit)
            {
                starts.Add(((uint)start, (uint)distance));
            }
        }

        return [.. starts];
    }

    /// <summary>
    /// Every true end is in a range. Away from blanks, which the band may read as A, every range is near a true end.
    /// </summary>
    private static void AssertEnds(byte[] text, byte[] pattern, bool isDna, int limit, IEnumerable<EndRange> ranges)
    {
        bool[] isEnd = new bool[text.Length];
        int[] column = [.. Enumerable.Range(0, pattern.Length + 1)];
        for (int end = 0; end < text.Length; end++)
        {
            for (int row = 1, diagonal = 0; row <= pattern.Length; row++)
            {
                int byGap = Math.Min(column[row], column[row - 1]) + 1;
                int byLetter = diagonal + Cost(text[end], pattern[row - 1], isDna);
                diagonal = column[row];
                column[row] = Math.Min(byGap, byLetter);
            }

            isEnd[end] = column[^1] <= limit;
        }

        bool[] missed = [.. isEnd];
        foreach (EndRange range in ranges)
        {
            (int first, int after) = ((int)range.First, (int)range.Last + 1);
            missed.AsSpan(first..after).Clear();
            int from = first - pattern.Length - limit;
            bool isClear =
                limit <= BandFilter.MostErrors && from >= 0 && !text.AsSpan(from..after).Contains(IndexText.Blank);
            Assert.True(!isClear || isEnd.AsSpan((first - limit)..Math.Min(after + limit, text.Length)).Contains(true));
        }

        Assert.Equal(-1, Array.IndexOf(missed, true));
    }
}
