using StringIndex.Indexes.CacheOblivious;
using StringIndex.Primitives;
using StringIndex.Tests.Support;
using Xunit.Abstractions;

namespace StringIndex.Tests.Indexes.CacheOblivious;

/// <summary>
/// Three structures that the paper only cites have simpler stand-ins. These count their pages beside a yardstick's.
/// </summary>
public sealed class StandInTests(ITestOutputHelper output) : IDisposable
{
    private const int Queries = 500;

    private readonly Workbench _bench = new();
    private readonly Random _random = new(5);

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(1000)]
    [InlineData(1_000_000)]
    public void The_ordered_set_touches_no_more_pages_than_a_Y_fast_trie(int count)
    {
        const int Bits = 23;
        uint[] values = [.. Enumerable.Range(0, count).Select(_ => (uint)_random.Next(1 << Bits)).Distinct().Order()];
        OrderedSet<uint> set = _bench.SetOf(values);
        var trie = new YFastTrie(values, Bits, _bench.Build.Memory);

        Compare((ours, theirs) =>
        {
            uint value = (uint)_random.Next(1 << Bits);
            Assert.Equal(trie.CountBelow(value, theirs), set.CountBelow(value, ours));
        });
    }

    /// <summary>
    /// Brodal and Fagerberg's dictionary descends a trie blindly and checks the text. The yardstick is the least that
    /// this can cost: one descent of a perfectly balanced tree with a word of branching letters a node, then the suffix
    /// and its text.
    /// </summary>
    [Fact]
    public void The_dictionary_touches_no_more_pages_than_one_blind_descent()
    {
        StringDictionary dictionary = _bench.Index(_random.Letters("ACGT", 1_000_000)).Parts.Dictionary;
        LargeArray<ulong> tree = _bench.Build.Memory.Allocate<ulong>(2 << 20);

        Compare((ours, theirs) =>
        {
            int start = _random.Next(999_000);
            int[] query = Array.ConvertAll(dictionary.Text.Symbols.Span(start, 100).ToArray(), symbol => (int)symbol);
            PrefixRange range = dictionary.Find(query, ours);
            Descend(tree, range.FirstRank, theirs);
            uint position = theirs.Read(dictionary.Text.Suffixes, range.FirstRank);
            Assert.Equal(query.Length, dictionary.Compare(position, query, theirs));
        });
    }

    /// <summary>
    /// Arge and others split a rectangle at a node of a tree over x, and search a structure over y on each side. The
    /// yardstick is only those three descents. The rectangles are those of reads: one side is a single string's few
    /// points, and the other of any size.
    /// </summary>
    [Fact]
    public void The_range_search_touches_no_more_pages_than_three_descents()
    {
        const int Count = 1 << 20;
        IEnumerable<(uint, uint, uint)> points =
            Enumerable.Range(0, Count).Select(i => ((uint)i, (uint)_random.Next(Count), 0u));
        RangeSearch search = RangeSearch.Build(points, Count, _bench.Build);
        LargeArray<ulong>[] trees =
            [.. Enumerable.Range(0, 3).Select(_ => _bench.Build.Memory.Allocate<ulong>(2 * Count))];

        Compare((ours, theirs) =>
        {
            (uint, uint) Side(int length)
            {
                uint first = (uint)_random.Next(Count - length);
                return (first, first + (uint)length);
            }

            (uint, uint) thin = Side(_random.Next(1, 30)), wide = Side(1 << _random.Next(20));
            bool isThinInX = _random.Next(2) == 0;
            search.Find(isThinInX ? thin : wide, isThinInX ? wide : thin, [], ours);
            Array.ForEach(trees, tree => Descend(tree, _random.Next(Count), theirs));
        });
    }

    private static void Descend(LargeArray<ulong> tree, long leaf, PageMeter meter)
    {
        int height = (int)long.Log2(tree.Length);
        for (long node = (tree.Length / 2) + leaf; node > 0; node /= 2)
        {
            meter.Touch(tree, VebLayout.PlaceOf(node, height));
        }
    }

    private void Compare(Action<PageMeter, PageMeter> query)
    {
        foreach (int pageSize in new[] { 64, 4096, 65536 })
        {
            PageMeter ours = new(pageSize), theirs = new(pageSize);
            (double Ours, double Theirs) pages = default;
            for (int i = 0; i < Queries; i++)
            {
                query(ours, theirs);
                pages = (pages.Ours + ours.TakeCount(), pages.Theirs + theirs.TakeCount());
            }

            output.WriteLine(
                $"Pages of {pageSize}: {pages.Ours / Queries:F1}, and {pages.Theirs / Queries:F1} for the yardstick");
            Assert.True(pages.Ours <= pages.Theirs);
        }
    }
}
