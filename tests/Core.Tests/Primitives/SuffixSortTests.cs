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
            byte[] text = [.. Convert.ToString(bits, 2).Skip(1).Select(digit => (byte)(digit == '1' ? 255 : 0))];
            AssertSorts(text, threads: text.Length <= 7 ? [1] : []);
        }
    }

    [Fact]
    public void Sorts_repetitive_texts()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            string letters = random.Pick(["a", "ab", "\0abc", "abcdefghijklmnopqrstuvwxyzÿ"]);
            byte[] text = [.. random.Repetitive(letters, random.Next(3000)).Select(letter => (byte)letter)];
            AssertSorts(text, threads: round % 10 == 0 ? [1, 3] : [1]);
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

        AssertSorts(word, threads: [1, 3]);
    }

    [Fact]
    public void Stops_when_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => Sorted([2, 1, 3, 1, 3, 1], cancelled));
    }

    [Fact]
    public void Sorts_random_texts_with_long_copies_and_long_hills()
    {
        var random = new Random(2);
        for (int round = 0; round < 60; round++)
        {
            byte[] text = random.GetItems<byte>([0, 1, 2, 3, 254, 255], 4000);
            for (int copy = random.Next(1, 20); copy > 0; copy--)
            {
                int length = random.Next(300);
                Span<byte> source = text.AsSpan(random.Next(text.Length - length), length);
                source[..(length * random.Next(2) / 2)].Sort();
                source.CopyTo(text.AsSpan(copy == 1 ? text.Length - length : random.Next(text.Length - length)));
            }

            AssertSorts(text, threads: round % 10 == 0 ? [1, 3] : [1]);
        }
    }

    [Fact]
    public void Sorts_a_text_long_enough_to_be_dealt_in_parts()
    {
        var random = new Random(3);
        byte[] text = random.GetItems<byte>([0, 1, 2, 3, 4], 1_600_000);
        text.AsSpan((text.Length / 3) - 100, 200).Fill(1);
        text.AsSpan(0, 5000).CopyTo(text.AsSpan(text.Length - 5000));
        List<double> progress = [];

        uint[] suffixes = SortedInParallel(text, new Execution { Threads = 3 }, progress.Add);

        // Suffixes that ascend strictly are all different, so none is missing.
        Assert.DoesNotContain(
            Enumerable.Range(1, text.Length - 1),
            rank => text.AsSpan((int)suffixes[rank - 1]).SequenceCompareTo(text.AsSpan((int)suffixes[rank])) >= 0);
        Assert.Equal(progress.Order(), progress);
        Assert.InRange(progress[^1], 0.7, 1);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.3)]
    [InlineData(0.7)]
    public void Stops_when_cancelled_on_the_way(double share)
    {
        byte[] text = new Random(4).GetItems<byte>([0, 1, 2, 3], 1 << 20);
        using var source = new CancellationTokenSource();
        var execution = new Execution { Threads = 3, Cancellation = source.Token };
        Assert.ThrowsAny<OperationCanceledException>(() => SortedInParallel(text, execution, CancelAtShare));

        void CancelAtShare(double done)
        {
            if (done >= share)
            {
                source.Cancel();
            }
        }
    }

    private static uint[] SortedInParallel(byte[] text, Execution execution, Action<double>? progress = null)
    {
        if (text.Length == 0)
        {
            return [];
        }

        uint[] suffixes = new uint[text.Length];
        Array.Fill(suffixes, uint.MaxValue);
        fixed (byte* letters = text)
        fixed (uint* result = suffixes)
        {
            // Some texts go the way of those beyond 2^31 letters.
            bool hasSpareBit = text.Length % 5 != 3;
            var source = new ValleyText(letters, text.Length);
            SuffixSort.SortInParallel(source, result, hasSpareBit, execution, progress ?? (_ => { }));
        }

        return suffixes;
    }

    private static uint[] Sorted(byte[] text, CancellationToken cancellation)
    {
        uint[] suffixes = new uint[text.Length];
        Array.Fill(suffixes, uint.MaxValue);
        fixed (byte* letters = text)
        fixed (uint* result = suffixes)
        {
            SuffixSort.Sort(letters, text.Length, result, new Execution { Cancellation = cancellation }, _ => { });
        }

        return suffixes;
    }

    /// <summary>Also takes the way for long texts, with each number of threads. That is slow to set up.</summary>
    private static void AssertSorts(byte[] text, int[] threads)
    {
        uint[] expected = [.. Enumerable.Range(0, text.Length).Select(start => (uint)start)];
        Array.Sort(expected, (a, b) => text.AsSpan((int)a).SequenceCompareTo(text.AsSpan((int)b)));
        Assert.Equal(expected, Sorted(text, CancellationToken.None));
        foreach (int count in threads)
        {
            VectorWidth width = (text.Length + count) % 4 < 2 ? VectorWidth.None : VectorWidth.Bits512;
            Assert.Equal(expected, SortedInParallel(text, new Execution { Threads = count, Width = width }));
        }

        uint[] suffixes = new uint[text.Length];
        fixed (uint* symbols = Array.ConvertAll(text, letter => 7u * letter), result = suffixes)
        {
            SuffixSort.Sort(symbols, text.Length, 7 * 256, result, CancellationToken.None);
        }

        Assert.Equal(expected, suffixes);
    }
}
