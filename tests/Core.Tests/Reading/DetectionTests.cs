using System.Text;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

public class DetectionTests
{
    [Theory]
    [InlineData(">a\nA", Alphabet.Dna)]
    [InlineData("> seq 1\nacgtacgtnn\n", Alphabet.Dna)]
    [InlineData(">rna\nACGUUGCA\n>empty\n", Alphabet.Dna)]
    [InlineData(">primer\nGGNCCRYW\n", Alphabet.Dna)]
    [InlineData("My clones, May 2024\n\n>a\nACGT\n", Alphabet.Dna)]
    [InlineData("\n; old style\n# note\n>a\n;more\nACGT\n", Alphabet.Dna)]
    [InlineData(">a\n   1 gatcctccat atacaacggt atc\n  24 tccacctcag\n", Alphabet.Dna)]
    [InlineData(">aligned\nAC--GT..\n", Alphabet.Dna)]
    [InlineData(">masked\nXXXXXXXXXXXXXXXXXXXXACGT\n", Alphabet.Dna)]
    [InlineData(">p\nMKWVF*\n", Alphabet.Protein)]
    [InlineData(">p\nmkwvtfisllflfssays\n", Alphabet.Protein)]
    [InlineData(">sp|P1 serum albumin\nMKWVTFISLL FLFSSAYSRG VFRR\n", Alphabet.Protein)]
    [InlineData("@r\nACGT\n+\n@III\n", Alphabet.Dna)]
    [InlineData("Run 7\n@r x\nAC\nGT\n+r x\nII\nII\n", Alphabet.Dna)]
    [InlineData("@empty\n\n+\n\n@p\nMKWF\n+\nIIII\n", Alphabet.Protein)]
    public void Sequences_are_told_by_content(string content, Alphabet alphabet)
    {
        ReadResult result = ReadResult.Of(content);
        Assert.Empty(result.Reporter.Errors);
        Assert.Equal((RecordKind.Sequences, alphabet), (result.Origins[0].Kind, result.Origins[0].Alphabet));
    }

    [Theory]
    [InlineData("> Are you coming?\nYes\n")]
    [InlineData("> Are you coming?\nyes\n")]
    [InlineData("> Which animal?\nA cat\n")]
    [InlineData("> Shall we?\nOK\n")]
    [InlineData(">quoted\n>again\n")]
    [InlineData(">From the start\nthis was a bad idea and we knew it\n")]
    [InlineData("> quote\n\n------------------------------------------------\nBob\n")]
    [InlineData("# Notes\n> **Note** read this\n\nInstall it with `make`.\n")]
    [InlineData("> Цитата\nОтвет\n")]
    [InlineData(">prompt\nERROR\nWARN\n")]
    [InlineData(">prompt\nconnection\n")]
    [InlineData("@echo off\nset x\n")]
    [InlineData("@alice\nthanks\n+1\nagreed\n")]
    [InlineData("@@ -1 +1,2 @@\n cat\n+dog\n")]
    [InlineData("@alice\n@bob\n")]
    [InlineData("ACGT\nACGT\n")]
    public void Mail_Markdown_and_scripts_are_text(string content)
    {
        ReadResult result = ReadResult.Of(content);
        Assert.Equal(content.Split('\n')[..^1], result.Records);
        Assert.Equal((RecordKind.Lines, Alphabet.Text), (result.Origins[0].Kind, result.Origins[0].Alphabet));
    }

    [Fact]
    public void The_alphabet_is_that_of_the_whole_file()
    {
        ReadResult result = ReadResult.Of(">a\nGATTACA\n>b\nMKWVTFISLLFLFSSAYS\n", new ReadOptions { BlockSize = 1 });
        Assert.Equal([Alphabet.Protein, Alphabet.Protein], result.Origins.Select(origin => origin.Alphabet));
    }

