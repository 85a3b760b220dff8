namespace StringIndex.Primitives;

internal static class Chunks
{
    /// <summary>Works on each (start, length) chunk of a range on all threads.</summary>
    public static void For(long length, int chunkLength, Execution execution, Action<long, int> work) =>
        _ = Select(length, chunkLength, execution, (start, count) =>
        {
            work(start, count);
            return count;
        }).LongCount();

    /// <summary>Works on each (start, length) chunk of a range on all threads, and gives the results in order.</summary>
    public static IEnumerable<TResult> Select<TResult>(long length, int chunkLength, Execution execution, Func<long, int, TResult> work)
    {
        return OrderedParallel.SelectMany(Starts(), Work, execution, hasSeveralItems: length > chunkLength);

        IEnumerable<long> Starts()
        {
            for (long start = 0; start < length; start += chunkLength)
            {
                yield return start;
            }
        }

        IEnumerable<TResult> Work(long start)
        {
            yield return work(start, (int)Math.Min(chunkLength, length - start));
        }
    }
}
