using StringIndex.Primitives;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Primitives;

public unsafe class SuffixSortTests
{
    [Fact]
    public void Sorts_every_short_binary_text()
    {
        for (int bits = 1; bits < 1 << 12; bits++)
        {
            AssertSorts([.. Convert.ToString(bits, 2).Skip(1).Select(digit => (byte)(digit == '1' ? 255 : 0))]);
        }
    }

    [Fact]
    public void Sorts_repetitive_texts()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            string letters = random.Pick(["a", "ab", "\0abc", "abcdefghijklmnopqrstuvwxyzÿ"]);
            AssertSorts([.. random.Repetitive(letters, random.Next(3000)).Select(letter => (byte)letter)]);
        }
    }

    [Fact]
    public void Sorts_a_Fibonacci_word_which_recurses_deepest()
    {
        (byte[] word, byte[] previous) = ([0, 1], [0]);
        while (word.Length < 10_000)
        {
            (word, previous) = ([.. word, .. previous], word);
        }

        AssertSorts(word);
    }

    [Fact]
    public void Stops_when_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => Sorted([2, 1, 3, 1, 3, 1], cancelled));
    }

    private static uint[] Sorted(byte[] text, CancellationToken cancellation)
    {
        uint[] suffixes = new uint[text.Length];
        Array.Fill(suffixes, uint.MaxValue);
        fixed (byte* letters = text)
        fixed (uint* result = suffixes)
        {
            SuffixSort.Sort(letters, text.Length, result, cancellation);
        }

        return suffixes;
    }

    private static void AssertSorts(byte[] text)
    {
        uint[] expected = [.. Enumerable.Range(0, text.Length).Select(start => (uint)start)];
        Array.Sort(expected, (a, b) => text.AsSpan((int)a).SequenceCompareTo(text.AsSpan((int)b)));
        Assert.Equal(expected, Sorted(text, CancellationToken.None));

        uint[] suffixes = new uint[text.Length];
        fixed (uint* symbols = Array.ConvertAll(text, letter => 7u * letter), result = suffixes)
        {
            SuffixSort.Sort(symbols, text.Length, 7 * 256, result, CancellationToken.None);
        }

        Assert.Equal(expected, suffixes);
    }
}
