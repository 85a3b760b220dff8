using StringIndex.Amplicons;
using StringIndex.Tests.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Amplicons;

public sealed class PrimerTableTests
{
    private const string Forward = "GATTACAGGCAT";
    private const string Reverse = "CCATGCRTGAAC";

    [Theory]
    [InlineData("CAT,{F},{R}")]
    [InlineData("Name,Forward,Reverse\r\nCAT,{F},{R}\r\n,,\r\nName,Forward,Reverse\r\n")]
    [InlineData("Our primers\n\nGen;Hin;Zurück\n\"CAT\"; {F} ;{R};\n")]
    [InlineData("#name\tfwd\trev\nCAT\t{F}\t{R}\n")]
    [InlineData("Note,Primer_R,Probe,Primer_F,ID\n\"two\nlines\",{R},ACGTACGTACGT,{F},CAT\n")]
    [InlineData("Name,F name,F sequence,R name,R sequence\nCAT,CAT-F,{F},CAT-R,{R}\n")]
    [InlineData("# for \"primersearch\nCAT   {F}\t{R}\n# the end\n")]
    [InlineData("CAT {F} {R} 100 400\n")]
    public void A_table_is_read_in_any_layout(string content)
    {
        (PrimerTable table, RecordingReporter reporter) = Read(content);

        Assert.Equal(new PrimerPair("CAT", Forward, Reverse), Assert.Single(table.Pairs) with { Row = null });
        Assert.Empty(reporter.Errors);
        Assert.Empty(reporter.Warnings);
    }

    [Fact]
    public void A_pair_without_a_name_is_called_by_its_primers() =>
        Assert.Equal($"{Forward}/{Reverse}", Assert.Single(Read("{F},{R}\n").Table.Pairs).Name);

    [Theory]
    [InlineData("a,{F}\nb,{F},{R}\n", 1)]
    [InlineData("b,{F},{R}\n\na,,{R}\n", 3)]
    public void A_row_that_lacks_a_primer_is_an_error_even_if_it_is_the_first(string content, int line)
    {
        (PrimerTable table, RecordingReporter reporter) = Read(content);

        Assert.Equal("b", Assert.Single(table.Pairs).Name);
        Assert.Contains($"ine {line} ", Assert.Single(reporter.Errors).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_first_row_with_a_foreign_letter_is_no_header() =>
        Assert.Equal(["a", "b"], Read("a,{F}X,{R}\nb,{F},{R}\n").Table.Pairs.Select(pair => pair.Name));

    [Fact]
    public void Three_untitled_columns_of_bases_give_a_warning() =>
        Assert.Single(Read("a,{F},ACGTACGTACGT,{R}\n").Reporter.Warnings);

    private static (PrimerTable Table, RecordingReporter Reporter) Read(string content)
    {
        content = content.Replace("{F}", Forward, StringComparison.Ordinal);
        using var file = new TempFile(content.Replace("{R}", Reverse, StringComparison.Ordinal));
        var reporter = new RecordingReporter();
        var table = new PrimerTable(reporter);
        table.Read(file.Path, encoding: null, default);
        return (table, reporter);
    }
}