    [Theory]
    [InlineData(">a\n", "----------\n")]
    [InlineData(">a ", "long header")]
    [InlineData("", ">empty\n")]
    public void A_long_start_without_letters_is_looked_past(string head, string filler)
    {
        ReadResult result = ReadResult.Of(head + string.Concat(Enumerable.Repeat(filler, 40_000)) + "\nMKWVTFISLLFLFSSAYSRGVFRRDAHKSEV\n");

        Assert.Equal((RecordKind.Sequences, Alphabet.Protein), (result.Origins[0].Kind, result.Origins[0].Alphabet));
    }

    [Theory]
    [InlineData("GATTACA", "Dna")]
    [InlineData("SAMGTK GATNACK MKLVEEFAMGPQ", "Protein Protein Protein")]
    [InlineData("MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEENFKALVLIAFAQ GAT ACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGTACGT", "Protein Protein Dna")]
    public void Short_records_from_no_file_take_the_alphabet_of_all(string sequences, string alphabets)
    {
        var records = new List<SequenceRecord>();
        var loose = new LooseRecords(records.Add, needsOneAlphabet: false);
        Array.ForEach(sequences.Split(' '), letters => loose.AddSequence("r", letters, path: null));
        loose.Flush();

        Assert.Equal(alphabets, string.Join(' ', records.Select(record => record.Alphabet)));
    }

    [Fact]
    public void Options_overrule_the_content()
    {
        Assert.Equal([">a", "ACGT"], ReadResult.Of(">a\nACGT", new ReadOptions { Format = InputFormat.Text }).Records);
        Assert.Equal(["Yes"], ReadResult.Of("> Coming?\nYes", new ReadOptions { Format = InputFormat.Fasta }).Records);
        Assert.Equal(Alphabet.Text, ReadResult.Of(">a\nACGT", new ReadOptions { Alphabet = Alphabet.Text }).Origins[0].Alphabet);
    }

    [Fact]
    public void Joined_FASTA_files_keep_their_records()
    {
        ReadResult result = ReadResult.Of("\uFEFF>a\nACGT>a\nGG\n\uFEFF>b\nTT");
        Assert.Equal(["a", "a", "b"], result.Names);
        Assert.Equal(["ACGT", "GG", "TT"], result.Records);
    }

    [Theory]
    [InlineData("plain text")]
    [InlineData("Müller 😀\nzwei")]
    [InlineData("привет")]
    [InlineData("漢字的文章没有空格\n第二行也一样")]
    [InlineData("こんにちは\nさようなら")]
    [InlineData("สวัสดี ครับ")]
    public void Unicode_is_read_with_any_mark_and_UTF16_without_one(string text)
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];
        IEnumerable<byte[]> files = encodings.Select(encoding => encoding.GetBytes('\uFEFF' + text)).Concat(encodings[..3].Select(encoding => encoding.GetBytes(text)));
        foreach (byte[] file in files)
        {
            ReadResult result = ReadResult.Of(file, new ReadOptions { BlockSize = 3 });
            Assert.Equal(text.Split('\n'), result.Records);
            Assert.Empty(result.Reporter.Warnings);
        }
    }

    [Theory]
    [InlineData("abc\0def\0ghi\0")]
    [InlineData("sent\n\0received")]
    [InlineData("\0\0\0\0\0\0rotated log")]
    [InlineData("8=FIX\u00019=12\u000135=A\u0001")]
    public void Control_bytes_do_not_make_a_file_UTF16(string text) => Assert.Equal(text.Split('\n'), ReadResult.Of(text).Records);

    [Fact]
    public void A_given_encoding_is_used_without_a_warning_unless_a_mark_says_otherwise()
    {
        Encoding shiftJis = CodePagesEncodingProvider.Instance.GetEncoding(932);
        ReadResult result = ReadResult.Of(shiftJis.GetBytes("漢字\r\nかな"), new ReadOptions { Encoding = shiftJis, BlockSize = 1 });
        Assert.Equal(["漢字", "かな"], result.Records);
        Assert.Empty(result.Reporter.Warnings);
        Assert.Equal(["é"], ReadResult.Of("\uFEFFé", new ReadOptions { Encoding = shiftJis }).Records);
        Assert.Equal(["a\uFFFD"], ReadResult.Of([(byte)'a', 0xE9], new ReadOptions { Encoding = Encoding.UTF8 }).Records);
    }
}
