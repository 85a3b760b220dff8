using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

/// <summary>Files that are not in one encoding from start to end.</summary>
public class MixedEncodingTests
{
    private static readonly Encoding[] Utf16 = [Encoding.Unicode, Encoding.BigEndianUnicode];

    [Theory]
    [InlineData("\u00FF\u00FEo\0k\0\r\0\n\0ran bad.exe now\r\n", "ok|ran bad.exe now")]
    [InlineData("\u00FE\u00FF\0o\0k\0\r\0\nran bad.exe now\r\n", "ok|ran bad.exe now")]
    [InlineData("\u00FF\u00FEo\0k\0\n\0bad.exe", "ok|bad.exe")]
    [InlineData("\u00FF\u00FEo\0k\0\n\0bad\n", "ok|bad")]
    [InlineData("\u00FF\u00FEo\0k\0 \0bad.exe\r\n", "ok bad.exe")]
    [InlineData("ok\r\nb\0a\0d\0\r\0\n\0", "ok|bad")]
    [InlineData("ok\n\u00FF\u00FEb\0a\0d\0\r\0\n\0", "ok|bad")]
    [InlineData("all is well!\n\0b\0a\0d\0\n", "all is well!|bad")]
    [InlineData("\u00FF\u00FEo\0k\0\n\0\u00FE\u00FF\0b\0a\0d\0\n", "ok|bad")]
    [InlineData("\0\0b\0a\0d\0.\0e\0x\0e\0\r\0\n\0", "\0bad.exe")]
    [InlineData("\0\0\0b\0a\0d\0.\0e\0x\0e\0\r\0\n", "\0bad.exe")]
    [InlineData("b\0\0\0a\0\0\0d\0\0\0\n\0\0\0", "bad")]
    public void Each_line_is_read_in_its_own_encoding(string bytes, string lines)
    {
        ReadResult result = ReadResult.Of(Encoding.Latin1.GetBytes(bytes));
        Assert.Equal(lines.Split('|'), result.Records);
        Assert.Empty(result.Reporter.Warnings);
    }

    [Fact]
    public void Logs_that_several_programs_appended_to_are_read_whole()
    {
        var random = new Random(1);
        for (int round = 0; round < 400; round++)
        {
            Encoding wide = random.Pick(Utf16);
            string lineEnd = random.Pick(["\n", "\r\n"]);
            bool isWide = random.Next(2) == 0;
            List<byte> bytes = [.. isWide && random.Next(2) == 0 ? wide.GetPreamble() : []];
            List<string> lines = [];
            for (int part = random.Next(2, 6); part > 0; part--, isWide = !isWide)
            {
                for (int count = random.Pick([1, 2, 30, 900]); count > 0; count--)
                {
                    string tail = random.Letters(random.Pick(["abc .", "aé ", "да x"]), random.Next(12));
                    lines.Add($"event number {lines.Count} ran {tail}");
                    bytes.AddRange((isWide ? wide : Encoding.UTF8).GetBytes(lines[^1] + lineEnd));
                }
            }

            ReadResult result = ReadResult.Of([.. bytes]);
            Assert.Equal(lines, result.Records);
            Assert.Empty(result.Reporter.Warnings);
        }
    }

    [Fact]
    public void Long_runs_of_ASCII_in_UTF16_may_end_anywhere()
    {
        var random = new Random(3);
        for (int round = 0; round < 60; round++)
        {
            Encoding wide = random.Pick(Utf16);
            List<byte> bytes = [.. random.Next(2) == 0 ? wide.GetPreamble() : []];
            List<string> lines = [];
            for (int part = 0; part < 4; part++)
            {
                int length = random.Pick([100, 1000, 70_000]) + random.Next(64);
                lines.Add($"run {random.Letters("abc .~\t\u007F", length)}");
                bytes.AddRange(wide.GetBytes(lines[^1] + "\r\n"));
                lines.Add($"then came this line{random.Pick(["", "\u0080", "é", "Ā", "😀"])}");
                bytes.AddRange(random.Pick([wide, Encoding.UTF8]).GetBytes(lines[^1] + "\r\n"));
            }

            ReadResult result = ReadResult.Of([.. bytes], new ReadOptions { BlockSize = random.Pick([100, 1 << 17]) });
            Assert.Equal(lines, result.Records);
            Assert.Empty(result.Reporter.Warnings);
        }
    }

