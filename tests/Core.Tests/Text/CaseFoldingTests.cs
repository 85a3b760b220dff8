using System.Globalization;
using System.Text;
using StringIndex.Text;

namespace StringIndex.Tests.Text;

public class CaseFoldingTests
{
    private static readonly Rune[] All =
        [.. Enumerable.Range(0, 0x110000).Where(Rune.IsValid).Select(value => new Rune(value))];

    [Fact]
    public void Letters_fold_together_when_ordinal_comparison_joins_them()
    {
        // Ordinal comparison uses the machine's table. An older one joins fewer letters, and Unicode 17 adds these.
        int[] newer = [0xA7CF, 0xA7D3, 0xA7D5];
        IEnumerable<Rune> letters = All.Where(letter => letter.Value < 0x10D00 && !newer.Contains(letter.Value));
        foreach (var joined in letters.GroupBy(letter => letter.ToString(), StringComparer.OrdinalIgnoreCase))
        {
            Assert.Single(joined.DistinctBy(letter => CaseFolding.Fold(letter.Value)));
        }
    }

    [Fact]
    public void A_letter_folds_only_to_the_capital_that_the_machine_knows_for_it()
    {
        foreach (Rune letter in All.Where(letter => CaseFolding.Fold(letter.Value) != letter.Value))
        {
            Rune known = Rune.ToUpperInvariant(letter);
            Assert.True(known == letter || known.Value == CaseFolding.Fold(letter.Value), $"U+{letter.Value:X4}");
        }
    }

    [Theory]
    [InlineData(0x264, 0xA7CB)] // Ram's horn, whose capital is new in Unicode 16.
    [InlineData(0x19B, 0xA7DC)]
    [InlineData(0x1C8A, 0x1C89)]
    [InlineData(0xA7CD, 0xA7CC)]
    [InlineData(0xA7DB, 0xA7DA)]
    [InlineData(0x10D70, 0x10D50)]
    [InlineData(0x1E943, 0x1E921)]
    [InlineData('ς', 'Σ')] // Windows without ICU folds neither this nor the micro sign.
    [InlineData('\u00B5', '\u039C')]
    [InlineData('ı', 'ı')]
    [InlineData('ſ', 'ſ')]
    [InlineData('ß', 'ß')]
    public void Folding_is_the_same_on_every_machine(int letter, int folded) =>
        Assert.Equal(folded, CaseFolding.Fold(letter));

    [Fact]
    public void The_table_keeps_the_promises_that_the_engines_rely_on()
    {
        Rune[] changed = [.. All.Where(letter => CaseFolding.Fold(letter.Value) != letter.Value)];
        Assert.Equal(1475, changed.Length);
        Assert.All(changed, letter =>
        {
            var upper = new Rune(CaseFolding.Fold(letter.Value));
            Assert.Equal(upper.Value, CaseFolding.Fold(upper.Value));
            Assert.Equal((letter.IsAscii, letter.IsBmp), (upper.IsAscii, upper.IsBmp));

            // A window is not folded for patterns of caseless scripts, and its copy has room to grow by half.
            Assert.NotEqual(UnicodeCategory.OtherLetter, Rune.GetUnicodeCategory(upper));
            Assert.True(2 * upper.Utf8SequenceLength <= 3 * letter.Utf8SequenceLength);
        });
    }
}
