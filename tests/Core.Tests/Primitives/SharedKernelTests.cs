using StringIndex.Primitives;

namespace StringIndex.Tests.Primitives;

public class SharedKernelTests
{
    [Theory]
    [InlineData(0L)]
    [InlineData(long.MaxValue - 20)]
    public void Bisection_finds_every_border_of_every_small_range(long start)
    {
        for (long end = start; end < start + 10; end++)
        {
            for (long border = start - 1; border <= end + 1; border++)
            {
                Assert.Equal(Math.Clamp(border, start, end), Bisection.First(start, end, new AtLeast(border)));
            }
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    [InlineData(2, 2)]
    [InlineData(9, 2)]
    public void A_Hamming_count_stops_one_past_its_limit(int limit, int expected) =>
        Assert.Equal(expected, Hamming.Distance("ACGT"u8, "AGGATT"u8, limit, default(SameByte)));

    [Fact]
    public void The_distances_of_ends_are_those_of_the_worked_example()
    {
        var pair = new LetterPair(['C', 'A', 'T'], ['G', 'C', 'A', 'T', 'T'], areSets: false, classes: null);
        Assert.Equal([3, 3, 2, 1, 0, 1], new EndDistances(default).Compute(pair, 0, 5, 3).ToArray());
    }

    private readonly struct AtLeast(long border) : IBisectionTest
    {
        public bool Holds(long index) => index >= border;
    }

    private readonly struct SameByte : ILetterRule
    {
        public bool Matches(byte patternLetter, byte textLetter) => patternLetter == textLetter;
    }
}
