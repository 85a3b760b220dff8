using System.Text;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Text;

public class CaseFoldingTests
{
    [Fact]
    public void Letters_fold_together_exactly_when_ordinal_comparison_joins_them()
    {
        // Scripts above U+10D00 are so new that the system's case tables and the runtime's may be of different ages.
        Rune[] all = [.. Enumerable.Range(0, 0x10D00).Where(Rune.IsValid).Select(value => new Rune(value))];
        static string[] Classes<TKey>(IEnumerable<IGrouping<TKey, Rune>> groups) => [.. groups.Where(group => group.Count() > 1).Select(RandomText.Join)];

        Assert.Equal(
            Classes(all.GroupBy(letter => letter.ToString(), StringComparer.OrdinalIgnoreCase)),
            Classes(all.GroupBy(letter => CaseFolding.Fold(letter.Value))));
    }
}
