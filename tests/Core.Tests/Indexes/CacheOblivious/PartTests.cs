using StringIndex.Indexes.CacheOblivious;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Tests.Support;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes.CacheOblivious;

public sealed class PartTests : IDisposable
{
    private static NoMeter Off => default;

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void The_van_Emde_Boas_order_is_the_top_half_and_then_each_bottom_tree()
    {
        static IEnumerable<long> Order(long root, int height)
        {
            if (height == 1)
            {
                return [root];
            }

            int top = height / 2;
            IEnumerable<long> bottoms =
                Enumerable.Range(0, 1 << top).SelectMany(tree => Order((root << top) + tree, height - top));
            return Order(root, top).Concat(bottoms);
        }

        for (int height = 1; height <= 13; height++)
        {
            Assert.Equal(
                Enumerable.Range(0, (1 << height) - 1),
                Order(1, height).Select(node => (int)VebLayout.PlaceOf(node, height)));
        }
    }

    [Fact]
    public void An_ordered_set_counts_the_smaller_values()
    {
        var random = new Random(1);
        foreach (int count in Enumerable.Range(0, 70).Concat([255, 256, 257, 1025, 5000]))
        {
            uint NearTheTop() => uint.MaxValue - (uint)random.Next(random.Pick([3, 300]));
            uint[] values = [.. Enumerable.Range(0, count).Select(_ => NearTheTop()).Order()];
            OrderedSet<uint> set = _bench.SetOf(values);
            for (uint value = uint.MaxValue - 301; value != 0; value++)
            {
                Assert.Equal(values.Count(other => other < value), set.CountBelow(value, Off));
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(1000)]
    public void A_weighted_ancestor_is_the_highest_that_is_deep_enough(int mostStepsUp)
    {
        var random = new Random(mostStepsUp);
        foreach (int count in new[] { 1, 2, 3, 9, 60, 700 })
        {
            LargeArray<TreeNode> nodes = _bench.Build.Memory.Allocate<TreeNode>(count);
            for (uint node = 1, parent = 0; node < count; parent = node++)
            {
                for (int up = random.Next(random.Next(mostStepsUp) + 1); up > 0; up--)
                {
                    parent = nodes[parent].Parent;
                }

                nodes[node] = new TreeNode(0, 0, nodes[parent].Depth + (uint)random.Next(1, 4), 0, parent);
            }

            CellHeap heap = _bench.NewHeap();
            uint[] records = WeightedAncestors.Build(nodes, heap);
            LargeArray<uint> cells = heap.ToArray();
            Assert.InRange(cells.Length, 1, 12 * count);
            for (uint node = 0; node < count; node++)
            {
                for (uint depth = nodes[node].Depth, expected = node; depth > 0; depth--)
                {
                    expected = nodes[nodes[expected].Parent].Depth >= depth ? nodes[expected].Parent : expected;
                    Assert.Equal(expected, WeightedAncestors.Find(cells, records[node], depth, Off));
                }
            }
        }
    }

    [Theory]
    [InlineData("a")]
    [InlineData("ab")]
    [InlineData("abcd")]
    [InlineData("abcdefghijklmnopqrstuvwxyz0123456789")]
    public void The_dictionary_ancestors_joins_and_screened_suffixes_agree_with_brute_force(string letters)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            string text = random.Repetitive(letters, random.Pick([1, 20, 400]));
            CacheObliviousIndex index = _bench.Index(text);
            (StringDictionary dictionary, JoinIndex joins, _, _, _) = index.Parts;
            string[] suffixes =
                [.. Enumerable.Range(0, text.Length + 1).Select(rank => text[(int)dictionary.Text.Suffixes[rank]..])];
            PrefixRange Expected(string query)
            {
                int[] shared = Array.ConvertAll(suffixes, suffix => query.AsSpan().CommonPrefixLength(suffix));
                int longest = shared.Max();
                uint firstRank = (uint)Array.IndexOf(shared, longest);
                uint endRank = (uint)Array.LastIndexOf(shared, longest) + 1;
                return new PrefixRange(firstRank, endRank, longest);
            }

            for (int round = 0; round < 25; round++)
            {
                uint rank = (uint)random.Next(suffixes.Length), other = (uint)random.Next(suffixes.Length);
                Assert.Equal(
                    suffixes[rank].AsSpan().CommonPrefixLength(suffixes[other]),
                    joins.Ancestors.DepthOf(rank, other, suffixes[rank].Length, Off));

                string left = random.PieceOf(text, random.Pick([0, 1, 3, 30]));
                string right = random.PieceOf(text, random.Pick([0, 1, 3, 90]));
                Assert.Equal(Expected(left + right), joins.Join(Expected(left), Expected(right), Off));
                Assert.Equal(
                    text.Contains(left + right, StringComparison.Ordinal) ? Expected(left + right) : null,
                    joins.JoinWhole(Expected(left), Expected(right), Off));

                string query = random.Mutate(left + right, letters + "?", 2) + "a";
                ScreenedPattern<NoMeter> pattern = Load(index, query);
                Assert.Equal(Expected(query), dictionary.Find(pattern.Symbols, Off));
                int errors = random.Pick([3, 7]) + (round % 2 * query.Length);
                Assert.True(pattern.Screen(errors) || pattern.Screen(query.Length));
                for (int start = 0; start <= query.Length; start++)
                {
                    Assert.Equal(Expected(query[start..]), pattern.LongestPrefixAt(start));
                    Assert.Equal(
                        query.AsSpan(start).CommonPrefixLength(suffixes[rank]),
                        pattern.SharedWith(start, dictionary.Text.Suffixes[rank]));
                }
            }
        }
    }

