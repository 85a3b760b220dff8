using System.Text;

namespace StringIndex.Tests.Reading;

/// <summary>Compressed files that have several members, frames or blocks, with their texts.</summary>
internal static class SplitSamples
{
    private static readonly byte[] ShortLines = TextOf(number => $"line {number + 1}");

    private static readonly byte[] LongLines =
        TextOf(number => string.Concat(Enumerable.Repeat("abcdefg", 1100))[(number % 2)..]);

    /// <summary>The short lines, from <c>xz -T2 -0 --block-size=100</c>.</summary>
    private static readonly byte[] Xz = Convert.FromBase64String(
        "/Td6WFoAAATm1rRGAsAuZCEBDAA0H/cP4ABjACZdADYaSh8IoCtv/pTGQdMBWdXgQJCCtKMCOYt6s0Ljd6CGR2CF9/IAAAAAc5yD"
            + "efHWoiMCwC5kIQEMADQf9w/gAGMAJl0AGIz9UOYNTl/aURbCHNgLaAoyQBMMPtkfRqSwacEX9OX1451weAAAAABhBXmSJjSlCgLA"
            + "LGQhAQwAP74/QuAAYwAkXQA0m4jOdI9NNgPS1zSJPo6SXnRloTy25EE4l60fMYp5v2nnFAAAA0ff/onZZyMCwA8LIQEMADspZdgB"
            + "AAozOQpsaW5lIDQwCgAACNTrZvNjL1IABEJkQmRAZCMLAABuK7WZFBc7MAMAAAAABFla");

    /// <summary>The long lines, from <c>bzip2 -1</c>: four blocks.</summary>
    private static readonly byte[] Bzip2 = Convert.FromBase64String(
        "QlpoMTFBWSZTWfFkHiwAG+hBAAAQP4AgAHBDAgTUqBpyARNqKZdAQTTTuSgTySgT2SgT6SgTklAn5igrJMprNLim0KADjLggAAIH"
            + "8AQADghgQJqijTTslAmTSDzIKkm5SkyZNkoE9koE5JQJ9JQJ2SgT8xQVkmU1kgFMgsADi0QQAAED+AIABwQwIE1KgacqBE2lJp1A"
            + "gmmnclAnklAnslAn0lAnJKBPzFBWSZTWd3eE58ABLbBAAAQP4AgAFCGBAUqAPIEZARnSSxipA2gRxAjqBHkCPi7kinChIQOHUWw=");

    /// <summary>The short lines, from <c>zstd</c>.</summary>
    private static readonly byte[] Zstd = Convert.FromBase64String(
        "KLUv/QRYzQMAZANsaW5lIDEKbGluZSAyMzQ1Njc4OTEwMTExMTExMTExMjIyMjIyMjIyMjMzMzMzMzMzMzM0MAomIICTgh5Z8s0s"
            + "i3yZzZJPZlnky0yWfJnNkk9mWc43PTOJLFH5IDN7nsUhX1NmjFmWny8faLAhxw1myDg3WA3xCyHa0IQ=");

    public static (byte[] Stored, byte[] Text) Make(string kind, Random random)
    {
        List<byte> stored = [], text = [];
        for (int count = kind == "bzip2" ? random.Next(1, 3) : random.Next(2, 9); count > 0; count--)
        {
            // Members and frames end anywhere in a line, and some are empty.
            byte[] some = ShortLines[..random.Next(random.Next(4) == 0 ? 1 : ShortLines.Length)];
            (byte[] Stored, byte[] Text) next = kind switch
            {
                "gzip" => (CompressionTests.Gzip(ShortLines), ShortLines),
                "BGZF" => (Bgzf(some), some),
                "xz" => ([.. Xz, .. new byte[random.Next(5) == 0 ? 4 : 0]], ShortLines),
                "bzip2" => (Bzip2, LongLines),
                _ => random.Next(3) switch
                {
                    0 => (Zstd, ShortLines),
                    1 => ([0x50, 0x2A, 0x4D, 0x18, 3, 0, 0, 0, 1, 2, 3, .. Zstd], ShortLines),
                    _ => (RawZstd(some), [.. some, .. "xxxxx"u8]),
                },
            };
            stored.AddRange(next.Stored);
            text.AddRange(next.Text);
        }

        stored.AddRange(kind == "BGZF" ? Bgzf([]) : []);
        return ([.. stored], [.. text]);
    }

    public static byte[] Bgzf(byte[] text)
    {
        const int PlainHeaderLength = 10;
        byte[] body = text.Length == 0 ? [3, .. new byte[9]] : CompressionTests.Gzip(text)[PlainHeaderLength..];
        int last = body.Length + 17;
        return [0x1F, 0x8B, 8, 4, 0, 0, 0, 0, 0, 0xFF, 6, 0, .. "BC"u8, 2, 0, (byte)last, (byte)(last >> 8), .. body];
    }

    /// <summary>A frame with the text as a raw block, and then a block that repeats an x five times.</summary>
    private static byte[] RawZstd(byte[] text)
    {
        byte[] rawHeader = [(byte)(text.Length << 3), (byte)(text.Length >> 5), 0];
        return [0x28, 0xB5, 0x2F, 0xFD, 0, 0, .. rawHeader, .. text, (5 << 3) | 3, 0, 0, (byte)'x'];
    }

    private static byte[] TextOf(Func<int, string> line) =>
        Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 40).Select(number => line(number) + "\n")));
}
