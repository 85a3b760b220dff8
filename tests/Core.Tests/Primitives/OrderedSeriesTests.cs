using StringIndex.Primitives;

namespace StringIndex.Tests.Primitives;

public class OrderedSeriesTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void Results_keep_their_order_whatever_their_size(int threads)
    {
        var random = new Random(threads);
        int next = 0;
        IEnumerable<int> Item() => random.Next(9) == 0
            ? OrderedParallel.Barrier<int>()
            : [.. Enumerable.Range(0, random.Next(5)).Select(_ => next++)];

        IEnumerable<int>[][] series =
            [.. Enumerable.Range(0, 300).Select(_ => Enumerable.Range(0, random.Next(30)).Select(_ => Item()).ToArray())];
        var execution = new Execution { Threads = threads };
        Assert.Equal(Enumerable.Range(0, next), OrderedParallel.Concat(series, n => (long)(n % 7) << 22, execution));
    }

    [Theory]
    [InlineData(0, 1000)]
    [InlineData(3 << 20, 11)]
    public void A_later_series_runs_ahead_while_its_results_are_small(int size, int expected)
    {
        int fetched = 0;
        int ahead = 0;
        IEnumerable<IEnumerable<int>> Slow()
        {
            yield return [0];
            SpinWait.SpinUntil(() => Volatile.Read(ref fetched) >= expected, TimeSpan.FromSeconds(30));
            Thread.Sleep(20);
            ahead = Volatile.Read(ref fetched);
        }

        IEnumerable<IEnumerable<int>> later = Enumerable.Range(0, 1000)
            .Select(_ => new[] { Interlocked.Increment(ref fetched) });
        var execution = new Execution { Threads = 2 };
        Assert.Equal(1001, OrderedParallel.Concat([Slow(), later], n => n == 0 ? 0 : size, execution, hasSeveralItems: true).Count());
        Assert.Equal(expected, ahead);
    }
}
