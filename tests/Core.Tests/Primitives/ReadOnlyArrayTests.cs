using StringIndex.Primitives;
using StringIndex.Tests.Indexes;
using StringIndex.Tests.Reading;

namespace StringIndex.Tests.Primitives;

public class ReadOnlyArrayTests
{
    [Fact]
    public void An_array_of_a_saved_file_can_be_read_but_not_written()
    {
        using var built = (SuffixIndex)IndexUnderTest.Named("Suffix").Build(Alphabet.Text, "banana");
        using var file = new TempFile(IndexUnderTest.Serialize(built));
        using var opened = (SuffixIndex)IndexUnderTest.Open(file.Path);
        ReadOnlyArray<uint> mapped = opened.Suffixes.Positions;
        var list = new LargeList<uint>(mapped);

        Assert.Equal(built.Suffixes.Positions.Span(0, 7), mapped.Span(0, 7));
        Assert.Throws<InvalidOperationException>(() => mapped.Writable);
        Assert.Throws<InvalidOperationException>(() => list[0] = 1);
        Assert.Throws<InvalidOperationException>(() => list.Add(1));
        Assert.Throws<InvalidOperationException>(list.ToArray);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(4, 1)]
    [InlineData(2, 3)]
    [InlineData(0, -1)]
    public void A_span_outside_the_array_is_refused(long start, int length)
    {
        using ReadOnlyArray<int> array = LargeArray<int>.Allocate(4);
        Assert.Throws<ArgumentOutOfRangeException>(() => array.Span(start, length).Length);
    }
}
