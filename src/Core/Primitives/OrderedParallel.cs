using System.Collections;

namespace StringIndex.Primitives;

internal static class OrderedParallel
{
    /// <summary>
    /// A lazy <c>SelectMany</c> on several threads that keeps the order and runs only a little ahead of its reader.
    /// One thread at a time advances <paramref name="items"/>, and then works on what it got while that is in its
    /// cache. An exception reaches the reader at its place in the order. No thread runs once the enumerator is
    /// disposed.
    /// </summary>
    /// <remarks>Further threads start with the second item, or with the first if several are promised.</remarks>
    public static IEnumerable<TResult> SelectMany<TItem, TResult>(
        IEnumerable<TItem> items,
        Func<TItem, IEnumerable<TResult>> work,
        Execution execution,
        bool hasSeveralItems = false) =>
        Concat([items.Select(work)], static _ => 0, execution, hasSeveralItems);

    /// <summary>
    /// Like <see cref="SelectMany"/> for several series of work, one after another. A thread that finds nothing to do
    /// in the first series goes on to a later one, and may run far ahead there while the results are small.
    /// </summary>
    /// <param name="series">
    /// One thread at a time advances this, and one at a time each series. Work that is an array counts as done.
    /// </param>
    /// <param name="sizeOf">The bytes that a waiting result keeps in memory.</param>
    /// <param name="execution">The threads to use, and the cancellation to obey.</param>
    /// <param name="hasSeveralItems">Starts a second thread with the first item.</param>
    /// <param name="spare">Gets the threads that have nothing else to do.</param>
    public static IEnumerable<TResult> Concat<TResult>(
        IEnumerable<IEnumerable<IEnumerable<TResult>>> series,
        Func<TResult, long> sizeOf,
        Execution execution,
        bool hasSeveralItems = false,
        SpareThreads? spare = null)
    {
        using var run = new OrderedRun<TResult>(series.GetEnumerator(), sizeOf, execution, hasSeveralItems, spare);
        spare?.Waker = run.WakeForSideWork;
        while (run.TryTake(out TResult result))
        {
            yield return result;
        }
    }

    /// <summary>
    /// Work without results, after which its series rests until the reader has taken all before it. It goes before
    /// a fetch that may block, which would otherwise hold back finished results and keep the reader from stopping.
    /// </summary>
    /// <param name="isLifted">Ends the rest sooner. It must be quick, and take no lock.</param>
    public static IEnumerable<TResult> Barrier<TResult>(Func<bool>? isLifted = null) => new Rest<TResult>(isLifted);

    internal sealed class Rest<TResult>(Func<bool>? isLifted) : IEnumerable<TResult>
    {
        public bool IsLifted => isLifted?.Invoke() == true;

        public IEnumerator<TResult> GetEnumerator() => Enumerable.Empty<TResult>().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
