using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.Suffix;

/// <summary>The sorts in parts against the definition, with far less room than any build gives them.</summary>
public class PartitionTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    [Trait("Category", "Portable")]
    public void Dna_is_ordered_by_32_bases_and_position_in_any_room(int seed)
    {
        var random = new Random(seed);
        string[] records =
            Records(random, random.Pick(["ACGT", "A", "T", "AC", "GT", "ACGTN", "AN", "TTTTTTTTTG"]), 900);
        using SuffixIndex index = SuffixIndexes.Build(Alphabet.Dna, records);
        var whole = (DnaSuffixes)index.Suffixes;
        DnaText text = whole.Text;
        byte[] codes = index.Codes();
        uint[] expected = [.. Positions(codes).Where(IsInArray).OrderBy(position => text.Bases32(position))];

        var execution = new Execution { Threads = random.Next(1, 4) };
        int capacity = random.Pick([1, 7, 300, 5000]);
        int buckets = DnaPartitions.MostBuckets(text.Length);
        uint[] table = new uint[whole.Table.Length - 1];
        Array.Fill(table, uint.MaxValue);
        using var sorters = new SorterPool<PartitionSorter>(() => new(text, capacity, buckets, default));
        using var room = LargeArray<uint>.Allocate(random.Pick([32, 33, 100, 700]));
        var partitions =
            new DnaPartitions(text, sorters, (key, ranks) => ranks.CopyTo(table.AsSpan((int)key)), execution);
        partitions.Count(firstRank: 0, _ => { });

        Assert.Equal(expected, Join(partitions.Sort(room, execution.Threads, _ => { })));
        Assert.Equal(expected.Length, DnaSuffixes.CountIn(text));
        long[] keys = Array.ConvertAll(expected, position => whole.KeyOf(text.Bases32(position)));
        Assert.Equal(Enumerable.Range(0, table.Length).Select(key => (uint)keys.Count(other => other < key)), table);

        bool IsInArray(uint start) =>
            start + 4 > codes.Length || codes.AsSpan((int)start, 4).ContainsAnyExcept(IndexText.Blank);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Text_is_fully_ordered_in_any_room(int seed)
    {
        var random = new Random(seed);
        string[] records = Records(random, random.Pick(["a", "ab", "abcdefghij", "aaaaaaaaaaaaaab", "aé😀"]), 3000);
        using SuffixIndex index = SuffixIndexes.Build(Alphabet.Text, records);
        byte[] codes = index.Codes();
        uint[] expected = [.. Positions(codes)];
        Array.Sort(expected, (left, right) => codes.AsSpan((int)left).SequenceCompareTo(codes.AsSpan((int)right)));

        using var memory = new MemoryArena();
        var execution = new Execution { Threads = random.Next(1, 4) };
        var build = new IndexBuild(memory, execution, SilentReporter.Instance, (_, _) => { });
        var sort = new ByteSuffixSort((ByteText)index.Text, build);

        Assert.Equal(expected, Join(sort.InParts(allowedBytes: random.Pick([0, 10_000, 1_000_000]))));
    }

    [Fact]
    public void Any_two_positions_reach_the_sample_by_one_step()
    {
        const int Length = 3 * DifferenceCover.Period;
        var cover = new DifferenceCover(Length);
        HashSet<long> sample = [.. Enumerable.Range(0, (int)cover.Count).Select(i => DifferenceCover.PositionAt(i))];

        IEnumerable<int> numbers = sample.Select(position => (int)cover.NumberOf(position));
        Assert.Equal(Enumerable.Range(0, sample.Count), numbers.Order());
        for (int position = 0; position < DifferenceCover.Period; position++)
        {
            for (int other = 0; other < 2 * DifferenceCover.Period; other++)
            {
                int step = DifferenceCover.Step(position, other);
                Assert.True(step < DifferenceCover.Period);
                Assert.True(sample.Contains(position + step) && sample.Contains(other + step));
            }
        }
    }

    /// <summary>Some are empty, some periodic, and some repeat an earlier one whole.</summary>
    private static string[] Records(Random random, string letters, int longest)
    {
        List<string> records = [];
        for (int count = random.Next(1, 8); count > 0; count--)
        {
            int length = random.Next(longest);
            records.Add(random.Next(6) switch
            {
                0 => "",
                1 => string.Concat(Enumerable.Repeat(random.Letters(letters, 4), length / 4)),
                2 or 3 when records.Count > 0 => records[random.Next(records.Count)],
                _ => random.Repetitive(letters, length),
            });
        }

        return [.. records];
    }

    private static IEnumerable<uint> Positions(byte[] codes) =>
        Enumerable.Range(0, codes.Length).Select(position => (uint)position);

    private static uint[] Join(IEnumerable<ArrayPart> parts) =>
        [.. parts.SelectMany(part => ((LargeArray<uint>)part.Array).Span(part.Start, (int)part.Count).ToArray())];
}
