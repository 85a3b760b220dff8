using System.IO.Compression;
using System.Runtime.Loader;
using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

public class CompressionTests
{
    private static readonly string[] Lines = [.. Enumerable.Range(1, 40).Select(number => $"line {number}")];

    /// <summary>The 40 lines as each tool compresses them.</summary>
    private static readonly Dictionary<string, string> Samples = new()
    {
        ["gzip"] = "H4sIAAAAAAAAAzXPuw2AMBRD0T5TMAK2w28gCqSI/UuE3k11uyN7PO+9qI0/rqTSK1tlrxyVs3JVtFIcAQlJUMISmNAEJzzjee7CM57xjGc84xnP"
            + "eMELXuZRvOAFL3jBC17w+to+tcP7IDcBAAA=",
        ["BGZF"] = "H4sIBAAAAAAA/wYAQkMCAG0ANc+xDQAhDATBnCooAbCx/QURICH6Dz/wEk22ujv7rtrL2XfVkUiiyUws8SSSL+kNOw4UVJxo6BhIbzR8uwYKKk40"
            + "dAykJw07vqOCihMNHQPpaSs/tcP7IDcBAAAfiwgEAAAAAAD/BgBCQwIAGwADAAAAAAAAAAAA",
        ["bzip2"] = "QlpoOTFBWSZTWeRNPGIAAHPZAAAQQAB/4AIlIABoRRo3qT/1VMgEpU9/qqINB6ls783mOnecFgEHAF0kk1VVtVxr4asjTtZBmQQAAQ3VlurL9Vlu"
            + "rL+LuSKcKEhyJp4xAA==",
        ["xz"] = "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4AE2AEtdADYaSh8IoCtv/pTGQdMBWdXgQJCCtKMCOYt6s0Ljd6CGR2C45eR7MxQbdWRj+Im1HION3MxN"
            + "t8udWvQBoslc/O1D9LgvcIkIsJylAAAAuFxwShhaleoAAWe3AgAAALD3St6xxGf7AgAAAAAEWVo=",
        ["xz in blocks"] = "/Td6WFoAAAFpIt42AgAhARYAAAB0L+Wj4ADHADpdADYaSh8IoCtv/pTGQdMBWdXgQJCCtKMCOYt6s0Ljd6CGR2C45eR7MxQbdWRj+Im1HION3MxN"
            + "t53Co24AAADkGdlMAgAhARYAAAB0L+Wj4ABuAChdADSbiM50j002A9LXNIk+jpJedGWhPLbkQTiXrR8xinnAY9G2YqbLYAAAKY6ccAACUsgBQG8A"
            + "a1ndQD4wDYsCAAAAAAFZWg==",
        ["zstd"] = "KLUv/QRYzQMAZANsaW5lIDEKbGluZSAyMzQ1Njc4OTEwMTExMTExMTExMjIyMjIyMjIyMjMzMzMzMzMzMzM0MAomIICTgh5Z8s0si3yZzZJPZlnk"
            + "y0yWfJnNkk9mWc43PTOJLFH5IDN7nsUhX1NmjFmWny8faLAhxw1myDg3WA3xCyHa0IQ=",
        ["pzstd"] = "UCpNGAQAAACGAAAAKLUv/QRYzQMAZANsaW5lIDEKbGluZSAyMzQ1Njc4OTEwMTExMTExMTExMjIyMjIyMjIyMjMzMzMzMzMzMzM0MAomIICTgh5Z"
            + "8s0si3yZzZJPZlnky0yWfJnNkk9mWc43PTOJLFH5IDN7nsUhX1NmjFmWny8faLAhxw1myDg3WA3xCyHa0IQ=",
        ["zstd --long"] = "KLUv/QSQzQMAZANsaW5lIDEKbGluZSAyMzQ1Njc4OTEwMTExMTExMTExMjIyMjIyMjIyMjMzMzMzMzMzMzM0MAomIICTgh5Z8s0si3yZzZJPZlnk"
            + "y0yWfJnNkk9mWc43PTOJLFH5IDN7nsUhX1NmjFmWny8faLAhxw1myDg3WA3xCyHa0IQ=",
    };