    [Fact]
    public void UTF16_that_was_named_is_decoded_as_its_encoding_does()
    {
        var random = new Random(4);
        for (int round = 0; round < 200; round++)
        {
            Encoding wide = random.Pick(Utf16);
            List<byte> bytes = [];
            for (int part = random.Next(1, 8); part > 0; part--)
            {
                bytes.AddRange(wide.GetBytes(random.Letters("abc ", random.Pick([1, 60, 2040]) + random.Next(12))));
                byte[] pair = wide.GetBytes("😀");
                bytes.AddRange(random.Pick([pair, pair[..2], pair[2..], wide.GetBytes("é\0"), [7]]));
            }

            var options =
                new ReadOptions { Encoding = wide, Format = InputFormat.Text, BlockSize = random.Pick([5, 999]) };
            Assert.Equal([wide.GetString([.. bytes])], ReadResult.Of([.. bytes], options).Records);
        }
    }

    [Theory]
    [InlineData("上不中一的是在有人这 \u3000\u3000…最开，。《》a1")]
    [InlineData("あいうえおかきくんは日本語上、。 a")]
    [InlineData("ਨਾਮਸਤਿ ")]
    [InlineData("привет ЊЍ😀𐀊")]
    public void UTF16_in_any_script_stays_UTF16_or_gets_a_warning(string letters)
    {
        var random = new Random(2);
        int warned = 0;
        for (int round = 0; round < 100; round++)
        {
            Encoding wide = random.Pick(Utf16);
            string[] lines = [.. Enumerable.Range(0, 20).Select(_ => random.Letters(letters, random.Next(1, 30)))];
            byte[] bytes = wide.GetBytes($"\uFEFF{string.Join("\r\n", lines)}\r\n");
            ReadResult result = ReadResult.Of(bytes);
            if (result.Reporter.Doubts.Count > 0)
            {
                warned++;
                result = ReadResult.Of(bytes, new ReadOptions { Encoding = wide });
            }

            Assert.Equal(lines, result.Records);
        }

        Assert.InRange(warned, 0, 2);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(1001)]
    [InlineData(70_000)]
    [InlineData(300_001)]
    public void UTF16_is_found_after_any_number_of_NULs(int count)
    {
        foreach (Encoding wide in Utf16)
        {
            ReadResult result = ReadResult.Of([.. new byte[count], .. wide.GetBytes("bad.exe\r\nnext\r\n")]);
            Assert.Equal(["bad.exe", "next"], result.Records.Take(2).Select(line => line.TrimStart('\0')));
        }
    }

    [Fact]
    public void UTF16_strings_in_a_binary_get_one_warning_wherever_they_lie()
    {
        int[] offsets = [.. Enumerable.Range(0, 70), .. Enumerable.Range(16_360, 30), 300_000];
        foreach (int offset in offsets)
        {
            byte[] bytes = [.. "ElfFile\0\0\u0001"u8, .. new byte[offset], .. "c\0m\0d\0\0\0plain"u8, 0xFF];
            ReadResult result = ReadResult.Of(bytes, new ReadOptions { SeeksOnlyAscii = () => true });
            Assert.IsType<ReadAdvice.SearchAsBinary>(Assert.Single(result.Reporter.Doubts).Advice);
            Assert.EndsWith("plainÿ", result.Records[^1], StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public void A_binary_without_UTF16_strings_cannot_hide_ASCII(bool seeksOnlyAscii, int warnings)
    {
        byte[] bytes = [0x7F, .. "ELF\u0002\0\0\0name\0"u8, 0xC8, 0xFF];
        ReadResult result = ReadResult.Of(bytes, new ReadOptions { SeeksOnlyAscii = () => seeksOnlyAscii });
        Assert.Equal(warnings, result.Reporter.Warnings.Count);
    }
}
