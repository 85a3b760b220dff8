using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.Suffix;

public class DnaSuffixSortTests
{
    [Theory]
    [InlineData("ACGT", 0)]
    [InlineData("ACGT", 31)]
    [InlineData("ACGTN", 1000)]
    [InlineData("AN", 5000)]
    [InlineData("ACGTACGTACGTN", 300_000)]
    [InlineData("A", 150_000)]
    [InlineData("AAAAAAAAAAAAAAAAAAAACG", 300_000)]
    [InlineData("AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAC", 200_000)]
    [InlineData("N", 70_000)]
    public void Orders_suffixes_by_32_bases_and_position_whatever_the_threads(string alphabet, int length)
    {
        string[] records = [new Random(length).Repetitive(alphabet, length), "", "GATTACA"];
        using SuffixIndex index = SuffixIndexes.Build(Alphabet.Dna, records);
        using SuffixIndex parallel = SuffixIndexes.Build(Alphabet.Dna, records, threads: 3);
        var suffixes = (DnaSuffixes)index.Suffixes;
        uint[] positions = suffixes.Positions.Span(0, (int)index.SuffixCount).ToArray();
        byte[] codes = index.Codes();

        uint[] expected =
            [.. Enumerable.Range(0, codes.Length).Where(start => !IsInBlankRun(start)).Select(start => (uint)start)];
        Assert.Equal(expected, positions.Order().ToArray());
        Assert.Equal(positions, parallel.Suffixes.Positions.Span(0, positions.Length).ToArray());

        Assert.Equal(expected.OrderBy(position => suffixes.Text.Bases32(position)).ToArray(), positions);

        ulong[] keys = Array.ConvertAll(positions, position => suffixes.Text.Bases32(position));
        Assert.Equal(keys.Order().ToArray(), keys);
        for (int key = 0, rank = 0; key < suffixes.Table.Length; key++)
        {
            while (rank < keys.Length && suffixes.KeyOf(keys[rank]) < key)
            {
                rank++;
            }

            Assert.Equal((uint)rank, suffixes.Table[key]);
        }

        bool IsInBlankRun(int start) =>
            start + 4 <= codes.Length && !codes.AsSpan(start, 4).ContainsAnyExcept(IndexText.Blank);
    }

    [Fact]
    public void A_human_genome_fits_5_and_a_half_bytes_a_base_and_builds_within_20_GB()
    {
        const long Length = 3_100_000_000;
        const long TextBytes = Length / 2;
        long structure = sizeof(uint) * (Length + DnaSuffixes.TableLength(DnaSuffixes.TableBasesFor(Length)));
        Assert.InRange(TextBytes + structure, 0, 5.5 * Length);
        Assert.InRange(TextBytes + structure + DnaSuffixSort.ScratchBytes(Length, threads: 256), 0, 20_000_000_000);
    }
}