    public static TheoryData<string> Kinds => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void One_member_and_joined_members_are_read(string kind)
    {
        byte[] member = Convert.FromBase64String(Samples[kind]);
        foreach (int blockSize in (int[])[3, 1 << 16])
        {
            AssertSound(Lines, ReadResult.Of(member, new ReadOptions { BlockSize = blockSize }));
            AssertSound([.. Lines, .. Lines, .. Lines], ReadResult.Of([.. member, .. member, .. member], new ReadOptions { BlockSize = blockSize }));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_cut_at_any_byte_is_an_error_after_only_true_lines(string kind)
    {
        byte[] member = Convert.FromBase64String(Samples[kind]), twice = [.. member, .. member];
        for (int length = 13; length < twice.Length; length++)
        {
            // A whole member, with or without pzstd's frame to skip, is a whole file.
            if (length != member.Length && !(kind == "pzstd" && length == member.Length + 12))
            {
                ReadResult result = ReadResult.Of(twice[..length]);
                Assert.Equal((length, "TruncatedFile"), (length, result.Reporter.Errors.SingleOrDefault()?.ErrorId));
                Assert.Contains($"after {length} bytes", result.Reporter.Errors[0].Message, StringComparison.Ordinal);
                Assert.Equal(Lines.Concat(Lines).Take(result.Records.Count), result.Records);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_changed_byte_is_an_error_or_changes_nothing(string kind)
    {
        byte[] member = Convert.FromBase64String(Samples[kind]);
        for (int at = 16; at < 2 * member.Length; at++)
        {
            byte[] damaged = [.. member, .. member];
            damaged[at] ^= 0x14;
            ReadResult result = ReadResult.Of(damaged);
            bool isError = result.Reporter.Errors is [{ ErrorId: "DamagedFile" or "TruncatedFile" }];

            // A damaged header can make the rest look like other bytes after a whole member.
            bool hitsHeader = at % member.Length <= 16;
            bool isWarned = hitsHeader && result.Reporter.Doubts.Count == 1;
            Assert.True(isError || isWarned || result.Records.SequenceEqual([.. Lines, .. Lines]), $"byte {at}");
        }
    }

    [Fact]
    public void Gzip_may_have_extra_header_fields_and_padding()
    {
        byte[] plain = Convert.FromBase64String(Samples["gzip"]);
        byte[] dictzip = [0x1F, 0x8B, 8, 4 | 8 | 16, .. plain[4..10], 6, 0, .. "RA"u8, 2, 0, 1, 0, .. "name\0comment\0"u8, .. plain[10..]];
        AssertSound(Lines, ReadResult.Of(dictzip));
        AssertSound(Lines, ReadResult.Of([.. plain, 0]));
        AssertSound(Lines, ReadResult.Of([.. plain, .. new byte[40_000]]));
        Assert.Single(ReadResult.Of([.. plain, .. new byte[40_000], .. plain]).Reporter.Doubts);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Other_bytes_after_whole_data_cost_no_line_and_get_a_warning(string kind)
    {
        ReadResult result = ReadResult.Of([.. Convert.FromBase64String(Samples[kind]), .. "an index or a signature"u8]);
        AssertSound(Lines, result);
        Assert.Contains("other bytes after", Assert.Single(result.Reporter.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_last_sequence_before_other_bytes_is_imported()
    {
        using var file = new TempFile([.. Gzip(">a\nACGT\n>b\nGGCC"u8.ToArray()), .. "index"u8]);
        var reporter = new RecordingReporter();
        IEnumerable<SequenceRecord> records = SequenceFile.Read(file.Path, new ReadOptions(), reporter, default);
        Assert.Equal(["ACGT", "GGCC"], records.Select(record => record.Sequence));
        Assert.Empty(reporter.Errors);
    }

    [Fact]
    public void An_lzma_file_is_read_and_a_cut_one_is_an_error()
    {
        byte[] lzma = Convert.FromBase64String(
            "XQAABAD//////////wA2GkofCKArb/6UxkHTAVnV4ECQgrSjAjmLerNC43eghkdguOXkezMUG3UtYO2pOyNY2pek"
            + "gEf8cwuigExa7c0l94XWZxEi4ZY8c2b//mC4AA==");
        ReadResult result = ReadResult.Of(lzma);
        AssertSound(Lines, result);
        Assert.Empty(result.Reporter.Warnings);
        for (int length = 14; length < lzma.Length; length++)
        {
            Assert.Equal("TruncatedFile", ReadResult.Of(lzma[..length]).Reporter.Errors.Single().ErrorId);
        }
    }

    [Fact]
    public void An_xz_dictionary_of_96_MiB_is_no_damage() => AssertSound(Lines, ReadResult.Of(Convert.FromBase64String(
        "/Td6WFoAAATm1rRGAgAhAR0AAAB1qOR04AE2AEtdADYaSh8IoCtv/pTGQdMBWdXgQJCCtKMCOYt6s0Ljd6CGR2C4"
        + "5eR7MxQbdS1g7ak7I1jal6SAR/xzC6KATFrtzSX3hdZnESLhkyx4oAAAuFxwShhaleoAAWe3AgAAALD3St6xxGf7"
        + "AgAAAAAEWVo=")));

    [Fact]
    public void An_xz_filter_that_is_lacking_is_no_damage()
    {
        byte[] withDeltaFilter = Convert.FromBase64String(
            "/Td6WFoAAATm1rRGAgEDAQAhAQwD2aYT4AE2AHRdADY/PK96aAr41x3vwl+uOGgXYgfXzXm4ozomVY5zsms9hMfA"
            + "pQt4vlia5n/pEDIYkbepQbIn+GxguH5gYeZatzvnJdEK8ZzoqyNhWdSGrUbau2339YqtdQao02IxomIFDFI5dC9B"
            + "oc0cxNrVt7dcdDhBDycAALhccEoYWpXqAAGQAbcCAABjSXJgscRn+wIAAAAABFla");
        Assert.Equal("UnsupportedCompression", ReadResult.Of(withDeltaFilter).Reporter.Errors.Single().ErrorId);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Compression_inside_compression_is_read_four_deep(string kind)
    {
        byte[] nested = Gzip(Gzip(Gzip(Convert.FromBase64String(Samples[kind]))));
        AssertSound(Lines, ReadResult.Of(nested));
        Assert.IsType<ReadAdvice.Unpack>(Assert.Single(ReadResult.Of(Gzip(nested)).Reporter.Doubts).Advice);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(10)]
    public void A_sequence_cut_by_truncation_is_searched_only_in_pieces(int? overlap)
    {
        string letters = new Random(1).Letters("ACGT", 200_000);
        byte[] whole = Gzip(Encoding.UTF8.GetBytes($">a\nACGT\n>b\n{letters}\n"));
        ReadResult result = ReadResult.Of(whole[..^5000], new ReadOptions { BlockSize = 5000, Overlap = overlap });
        Assert.Equal("TruncatedFile", result.Reporter.Errors.Single().ErrorId);
        Assert.Equal(overlap is null ? ["a"] : ["a", "b"], result.Names);
        Assert.All(result.Records.Skip(1), piece => Assert.StartsWith(piece, letters, StringComparison.Ordinal));
    }

    [Fact]
    public void The_encoding_is_told_after_decompression() =>
        AssertSound(["né", "漢"], ReadResult.Of(Gzip([0xFF, 0xFE, .. Encoding.Unicode.GetBytes("né\r\n漢")])));

    [Theory]
    [InlineData("BZh")]
    [InlineData("BZh9 is a level")]
    [InlineData("BZh91AY&SY starts a bzip2 file")]
    [InlineData("(µ/ý")]
    [InlineData("ý7zXZ")]
    public void Text_that_begins_like_a_signature_is_text(string line) => AssertSound([line], ReadResult.Of(line));

    [Fact]
    public void The_library_stays_out_of_the_shared_context()
    {
        AssertSound(Lines, ReadResult.Of(Convert.FromBase64String(Samples["xz"])));
        Assert.DoesNotContain(AssemblyLoadContext.Default.Assemblies, assembly => assembly.GetName().Name == "SharpCompress");
    }

    internal static byte[] Gzip(byte[] content)
    {
        var stored = new MemoryStream();
        using (var gzip = new GZipStream(stored, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return stored.ToArray();
    }

    private static void AssertSound(string[] expected, ReadResult result)
    {
        Assert.Empty(result.Reporter.Errors);
        Assert.Equal(expected, result.Records);
    }
}
