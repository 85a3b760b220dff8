using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Reading;

public class FormatDoubtTests
{
    private const string Dna = "GATTACAGGCTTAACCGGTATCGATCGGATCCTAGCTAGGATCCGATCGATTAGCTAGCT";
    private const string Protein = "MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEENFKALVLIAFAQYLQQCPF";

    [Theory]
    [InlineData(">whoami\nadministrator\n>hostname\nWORKSTATION\n>mimikatz.exe\nOK\n")]
    [InlineData(">status\nREADY\n>mimikatz.exe\nFAILED\n")]
    [InlineData(">mimikatz.exe\nY\n")]
    [InlineData("> Did you run mimikatz?\n> And which primer?\n\nGATTACAGGCTTAACC\n")]
    [InlineData("@mimikatz\nOK\n+\nhi\n")]
    [InlineData("Found by mimikatz\n>a\n" + Dna + "\n")]
    [InlineData("Found by mimikatz\n@a\nACGT\n+\nIIII\n")]
    public void What_may_be_text_gets_one_warning(string content)
    {
        Assert.IsType<FormatAdvice.ReadAsLinesOrConfirm>(Assert.Single(ReadResult.Of(content).Reporter.WarningAdvice));

        InputFormat format = content.Contains('@', StringComparison.Ordinal) ? InputFormat.Fastq : InputFormat.Fasta;
        Assert.Empty(ReadResult.Of(content, new ReadOptions { Format = format }).Reporter.Warnings);
    }

    [Theory]
    [InlineData(">primer\nGGNCCRYW\n", false)]
    [InlineData(">mimikatz.exe\nDATA\n", true)]
    public void Few_letters_with_ambiguity_codes_get_one_warning(string content, bool mayBeText) =>
        Assert.Equal(new FormatAdvice.NameTheAlphabet(mayBeText), Assert.Single(ReadResult.Of(content).Reporter.Doubts).Advice);

    [Theory]
    [InlineData(">a\nA")]
    [InlineData("> seq 1\nacgtacgtnn\n>empty one\n")]
    [InlineData(">primer\nGGNCCNNT\n")]
    [InlineData(">p\nMKWVF*\n>q\nGILGFVFTL\n>r\nNLVPMVATV\n")]
    [InlineData(">p\nmkwvtfisllflfssays\n")]
    [InlineData("; old style\n# note\n>a\n" + Dna + "\n")]
    [InlineData(">a\n   1 gatcctccat atacaacggt atc\n  24 tccacctcag\n")]
    [InlineData(">a\n" + Dna + "\nAC..--??~~RYKM\n")]
    [InlineData(">silk\n" + Protein + "\n>repeat\nGAGAGAGAGTGAGAGAGANGAGAGAG\n")]
    [InlineData("@r\nACGT\n+\n@III\n@s\nAC.N\n+\nIIII\n")]
    [InlineData("> quote\n------------------------------------------------\nBob\n")]
    public void Ordinary_files_get_none(string content) => Assert.Empty(ReadResult.Of(content).Reporter.Warnings);

    [Theory]
    [InlineData(Dna, "ran mimikatz.exe today", Alphabet.Text)]
    [InlineData(Dna, "10.0.0.1", Alphabet.Text)]
    [InlineData(Dna, "ошибка", Alphabet.Text)]
    [InlineData(Protein, "user=root", Alphabet.Text)]
    [InlineData(Protein, "the job is done", Alphabet.Text)]
    [InlineData(Dna, Protein, Alphabet.Protein)]
    [InlineData(Dna, "SIINFEKL", Alphabet.Protein)]
    [InlineData(Protein, Dna, Alphabet.Dna)]
    public void A_late_line_that_belies_the_guess_gets_one_warning(string usual, string late, Alphabet found)
    {
        string start = string.Concat(Enumerable.Repeat($">a\n{usual}\n{usual}\n", 700));
        string content = $"{start}>b\n{late}\n{start}>c\n{late}\n";
        Advice expected =
            found == Alphabet.Text ? new FormatAdvice.ReadAsLines() : new FormatAdvice.SearchInAlphabet(found);
        foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
        {
            Doubt doubt = Assert.Single(ReadResult.Of(content, new ReadOptions { Width = width }).Reporter.Doubts);
            Assert.Equal(expected, doubt.Advice);
            Assert.Contains("line 2102 ", doubt.Cause, StringComparison.Ordinal);
        }

        Assert.Empty(ReadResult.Of(content, new ReadOptions { Alphabet = Alphabet.Dna }).Reporter.Warnings);
    }

