using StringIndex.Indexes.CacheOblivious;
using StringIndex.Primitives;
using StringIndex.Tests.Support;
using Xunit.Abstractions;

namespace StringIndex.Tests.Indexes.CacheOblivious;

/// <summary>
/// Three structures that the paper only cites have simpler stand-ins. These count their pages beside the cited bounds,
/// taken with a constant of 1: on ordinary input, where they stay within a small factor, and on the input where they
/// do not. Of the cited structures only the Y-fast trie is built, here among the tests.
/// </summary>
public sealed class StandInTests(ITestOutputHelper output) : IDisposable
{
    private const int Queries = 200;
    private const int Points = 1 << 18;

    private readonly Workbench _bench = new();
    private readonly Random _random = new(5);

    public static TheoryData<int> PageSizes => [64, 4096, 65536];

    public void Dispose() => _bench.Dispose();

    /// <summary>
    /// Lemma 4 has log log_B n. The set takes log_B n, which is no more at the sizes that an index has.
    /// </summary>
    [Theory]
    [MemberData(nameof(PageSizes))]
    public void The_ordered_set_takes_log_n_pages_and_no_more_than_a_Y_fast_trie(int pageSize)
    {
        const int Bits = 23;
        uint[] values =
            [.. Enumerable.Range(0, 1_000_000).Select(_ => (uint)_random.Next(1 << Bits)).Distinct().Order()];
        OrderedSet<uint> set = _bench.SetOf(values);
        var trie = new YFastTrie(values, Bits, _bench.Build.Memory);
        uint[] asked = [.. Enumerable.Range(0, Queries).Select(_ => (uint)_random.Next(1 << Bits))];

        double ours = MeanPages(pageSize, (i, meter) => set.CountBelow(asked[i], meter));
        double theirs = MeanPages(
            pageSize,
            (i, meter) => Assert.Equal(set.CountBelow(asked[i], default(NoMeter)), trie.CountBelow(asked[i], meter)));

        Assert.InRange(Ratio(ours, Descent(values.Length, pageSize)), 0.5, 3);
        Assert.InRange(Ratio(ours, theirs), 0, 1.1);
    }

    /// <summary>Lemma 2 has m/B + log_B n.</summary>
    [Theory]
    [MemberData(nameof(PageSizes))]
    public void The_dictionary_is_near_the_cited_bound_on_random_text(int pageSize) =>
        Assert.InRange(DictionaryRatio(_random.Letters("ACGT", 200_000), step: 1, pageSize), 0.5, 3);

    /// <summary>Each query starts with 40 letters that have 2,000 copies, so their keys are all equal.</summary>
    [Fact]
    public void The_dictionary_misses_the_cited_bound_in_a_repeat()
    {
        string repeat = _random.Letters("ACGT", 40);
        string text = string.Concat(Enumerable.Range(0, 2000).Select(_ => repeat + _random.Letters("ACGT", 60)));

        Assert.InRange(DictionaryRatio(text, step: 100, pageSize: 4096), 4, Math.Log2(text.Length));
    }

    /// <summary>Section 5.2 has log_B n + occ/B. A read's rectangle has a few points on one side.</summary>
    [Theory]
    [MemberData(nameof(PageSizes))]
    public void The_range_search_is_near_the_cited_bound_on_random_points(int pageSize)
    {
        RangeSearch search = Build(_ => (uint)_random.Next(Points));
        List<(uint, uint)> found = [];
        double pages = MeanPages(pageSize, (i, meter) =>
        {
            (uint, uint) thin = Side(_random.Next(1, 30));
            (uint, uint) wide = Side(1 << _random.Next(18));
            search.Find(i % 2 == 0 ? thin : wide, i % 2 == 0 ? wide : thin, found, meter);
        });

        double bound = Descent(Points, pageSize) + ((double)found.Count / Queries * sizeof(ulong) / pageSize);
        Assert.InRange(Ratio(pages, bound), 0.5, 6);
    }

    /// <summary>The points lie on a diagonal. The rectangle is empty, but both of its ranges hold many.</summary>
    [Fact]
    public void The_range_search_misses_the_cited_bound_beside_many_points()
    {
        const int PageSize = 4096;
        const int Width = 16_000;
        RangeSearch search = Build(x => x);
        List<(uint, uint)> found = [];
        double pages = MeanPages(PageSize, (_, meter) => search.Find((0, Width), (Width, Points), found, meter));

        Assert.Empty(found);
        Assert.True(Ratio(pages, Descent(Points, PageSize)) > 10);
        Assert.True(pages <= ((double)Width * sizeof(ulong) / PageSize) + (6 * Descent(Points, PageSize)));
    }

    /// <summary>log_B n, for pages of B words.</summary>
    private static double Descent(long count, int pageSize) => Math.Log(count, pageSize / sizeof(ulong));

    private static double MeanPages(int pageSize, Action<int, PageMeter> query)
    {
        var meter = new PageMeter(pageSize);
        long pages = 0;
        for (int i = 0; i < Queries; i++)
        {
            query(i, meter);
            pages += meter.TakeCount();
        }

        return (double)pages / Queries;
    }

    private double Ratio(double pages, double bound)
    {
        output.WriteLine($"{pages:F1} pages, beside {bound:F1}");
        return pages / bound;
    }

    private double DictionaryRatio(string text, int step, int pageSize)
    {
        const int Length = 100;
        StringDictionary dictionary = _bench.Index(text).Parts.Dictionary;
        double pages = MeanPages(pageSize, (_, meter) =>
        {
            int start = step * _random.Next((text.Length - Length) / step);
            byte[] symbols = dictionary.Text.Symbols.Span(start, Length).ToArray();
            Assert.Equal(Length, dictionary.Find(Array.ConvertAll(symbols, symbol => (int)symbol), meter).Length);
        });
        return Ratio(pages, Math.Ceiling((double)Length / pageSize) + Descent(text.Length, pageSize));
    }

    private RangeSearch Build(Func<uint, uint> yOf) =>
        RangeSearch.Build(Enumerable.Range(0, Points).Select(x => ((uint)x, yOf((uint)x), 0u)), Points, _bench.Build);

    private (uint First, uint End) Side(int length)
    {
        uint first = (uint)_random.Next(Points - length);
        return (first, first + (uint)length);
    }
}
