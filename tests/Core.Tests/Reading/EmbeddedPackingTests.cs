using StringIndex.Reading;

namespace StringIndex.Tests.Reading;

public sealed class EmbeddedPackingTests
{
    [Theory]
    [InlineData("xz", "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4ALtABpdADobwAUhwluTh8TMf8VH0RXNirw98X511GAAAAAA")]
    [InlineData("bzip2", "QlpoOTFBWSZTWfdfg/oAAV3RgAAQQAE2BsRAIABAUqiYT0eoQDQB0i0i7RdosRdIv6LSLSL1F+RYixFi")]
    [InlineData("zstd", "KLUv/QRYtQAAeHRvIGJhZC5leGFtcGxlCgEA3KSadQjUNSQ=")]
    [InlineData("gzip", "H4sIAAAAAAAAAyvJV0hKTNFLrUjMLchJ5SoZ5Y5yhy8XAFaZ1fDuAgAA")]
    [InlineData("7z", "N3q8ryccAAQOimn/IgAAAAAAAABKAAAAAAAAAMMiSz/gAu0AGl0AOg==")]
    public void Compressed_data_is_named_wherever_it_starts(string format, string packed)
    {
        int[] offsets = [.. Enumerable.Range(1, 70), .. Enumerable.Range(16_360, 30), 300_000];
        foreach (int offset in offsets)
        {
            byte[] log = [.. Enumerable.Range(0, offset).Select(at => (byte)((offset - at) % 20 == 1 ? '\n' : 'a'))];
            byte[] program = [.. "\u007FELF\u0002\0\0\0"u8, .. new byte[offset]];
            foreach (byte[] stub in new[] { log, program })
            {
                ReadResult result = ReadResult.Of([.. stub, .. Convert.FromBase64String(packed)]);
                Assert.Contains(result.Reporter.Doubts, doubt => doubt.Cause.StartsWith($"holds {format} data", StringComparison.Ordinal));
            }
        }
    }

    [Fact]
    public void Signatures_among_random_bytes_raise_no_doubt()
    {
        byte[][] signatures =
        [
            [0x1F, 0x8B, 8], [.. "PK\u0003\u0004"u8], [0xFD, .. "7zXZ\0"u8], [.. "7z"u8, 0xBC, 0xAF, 0x27, 0x1C],
            [.. "BZh91AY&SY\0\0\0\0"u8], [0x28, 0xB5, 0x2F, 0xFD, 0x74], [.. "Rar!\u001A\a\0"u8], [.. "MSCF\0\0\0\0"u8],
        ];
        byte[] bytes = new byte[1 << 20];
        new Random(1).NextBytes(bytes);
        bytes.AsSpan(1, 3).Clear();
        for (int i = 0; i < 200; i++)
        {
            signatures[i % signatures.Length].CopyTo(bytes, 5000 * (i + 1));
        }

        Assert.DoesNotContain(ReadResult.Of(bytes).Reporter.Doubts, doubt => doubt.Advice is ReadAdvice.CutOutAndUnpack);
    }
}
