using StringIndex.Primitives;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Primitives;

public class KeySorterTests
{
    [Fact]
    public void Items_are_sorted_however_their_keys_cluster()
    {
        var random = new Random(1);
        foreach (int count in new[] { 0, 1, 24, 25, 300, 50_000 })
        {
            ulong NextKey() => (ulong)random.NextInt64() << 1 >> random.Pick([0, 20, 40, 62]);
            (ulong Key, int Tie)[] items = [.. Enumerable.Range(0, count).Select(_ => (NextKey(), random.Next()))];
            (ulong, int)[] expected = [.. items.Order()];

            KeySorter.Sort(items.AsSpan(), default(ByKey));

            Assert.Equal(expected, items);
        }
    }

    private readonly struct ByKey : ISortKey<(ulong Key, int Tie)>
    {
        public ulong Of(in (ulong Key, int Tie) item) => item.Key;
    }
}
