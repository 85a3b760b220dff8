using System.Runtime.CompilerServices;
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
    public void A_top_bit_is_seen_in_any_lane_and_no_other_bit_is()
    {
        AssertTopBits<Lanes128<byte>, byte>();
        AssertTopBits<Lanes128<ushort>, ushort>();
        AssertTopBits<Lanes128<uint>, uint>();
        AssertTopBits<Lanes128<ulong>, ulong>();
        AssertTopBits<Lanes256<byte>, byte>();
        AssertTopBits<Lanes512<ushort>, ushort>();
    }

    [Fact]
    [MethodImpl(Kernel.Hot)]
    public unsafe void A_prefetch_needs_no_valid_address_and_changes_nothing()
    {
        long value = 7;
        Prefetch.Line(null);
        Prefetch.Line((void*)nint.MaxValue);
        Prefetch.Line(&value);
        Assert.Equal(7, value);
    }

    [Fact]
    public void The_distances_of_ends_are_those_of_the_worked_example()
    {
        var pair = new LetterPair(['C', 'A', 'T'], ['G', 'C', 'A', 'T', 'T'], areSets: false, classes: null);
        Assert.Equal([3, 3, 2, 1, 0, 1], new EndDistances(default).Compute(pair, 0, 5, 3).ToArray());
    }

    private static unsafe void AssertTopBits<TLanes, T>()
        where TLanes : unmanaged, ILanes<TLanes, T>
        where T : unmanaged
    {
        int laneBits = 8 * sizeof(T);
        for (int bit = 0; bit < TLanes.Count * laneBits; bit++)
        {
            TLanes lanes = default;
            ((byte*)&lanes)[bit / 8] = (byte)(1 << (bit % 8));

            bool isTop = bit % laneBits == laneBits - 1;
            Assert.Equal(isTop, lanes.HasTopBit);
            Assert.Equal(isTop ? 1UL << (bit / laneBits) : 0, lanes.TopBits());
        }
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
