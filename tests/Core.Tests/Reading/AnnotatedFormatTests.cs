using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

public class AnnotatedFormatTests
{
    public const string GenBank = "LOCUS       pX 20 bp DNA\nORIGIN\n        1 ttttttttga ttacattttt\n//\n";

    public const string Embl = "ID   pX; SV 2; linear; DNA; 20 BP.\nDE   A clone\nSQ   Sequence 20 BP;\n"
        + "     ttttttttga ttacattttt        20\n//\n";

    public const string Gff = "##gff-version 3\n" + Feature + "##FASTA\n>pX\nttttttttgat\ntacattttt\n";

    private const string Feature = "pX\t.\tgene\t1\t9\t.\t+\t.\tID=a\n";
    private const string Letters = "ttttttttgattacattttt";
    private const string Contig = "LOCUS       con 9 bp DNA\nCONTIG      join(A.1:1..9)\n//\n";

    private static readonly ReadOptions AsDna = new() { Alphabet = Alphabet.Dna };

    [Theory]
    [InlineData(GenBank, "pX")]
    [InlineData("A release\n\n  of 2 loci\n\n" + GenBank, "pX")]
    [InlineData("LOCUS pX\nVERSION     .\nORIGIN\nttttttttga\u00A0ttacattttt\n//", "pX")]
    [InlineData("LOCUS pX 20 bp\nVERSION     AB1.2  GI:7\nORIGIN  here\n  1 ttttttttga ttacattttt", "AB1.2")]
    [InlineData(Embl, "pX.2")]
    [InlineData(Gff, "pX")]
    [InlineData(Feature + ">pX\n" + Letters, "pX")]
    public void They_are_sequences_when_asked_for_and_otherwise_lines_with_a_warning(string content, string name)
    {
        ReadResult sequences = ReadResult.Of(content, AsDna);
        Assert.Equal([Letters], sequences.Records);
        Assert.Equal([name], sequences.Names);
        Assert.Empty(sequences.Reporter.Warnings);
        Assert.Empty(sequences.Reporter.Errors);

        ReadResult lines = ReadResult.Of(content, new ReadOptions { BlockSize = 16 });
        Assert.Equal(content.TrimEnd('\n').Split('\n'), lines.Records);
        Assert.Equal([new FormatAdvice.AskForSequences(Alphabet.Dna)], lines.Reporter.WarningAdvice);
        Assert.Empty(ReadResult.Of(content, new ReadOptions { Format = InputFormat.Text }).Reporter.Warnings);
    }

    [Theory]
    [InlineData("LOCUS       p 5 aa\nORIGIN\n        1 mkwvf\n//\n")]
    [InlineData("ID   p   Reviewed;   5 AA.\nSQ   SEQUENCE   5 AA;\n     mkwvf\n//\n")]
    [InlineData("##gff-version 3\n##FASTA\n>p\nmkwvf\n")]
    public void Proteins_are_known_as_such(string content)
    {
        ReadResult lines = ReadResult.Of(content);
        Assert.Equal([new FormatAdvice.AskForSequences(Alphabet.Protein)], lines.Reporter.WarningAdvice);
        SequenceRecord record = Assert.Single(Import(content, new ReadOptions()));
        Assert.Equal(("p", "mkwvf", Alphabet.Protein), (record.Name, record.Sequence, record.Alphabet));
    }

    [Theory]
    [InlineData("ID name\n7 Ann\n")]
    [InlineData("LOCUS\tALLELE\nD3\t12\n")]
    [InlineData("##gff-version 3\n" + Feature)]
    public void Tables_and_bare_annotation_are_quiet_text(string content)
    {
        ReadResult result = ReadResult.Of(content);
        Assert.Equal(RecordKind.Lines, result.Origins[0].Kind);
        Assert.Empty(result.Reporter.Warnings);
    }

    [Fact]
    public void The_FASTA_part_is_found_far_into_a_GFF_file()
    {
        string content = string.Concat(Enumerable.Repeat(Feature, 20_000)) + Gff;
        Assert.Single(ReadResult.Of(content).Reporter.Warnings);
        Assert.Equal([Letters], ReadResult.Of(content, AsDna).Records);
    }

