using System.Text;
using StringIndex.Reading;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Reading;

public class PatternFileTests
{
    private readonly RecordingReporter _reporter = new();

    [Theory]
    [InlineData(">a first\nAC\nGT\n>b\nTTN\n")]
    [InlineData("@a\nACGT\n+\nIIII\n@b\nTTN\n+\n@II\n")]
    [InlineData("Name,Pattern\na,ACGT\nb,TTN")]
    [InlineData("\uFEFFsequence;Tm;NAME\r\nACGT;61,5;a\r\n;;\r\n\r\nTTN;;b\r\n")]
    [InlineData("Guides, May\t\t\n\t\t\n#Id\tNote\tSequence\na\t\tACGT\nb\t5\" tube\tTTN\n")]
    [InlineData("sep=,\n\"Name\", \"Note\", \"Pattern\"\n\"a\", \"two\nlines, \"\"quoted\"\"\", \" ACGT \"\nb,,TTN,,\n")]
    [InlineData("Name,Pattern\na,ACGT\n# second plate\nName,Pattern\nb,\u00A0TTN\u200B\n")]
    [InlineData("Sequence,Name,Pattern\n1,a,ACGT\n2,b,TTN\n")]
    public void Named_patterns_are_read_from_any_layout(string content)
    {
        Assert.Equal([new("a", "ACGT"), new("b", "TTN")], Read(content));
        Assert.Empty(_reporter.Errors);
    }

    [Theory]
    [InlineData("Smith, John", "Doe, Jane")]
    [InlineData("name,address", "a,b")]
    [InlineData("pattern", "name", "sequence")]
    [InlineData("sequence,order", "\"quoted\"")]
    [InlineData(">redirect", ">>append")]
    [InlineData(">=", "error", "warning")]
    [InlineData(">prompt", "disk full", "error404")]
    [InlineData("@admin", "root", "+", "#comment", ";")]
    [InlineData("same", "same")]
    public void A_list_stays_a_list(params string[] lines) =>
        Assert.Equal(lines.Select(line => new Pattern(line)), Read(string.Join(" \r\n\r\n\t", lines)));

    [Fact]
    public void A_file_named_as_a_table_needs_no_names()
    {
        Assert.Equal([new("a,b"), new("c")], Read("\"Pattern\"\n\"a,b\"\nc\n", ".csv"));
        Assert.Equal([new("ACGT")], Read("Score;Sequence\n1;ACGT\n", ".CSV"));
        Assert.Empty(_reporter.Warnings);
        Assert.Equal([new("a,ACGT")], Read("a,ACGT\n", ".csv"));
        Assert.Single(_reporter.Warnings);
    }

    [Theory]
    [InlineData("b,\nc,z\n", "EmptyPattern", 2)]
    [InlineData("b,x,y\nc,z\n", "InvalidPatternTable", 2)]
    [InlineData("b,\"x\nc,z\n", "InvalidPatternTable", 1)]
    public void A_bad_row_is_named_by_its_line(string rows, string errorId, int patterns)
    {
        Assert.Equal(patterns, Read("Name,Pattern\n\"two\nlines\",x\n" + rows).Count);
        Assert.Equal(errorId, _reporter.Errors.Single().ErrorId);
        Assert.StartsWith("Line 4 ", _reporter.Errors[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_table_comes_back_as_it_was_written()
    {
        var random = new Random(1);
        Pattern[] patterns = [.. Enumerable.Range(0, 30_000).Select(i => new Pattern($"n{i}", $"<{random.Letters("aé,;\"\n ", random.Next(30))}>"))];
        string content = "Pattern,Name\n" + string.Concat(patterns.Select(pattern => $"\"{pattern.Text.Replace("\"", "\"\"")}\",{pattern.Name}\n"));
        using var file = new TempFile(Encoding.Unicode.GetBytes(content));
        Assert.Equal(patterns, PatternFile.Read(file.Path, _reporter, encoding: null, default));
    }

    [Fact]
    public void A_workbook_is_refused()
    {
        Assert.Empty(Read("PK\u0003\u0004\u0014\0\0\0", ".xlsx"));
        Assert.Equal("InvalidPatternTable", _reporter.Errors.Single().ErrorId);
    }

    private List<Pattern> Read(string content, string extension = ".txt")
    {
        using var file = new TempFile(content, extension);
        return PatternFile.Read(file.Path, _reporter, encoding: null, default);
    }
}
