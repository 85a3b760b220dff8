using System.IO.Compression;
using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

public class TwoBitTests
{
    private static readonly byte[] Small = new TwoBitFile().Write("GATTacaNNn", "CC");

    [Theory]
    [InlineData(InputFormat.Auto)]
    [InlineData(InputFormat.Text)]
    [InlineData(InputFormat.Fastq)]
    public void A_file_is_always_DNA(InputFormat format)
    {
        byte[] file = Convert.FromHexString(
            "4327411A000000000100000000000000" + "017316000000" + "08000000000000000000000000000000" + "E098");
        ReadResult result = ReadResult.Of(file, new ReadOptions { Format = format });
        Assert.Equal(["GATTACAT"], result.Records);
        Assert.Equal(["s"], result.Names);
        Assert.Equal((RecordKind.Sequences, Alphabet.Dna), (result.Origins[0].Kind, result.Origins[0].Alphabet));
        Assert.Empty(result.Reporter.Warnings);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    [InlineData(true, 1)]
    public void Sequences_come_back_with_their_N_blocks_and_masks(bool isBigEndian, int version)
    {
        var random = new Random(version);
        for (int round = 0; round < 30; round++)
        {
            int longestRun = round < 2 ? 90_000 : 9;
            string[] sequences = [.. Enumerable.Range(0, random.Next(5)).Select(_ => Runs(random, longestRun))];
            byte[] file = new TwoBitFile(isBigEndian, version).Write(sequences);
            var options = new ReadOptions { BlockSize = random.Pick([61, 4099]), Overlap = 5 };

            ReadResult result = ReadResult.Of(round % 2 == 0 ? file : Gzip(file), options);
            Assert.Equal(sequences, result.Records);
            Assert.Equal(sequences.Select((_, number) => $"s{number}"), result.Names);
            Assert.InRange(result.LongestBlock, 0, options.BlockSize + 600);
            Assert.Empty(result.Reporter.Errors);
            Assert.Empty(result.Reporter.Warnings);
        }
    }

    [Fact]
    public void A_cut_at_any_byte_is_an_error()
    {
        for (int length = 4; length < Small.Length; length++)
        {
            Assert.Equal("TruncatedFile", Assert.Single(ReadResult.Of(Small[..length]).Reporter.Errors).ErrorId);
        }

        Assert.Equal("TruncatedFile", Assert.Single(ReadResult.Of(Gzip(Small)[..^3]).Reporter.Errors).ErrorId);
    }

    [Theory]
    [InlineData("\r\n\0", 0)]
    [InlineData("more", 1)]
    public void Bytes_after_the_last_sequence_do_not_cost_it(string tail, int errors)
    {
        ReadResult result = ReadResult.Of([.. Small, .. Encoding.ASCII.GetBytes(tail)]);
        Assert.Equal(["GATTacaNNn", "CC"], result.Records);
        Assert.Equal(errors, result.Reporter.Errors.Count);
    }

    [Theory]
    [InlineData(4, 2)] // the version
    [InlineData(8, 1)] // the count of sequences
    [InlineData(19, 3)] // the first offset
    [InlineData(37, 0xFF)] // the count of N blocks
    [InlineData(42, 99)] // the length of an N block
    public void An_impossible_number_is_damage(int offset, byte value)
    {
        byte[] file = [.. Small];
        file[offset] = value;
        Assert.Equal("DamagedFile", Assert.Single(ReadResult.Of(file).Reporter.Errors).ErrorId);
    }

    private static string Runs(Random random, int longest) => string.Concat(
        Enumerable.Range(0, random.Next(8))
            .Select(_ => random.Letters(random.Pick(["ACGT", "acgt", "N", "n"]), random.Next(longest))));

    private static byte[] Gzip(byte[] plain)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(plain);
        }

        return packed.ToArray();
    }
}
