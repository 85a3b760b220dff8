using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

public class ReadingPropertyTests
{
    private static readonly string[] LineEnds = ["\n", "\r\n", "\r"];

    [Fact]
    [Trait("Category", "Portable")]
    public void Lines_are_those_of_a_StringReader()
    {
        var random = new Random(1);
        for (int round = 0; round < 600; round++)
        {
            string text = random.Letters(random.Pick(RandomText.TextAlphabets) + random.Pick(["", "\n", "\r", "\r\n", "\r\r\n\n"]), random.Next(700));
            ReadResult result = ReadResult.Of(text, RandomOptions(random) with { Format = InputFormat.Text, Encoding = Encoding.UTF8 });
            Assert.Equal(LinesOf(text), result.Records);
            Assert.Empty(result.Reporter.Errors);
        }
    }

    [Fact]
    public void Bytes_that_are_not_UTF8_are_Windows1252_wherever_blocks_end()
    {
        Encoding windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        var random = new Random(2);
        for (int round = 0; round < 1000; round++)
        {
            var bytes = new List<byte>("ab"u8.ToArray());
            for (int part = random.Next(8); part > 0; part--)
            {
                byte[] valid = Encoding.UTF8.GetBytes(random.Letters(random.Pick(["ab\n", "é漢😀\r\n\u07FF\uD7FF\U0010FFFF"]), random.Next(90)));
                bytes.AddRange(valid.SkipLast(random.Pick([0, 0, 0, 1])));
                bytes.AddRange(random.GetItems<byte>([0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xF5, 0xFF, (byte)random.Next(128, 256)], random.Pick([0, 0, 1, 2, 3, 4])));
            }

            var expected = new StringBuilder();
            for (ReadOnlySpan<byte> rest = bytes.ToArray(); !rest.IsEmpty;)
            {
                bool isValid = Rune.DecodeFromUtf8(rest, out Rune letter, out int length) == System.Buffers.OperationStatus.Done;
                expected.Append(isValid ? letter.ToString() : windows1252.GetString(rest[..1]));
                rest = rest[(isValid ? length : 1)..];
            }

            ReadResult result = ReadResult.Of([.. bytes], RandomOptions(random));
            Assert.Equal(LinesOf(expected.ToString()), result.Records);
            Assert.Equal(System.Text.Unicode.Utf8.IsValid([.. bytes]) ? 0 : 1, result.Reporter.Warnings.Count);
        }
    }

    [Theory]
    [InlineData(InputFormat.Fasta)]
    [InlineData(InputFormat.Fastq)]
    public void Sequences_come_back_whatever_their_layout(InputFormat format)
    {
        var random = new Random(3);
        for (int round = 0; round < 500; round++)
        {
            string alphabet = random.Pick(["ACGT", "ACGTNacgt-*", format == InputFormat.Fasta ? "ACé漢😀\u007F" : "MKWV"]);
            SequenceRecord[] records = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => RandomRecord(random, alphabet, format))];
            using var file = new TempFile(Lay(random, records));
            ReadOptions options = RandomOptions(random) with { Format = format };

            var result = new ReadResult(new FileSource(file.Path), options);
            Assert.Empty(result.Reporter.Errors);
            Assert.Equal(records.Select(record => record.Sequence), result.Records);
            Assert.Equal(records.Select(record => record.Name), result.Names);

            SequenceRecord[] imported = [.. SequenceFile.Read(file.Path, options, result.Reporter, default)];
            Assert.Equal(records.Select(Fields), imported.Select(Fields));

