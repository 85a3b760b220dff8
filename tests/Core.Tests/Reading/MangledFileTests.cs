using System.IO.Compression;
using System.Text;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

/// <summary>The fuzzer's target, on seeded changes to small files.</summary>
public class MangledFileTests
{
    [Theory]
    [InlineData(">one first\nACGTNacgt 12 ACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGT\r\n;note\n>two\n\nGAéTT")]
    [InlineData("@r1\nACGT\nAC\n+\n@III\nII\n@r2 b\nGGGG\n+r2 b\n+!!!\n")]
    [InlineData("Title\nName;Pattern\n\"a;\"\"b\";ACGT\n\nc;\"x\ny\"\n")]
    [InlineData("a log\r\nwith 😀 and é\rand a last line")]
    public void Any_bytes_give_valid_blocks_or_an_error(string sample)
    {
        var random = new Random(sample.Length);
        byte[] plain = Encoding.UTF8.GetBytes(sample);
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(plain);
        }

        for (int round = 0; round < 400; round++)
        {
            List<byte> bytes = [.. random.Pick([plain, plain, packed.ToArray(), Encoding.Unicode.GetBytes(sample)])];
            for (int changes = random.Pick([1, 2, 8]); changes > 0; changes--)
            {
                int at = random.Next(bytes.Count + 1);
                bytes.RemoveRange(at, Math.Min(random.Pick([0, 1, 1, 30]), bytes.Count - at));
                bytes.InsertRange(at, random.GetItems<byte>([.. ">@+;\",\r\n\t \0"u8, 0x80, 0xC3, 0xEF, 0xF0, 0xFE, 0xFF], random.Next(3)));
            }

            Assert.Null(Record.Exception(() => FuzzTargets.ReadFile([.. bytes])));
        }
    }
}