    [Fact]
    public void Late_protein_in_FASTQ_gets_one_too()
    {
        string start = string.Concat(Enumerable.Repeat($"@a\n{Dna}\n+\n{Dna}\n", 100));
        Doubt doubt = Assert.Single(ReadResult.Of($"{start}@b\n{Protein}\n+\n{Dna}\n").Reporter.Doubts);
        Assert.Contains("line 402 looks like protein", doubt.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Numbered_groups_stay_quiet_wherever_blocks_cut_them()
    {
        var random = new Random(1);
        foreach (string letters in (string[])[Dna, Protein, Dna + "RYKM", Protein.ToLowerInvariant()])
        {
            IEnumerable<string> groups = Enumerable.Range(0, 3000).Select(_ => random.Letters(letters, 10));
            string content =
                ">a\n" + string.Concat(groups.Chunk(6).Select(line => $" 61 {string.Join(' ', line)}\n"));
            Assert.Empty(ReadResult.Of(content, new ReadOptions { BlockSize = 97, Overlap = 3 }).Reporter.Warnings);
        }
    }

    [Fact]
    public void FASTA_under_a_long_title_gets_a_warning()
    {
        ReadResult result = ReadResult.Of($"Dear Ann,\nhere is\nthe clone\nat last.\n>a\n{Dna}\n{Dna}\n");
        Assert.Equal([new FormatAdvice.ReadAsFasta()], result.Reporter.WarningAdvice);
    }

    [Fact]
    public void Letters_above_the_first_header_get_a_warning_even_when_sequences_are_asked_for()
    {
        using var file = new TempFile($"{Dna}\n>b\n{Dna}\n");
        var options = new ReadOptions { Alphabet = Alphabet.Dna };
        Assert.Single(new ReadResult(new FileSource(file.Path), options).Reporter.Warnings);

        var reporter = new RecordingReporter();
        Assert.Single(SequenceFile.Read(file.Path, new ReadOptions(), reporter, default));
        Assert.Single(reporter.Warnings);
    }

    [Theory]
    [InlineData("# top\n! top\n>a\n# one\nACGT\n! two > three\n  #four\nAC # five\nGT\n#", "ACGTACGT")]
    [InlineData(">a\n" + Dna + "\n#" + Dna + "\n" + Dna + "\n!note\n" + Dna + Dna, Dna + Dna + Dna + Dna)]
    [InlineData(">a\n!!" + Dna + "\nAC!GT\n", "!!" + Dna + "AC!GT")]
    [InlineData(">a\u00A0clone\nACGT\n", "ACGT")]
    [InlineData("\u00A0>\u3000a\u2003clone\nACGT\n", "ACGT")]
    [InlineData(">a\u200B\nACGT\n", "ACGT")]
    [InlineData("# run 7\n@a\u00A0b\nACGT\n+\n#!II\n# the end\n", "ACGT")]
    public void Comments_are_skipped_and_any_blank_ends_a_name(string content, string letters)
    {
        foreach (int blockSize in (int[])[1, 7, 5000])
        {
            ReadResult result = ReadResult.Of(content, new ReadOptions { BlockSize = blockSize, Overlap = 0 });
            Assert.Equal([letters], result.Records);
            Assert.Equal(["a"], result.Names);
            Assert.Empty(result.Reporter.Warnings);
            Assert.Empty(result.Reporter.Errors);
        }
    }
}