    [Theory]
    [InlineData(Contig + GenBank, "NoSequence", 1)]
    [InlineData("LOCUS none 0 bp\nORIGIN\n//\n" + GenBank, "NoSequence", 1)]
    [InlineData("LOCUS lost 9 bp\n" + GenBank, "NoSequence", 1)]
    [InlineData("##gff-version 3\n" + Feature, "NoSequence", 0)]
    [InlineData(GenBank + "LOCUS cut 9 bp\nFEATURES\n", "TruncatedRecord", 1)]
    [InlineData(GenBank + "LOCUS cut 9 bp\nORIGIN\n  1 acg", "TruncatedRecord", 1)]
    [InlineData("LOCUS short 9 bp\nORIGIN\n  1 acg\n//\n" + GenBank, "InvalidRecord", 2)]
    [InlineData("LOCUS odd 3 bp\nORIGIN\n  1 a%cg\n//\n" + GenBank, "InvalidRecord", 2)]
    [InlineData(GenBank + ">joined\nACGT\n" + GenBank, "InvalidRecord", 2)]
    public void A_faulty_entry_is_one_error_and_the_others_are_read(string content, string errorId, int records)
    {
        ReadResult result = ReadResult.Of(content, AsDna);
        Assert.Equal(errorId, Assert.Single(result.Reporter.Errors).ErrorId);
        Assert.Equal(records, result.Records.Count);
    }

    [Fact]
    public void Many_entries_without_a_sequence_are_counted()
    {
        ReadResult result = ReadResult.Of(string.Concat(Enumerable.Repeat(Contig, 50)) + GenBank, AsDna);
        Assert.Equal([Letters], result.Records);
        Assert.Equal(4, result.Reporter.Errors.Count);
        Assert.Contains("47 more", result.Reporter.Errors[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Entries_come_back_whatever_their_layout_and_the_blocks()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            bool isEmbl = round % 2 == 0;
            string[] sequences =
            [
                .. Enumerable.Range(0, random.Next(1, 5)).Select(_ => random.Letters("acgtnLID", random.Next(1, 400))),
            ];
            string content = string.Concat(sequences.Select(letters => Entry(random, letters, isEmbl)));
            content = content.ReplaceLineEndings(random.Pick(["\n", "\r\n", "\r"]));
            ReadOptions options = AsDna with
            {
                BlockSize = random.Pick([1, 7, 64, 5000]),
                Overlap = random.Pick<int?>([null, 0, 9]),
                Width = random.Pick(Enum.GetValues<VectorWidth>()),
            };

            ReadResult result = ReadResult.Of(content, options);
            Assert.Empty(result.Reporter.Errors);
            Assert.Equal(sequences, result.Records);
            Assert.Equal(
                sequences.Select(letters => ("e", "Two lines", letters)),
                Import(content, options).Select(record => (record.Name, record.Description, record.Sequence)));
        }
    }

    [Fact]
    public void A_long_entry_comes_in_bounded_blocks()
    {
        var random = new Random(2);
        string letters = random.Letters("acgt", 300_000);
        ReadOptions options = AsDna with { BlockSize = 4099, Overlap = 20 };
        ReadResult result = ReadResult.Of(Entry(random, letters, isEmbl: false), options);
        Assert.Equal([letters], result.Records);
        Assert.InRange(result.LongestBlock, 1, 5000);
    }

    private static List<SequenceRecord> Import(string content, ReadOptions options)
    {
        using var file = new TempFile(content);
        return [.. SequenceFile.Read(file.Path, options, new RecordingReporter(), default)];
    }

    private static string Entry(Random random, string letters, bool isEmbl)
    {
        var entry = new StringBuilder(isEmbl
            ? $"ID   e; linear; {letters.Length} BP.\nDE   Two\nDE   lines\nCC   SQ ID\nSQ   Sequence\n"
            : $"LOCUS       e {letters.Length} bp\nDEFINITION  Two\n            lines\nCOMMENT     The\n"
                + "            ORIGIN\n            LOCUS x\nORIGIN\n");
        foreach (char[] line in letters.Chunk(random.Pick([60, 70, 1000])))
        {
            string groups = string.Join(' ', line.Chunk(10).Select(group => new string(group)));
            entry.Append(isEmbl ? $"     {groups}    60\n" : $"       61 {groups}\n");
        }

        return entry.Append(random.Pick(["//\n", "//\n\n", "//", ""])).ToString();
    }
}