            var again = new ReadResult(new RecordSource(imported), RandomOptions(random));
            Assert.Equal(result.Records, again.Records);
            Assert.Equal(result.Names, again.Names);
            Assert.Equal(result.Origins.Distinct(), again.Origins.Distinct());
        }

        static (string, string, string, string) Fields(SequenceRecord record) => (record.Name, record.Description, record.Sequence, record.Quality);
    }

    [Theory]
    [InlineData(61)]
    [InlineData(4099)]
    [InlineData(1 << 18)]
    public void Files_longer_than_the_sample_come_in_bounded_blocks(int blockSize)
    {
        var random = new Random(blockSize);
        var options = new ReadOptions { BlockSize = blockSize, Overlap = 20 };
        string text = random.Letters("abcdefghé😀\r\n", 300_000);
        ReadResult lines = ReadResult.Of(text, options);
        Assert.Equal(LinesOf(text), lines.Records);
        Assert.InRange(lines.LongestBlock, 1, blockSize + 600);

        foreach (InputFormat format in (InputFormat[])[InputFormat.Fasta, InputFormat.Fastq])
        {
            SequenceRecord[] records = [.. Enumerable.Range(0, 900).Select(i => RandomRecord(random, "ACGT", format, i == 700 ? Math.Min(100 * blockSize, 600_000) : null))];
            string content = Lay(random, records);
            ReadResult pieces = ReadResult.Of(content, options);
            Assert.Equal(records.Select(record => record.Sequence), pieces.Records);
            Assert.Equal(records.Select(record => record.Name), pieces.Names);
            Assert.InRange(pieces.LongestBlock, 1, blockSize + 600);
            Assert.Equal(pieces.Records, ReadResult.Of(content, options with { Overlap = null }).Records);
        }
    }

    [Fact]
    [Trait("Category", "Portable")]
    public void The_vector_check_of_UTF8_agrees_with_the_framework()
    {
        var random = new Random(5);
        byte[] edges = [0x41, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5, 0xFF];
        for (int round = 0; round < 300; round++)
        {
            byte[] valid = Encoding.UTF8.GetBytes(random.Letters("aé\u0800漢\uD7FF😀\U0010FFFF", random.Next(25, 70)));
            for (int at = 0; at < valid.Length; at++)
            {
                byte[] text = [.. valid];
                text[at] = random.Pick(edges);
                Assert.Equal(System.Text.Unicode.Utf8.IsValid(text), Utf8Validator.IsValid(text, (VectorWidth)(128 << (round % 3))));
            }
        }
    }

    [Fact]
    public void Strings_are_records_with_their_line_breaks()
    {
        var random = new Random(4);
        for (int round = 0; round < 200; round++)
        {
            string[] strings = [.. Enumerable.Range(0, random.Next(6)).Select(_ => random.Letters(random.Pick(RandomText.TextAlphabets) + "\r\n", random.Next(40)))];
            Assert.Equal(strings, new ReadResult(new StringSource(strings), RandomOptions(random)).Records);
        }
    }

    private static ReadOptions RandomOptions(Random random) => new()
    {
        BlockSize = random.Pick([1, 2, 3, 5, 16, 67, 300, 5000]),
        Overlap = random.Pick<int?>([null, 0, 1, 7, 90, int.MaxValue]),
        Width = random.Pick(Enum.GetValues<VectorWidth>()),
    };

    private static List<string> LinesOf(string text)
    {
        var lines = new List<string>();
        for (var reader = new StringReader(text); reader.ReadLine() is string line;)
        {
            lines.Add(line);
        }

        return lines;
    }

    private static SequenceRecord RandomRecord(Random random, string alphabet, InputFormat format, int? length = null)
    {
        string sequence = random.Letters(alphabet, length ?? random.Pick([0, 1, random.Next(40), random.Next(600)]));
        string quality = format == InputFormat.Fastq ? random.Letters("@+I!~>;", sequence.Length) : null;
        return new(random.Letters("abé1|", random.Next(1, 9)), random.Pick(["", "x > y; z", "漢"]), sequence, quality, null, Alphabet.Dna);
    }

    private static string Lay(Random random, SequenceRecord[] records)
    {
        var lines = new List<string>(random.Pick<string[]>([[], [""], ["My sequences", ""], ["; note"]]));
        foreach (SequenceRecord record in records)
        {
            bool isFasta = record.Quality is null;
            int width = random.Pick([7, 60, 64, 1 << 20]);
            lines.Add($"{(isFasta ? '>' : '@')}{record.Name}{random.Pick([" ", "\t", "  "])}{record.Description}");
            foreach (Rune[] line in RandomText.Runes(record.Sequence).Chunk(width))
            {
                string letters = RandomText.Join(line);
                lines.AddRange(random.Next(isFasta ? 20 : 2) switch
                {
                    1 => [letters + " \t"],
                    2 => [$"  {random.Next(999)} {string.Join(random.Pick([" ", "\u00A0"]), line.Chunk(10).Select(RandomText.Join))}"],
                    3 => ["", letters, random.Pick([";", "#", "!"]) + "note > ACGT"],
                    _ => [letters],
                });
            }

            lines.AddRange(isFasta ? [] : [random.Pick(["+", "+" + record.Name]), .. record.Quality.Chunk(width).Select(line => new string(line))]);
            lines.AddRange(random.Pick<string[]>([[], [], [""]]));
        }

        string end = random.Pick(LineEnds);
        return string.Join(end, lines) + random.Pick([end, ""]);
    }
}
