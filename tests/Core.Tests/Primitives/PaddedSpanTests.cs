using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Tests.Primitives;

public class PaddedSpanTests
{
    private static readonly byte[] RoomForTen = new byte[10 + PaddedSpan.Padding];

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void A_length_that_leaves_the_padding_is_taken(int length) =>
        Assert.Equal(length, new PaddedSpan(RoomForTen, length).Bytes.Length);

    [Theory]
    [InlineData(-1)]
    [InlineData(11)]
    [InlineData(int.MaxValue)]
    public void A_length_that_does_not_is_refused(int length)
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new PaddedSpan(RoomForTen, length).Length);
        Assert.Throws<ArgumentOutOfRangeException>(() => new PaddedSpan(new byte[1000], 10).Prefix(length).Length);
    }

    [Theory]
    [InlineData(-1, 5)]
    [InlineData(6, 5)]
    [InlineData(0, 11)]
    public void The_exact_engine_refuses_a_window_outside_the_text(int from, int to)
    {
        using var hits = new HitBuffer();
        Assert.Throws<ArgumentOutOfRangeException>(
            () => SearchForOneKeyword().Scan(new PaddedSpan(RoomForTen, 10), from, to, hits));
    }

    [Fact]
    public void The_exact_engine_refuses_the_default_span()
    {
        using var hits = new HitBuffer();
        Assert.Throws<InvalidOperationException>(() => SearchForOneKeyword().Scan(default, 0, 0, hits));
    }

    [Fact]
    public void A_keyword_that_runs_into_the_padding_is_no_hit()
    {
        byte[] buffer = new byte[5 + PaddedSpan.Padding];
        "ab.abab"u8.CopyTo(buffer);
        using var hits = new HitBuffer();

        SearchForOneKeyword().Scan(new PaddedSpan(buffer, 4), 0, 4, hits);

        Assert.Equal(new Hit(0, 2, 0), Assert.Single(hits.Hits.ToArray()));
    }

    private static KeywordSearch SearchForOneKeyword()
    {
        var keywords = new KeywordSet();
        keywords.Add("ab"u8);
        return new(keywords, KeywordMode.Literal, ExactAlgorithm.Auto, new Execution(), new SearchCounters());
    }
}
