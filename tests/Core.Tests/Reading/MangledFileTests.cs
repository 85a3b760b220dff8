using System.IO.Compression;
using System.Text;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

/// <summary>The fuzzer's target, on seeded changes to small files.</summary>
public class MangledFileTests
{
    private static readonly byte[] Inserted = [.. ">@+;#!/\",\r\n\t \0"u8, 0x80, 0xC3, 0xEF, 0xF0, 0xFE, 0xFF];

    [Theory]
    [InlineData(">one first\nACGTNacgt 12 ACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGT"
        + "\r\n;note\n>two\n\nGAéTT")]
    [InlineData("@r1\nACGT\nAC\n+\n@III\nII\n@r2 b\nGGGG\n+r2 b\n+!!!\n")]
    [InlineData("Title\nName;Pattern\n\"a;\"\"b\";ACGT\n\nc;\"x\ny\"\n")]
    [InlineData("a log\r\nwith 😀 and é\rand a last line")]
    [InlineData(AnnotatedFormatTests.GenBank + AnnotatedFormatTests.GenBank)]
    [InlineData(AnnotatedFormatTests.Embl + AnnotatedFormatTests.Embl)]
    [InlineData(AnnotatedFormatTests.Gff)]
    public void Any_bytes_give_valid_blocks_or_an_error(string sample) =>
        Mangle(Encoding.UTF8.GetBytes(sample), Encoding.Unicode.GetBytes(sample), seed: sample.Length);

    [Fact]
    public void So_do_those_of_a_2bit_file()
    {
        string[] sequences = ["GATTacaNNnACGTACGTACGTAC", "", "nnCC"];
        byte[] otherForm = new TwoBitFile(isBigEndian: true, version: 1).Write(sequences);
        Mangle(new TwoBitFile().Write(sequences), otherForm, seed: 1);
    }

    private static void Mangle(byte[] plain, byte[] otherForm, int seed)
    {
        var random = new Random(seed);
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(plain);
        }

        for (int round = 0; round < 400; round++)
        {
            List<byte> bytes = [.. random.Pick([plain, plain, packed.ToArray(), otherForm])];
            for (int changes = random.Pick([1, 2, 8]); changes > 0; changes--)
            {
                int at = random.Next(bytes.Count + 1);
                bytes.RemoveRange(at, Math.Min(random.Pick([0, 1, 1, 30]), bytes.Count - at));
                bytes.InsertRange(at, random.GetItems(Inserted, random.Next(3)));
            }

            Assert.Null(Record.Exception(() => FuzzTargets.ReadFile([.. bytes])));
        }
    }
}
