using StringIndex.Text;

namespace StringIndex.Tests.Text;

[Trait("Category", "Portable")]
public class NucleotidesTests
{
    [Fact]
    public void Sets_of_every_code_unit_equal_those_of_single_letters()
    {
        char[] letters = [.. Enumerable.Range(0, 0x10000 + 7).Select(unit => (char)(unit + 'A'))];
        byte[] forward = new byte[letters.Length], reverse = new byte[letters.Length];

        Nucleotides.ToPatternSets(letters, forward, reverse: false);
        Nucleotides.ToPatternSets(letters, reverse, reverse: true);

        Assert.Equal(letters.Select(letter => Nucleotides.PatternSet(letter)), forward);
        Assert.Equal(Enumerable.Reverse(forward).Select(Nucleotides.ComplementSet), reverse);
    }
}
