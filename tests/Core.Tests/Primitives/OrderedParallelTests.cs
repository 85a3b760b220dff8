using StringIndex.Primitives;

namespace StringIndex.Tests.Primitives;

public class OrderedParallelTests
{
    public static TheoryData<int> ThreadCounts => [1, 2, 7];

    [Theory, MemberData(nameof(ThreadCounts))]
    public void Results_keep_the_order_of_their_items(int threads)
    {
        static IEnumerable<int> Work(int item) => Enumerable.Range(item * 100, item % 9);

        Assert.Equal(
            Enumerable.Range(0, 2000).SelectMany(Work),
            OrderedParallel.SelectMany(Enumerable.Range(0, 2000), Work, new Execution { Threads = threads }));
    }

    [Theory, MemberData(nameof(ThreadCounts))]
    public void An_exception_arrives_after_the_results_before_it(int threads)
    {
        var seen = new List<int>();
        IEnumerable<int> results = OrderedParallel.SelectMany(
            Enumerable.Range(0, 100),
            item => Enumerable.Repeat(item, 1).Select(value => value == 40 ? throw new IOException() : value),
            new Execution { Threads = threads });

        Assert.Throws<IOException>(() => seen.AddRange(results));
        Assert.Equal(Enumerable.Range(0, 40), seen);
    }

    [Theory, MemberData(nameof(ThreadCounts))]
    public void Stopping_early_disposes_an_endless_source(int threads)
    {
        bool disposed = false;
        IEnumerable<int> Endless()
        {
            try
            {
                for (int i = 0; ; i++)
                {
                    yield return i;
                }
            }
            finally
            {
                disposed = true;
            }
        }

        var execution = new Execution { Threads = threads };
        Assert.Equal(49, OrderedParallel.SelectMany(Endless(), item => new[] { item }, execution).Take(50).Last());
        Assert.True(disposed);
    }

    [Theory, MemberData(nameof(ThreadCounts))]
    public void Cancellation_reaches_the_reader(int threads)
    {
        using var stop = new CancellationTokenSource();
        IEnumerable<int> results = OrderedParallel.SelectMany(
            Enumerable.Range(0, int.MaxValue),
            item => new[] { item },
            new Execution { Threads = threads, Cancellation = stop.Token });

        Assert.Throws<OperationCanceledException>(() => results.Select(item =>
        {
            if (item == 30)
            {
                stop.Cancel();
            }

            return item;
        }).ToList());
    }
}
