namespace StringIndex.Primitives;

/// <summary>Cuts a range into (start, length) chunks and works on them on all threads.</summary>
internal static class Chunks
{
    public static void For(long length, int chunkLength, Execution execution, Action<long, int> work)
    {
        // The work is done as its results are taken.
        using IEnumerator<int> results = Select(length, chunkLength, execution, WorkAndCount).GetEnumerator();
        while (results.MoveNext())
        {
        }

        int WorkAndCount(long start, int count)
        {
            work(start, count);
            return count;
        }
    }

    /// <summary>Also adds each finished chunk to a meter that stands for the whole range.</summary>
    public static void For(
        long length, int chunkLength, Execution execution, ProgressMeter progress, Action<long, int> work)
    {
        For(length, chunkLength, execution, (start, count) =>
        {
            work(start, count);
            progress.Add(count, length);
        });
    }

    /// <summary>Gives each chunk's result, in order.</summary>
    public static IEnumerable<TResult> Select<TResult>(
        long length, int chunkLength, Execution execution, Func<long, int, TResult> work)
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