    [Theory]
    [InlineData("a", "aaa", 1, new[] { 1, 1 })]
    [InlineData("a", "ba", 1, new[] { 0, 1 })]
    [InlineData("a", "ab", 1, new[] { 1, 0 })]
    [InlineData("a", "a", 0, new[] { 1 })]
    [InlineData("abcdefghij", "abcdefghixx", 2, new[] { 9, 0, 0 })]
    public void Screening_cuts_greedily_and_rejects_with_one_error_fewer(
        string text, string query, int cuts, int[] fragments)
    {
        ScreenedPattern<NoMeter> pattern = Load(_bench.Index(text), query);

        Assert.False(cuts > 0 && pattern.Screen(cuts - 1));
        Assert.True(pattern.Screen(cuts));
        Assert.Equal(fragments, pattern.Fragments.Select(fragment => fragment.Length));

        // Joining on past an absent cut would give 1 for "ba".
        Assert.Equal(fragments[0], pattern.LongestPrefixAt(0).Length);
    }

    [Fact]
    public void A_range_search_lists_the_points_in_a_rectangle()
    {
        var random = new Random(3);
        foreach (int count in new[] { 0, 5, 1025, 70_000 })
        {
            (uint X, uint Y, uint Value)[] points = [.. Enumerable.Range(0, count)
                .Select(i => ((uint)random.Next(5000), (uint)random.Next(5000), (uint)i))
                .Order()];
            RangeSearch search = RangeSearch.Build(points, count, _bench.Build);
            for (int round = 0; round < 100; round++)
            {
                (uint First, uint End) Side()
                {
                    uint first = (uint)random.Next(4000);
                    return (first, first + (uint)random.Pick([0, 1, 70, 900, 5000]));
                }

                (uint First, uint End) x = Side(), y = Side();
                List<(uint Number, uint Y)> found = [];
                search.Find(x, y, found, Off);
                Assert.Equal(
                    points.Where(p => p.X >= x.First && p.X < x.End && p.Y >= y.First && p.Y < y.End)
                        .Select(p => p.Value)
                        .Order(),
                    found.Select(point => search.ValueOf(point.Number, Off)).Order());
                Assert.All(
                    found,
                    point => Assert.Equal(
                        (points[point.Number].X, points[point.Number].Y), (search.XOf(point.Number, Off), point.Y)));
            }
        }
    }

    private static ScreenedPattern<NoMeter> Load(CacheObliviousIndex index, string query)
    {
        var pattern = new ScreenedPattern<NoMeter>(index.Parts.Dictionary, index.Parts.Joins, Off);
        var patterns = new PatternSet([new Pattern(query)], [0], index.Text.Rules, StrandSelection.Forward);
        pattern.Load(index.Text.Encode(patterns)[0]);
        return pattern;
    }
}
