using StringIndex.Indexes;

namespace StringIndex.Maximal;

/// <summary>
/// A range of a stretch of the query, which stands for the matches on one strand that start in it. Its positions are
/// those of the forward strand, and <paramref name="To"/> is the first one after it.
/// </summary>
internal readonly record struct QuerySlice(long Record, Strand Strand, Stretch Stretch, long From, long To)
{
    public long Length => To - From;

    /// <summary>
    /// Cuts a query into parts of so many positions, each a task for one thread. They come in the order of the output:
    /// by record, strand and position.
    /// </summary>
    public static IEnumerable<List<QuerySlice>> PartsOf(
        IndexText query, Strand[] strands, int minimumLength, long partLength)
    {
        List<QuerySlice> part = [];
        long room = partLength;
        foreach (QuerySlice whole in WholeStretches(query, strands, minimumLength))
        {
            for (long from = whole.From; from < whole.To;)
            {
                QuerySlice slice = whole with { From = from, To = Math.Min(whole.To, from + room) };
                part.Add(slice);
                from = slice.To;
                room -= slice.Length;
                if (room == 0)
                {
                    yield return part;
                    part = [];
                    room = partLength;
                }
            }
        }

        yield return part;
    }

    /// <summary>One slice for each stretch and strand, with every position at which a match can start.</summary>
    private static IEnumerable<QuerySlice> WholeStretches(IndexText query, Strand[] strands, int minimumLength)
    {
        using IEnumerator<Stretch> stretches = Stretches.Of(query, minimumLength).GetEnumerator();
        List<Stretch> ofRecord = [];
        bool hasMore = stretches.MoveNext();
        while (hasMore)
        {
            long record = query.Records.RecordAt(stretches.Current.Start);
            ofRecord.Clear();
            while (hasMore && stretches.Current.Start < query.Records.EndOf(record))
            {
                ofRecord.Add(stretches.Current);
                hasMore = stretches.MoveNext();
            }

            foreach (Strand strand in strands)
            {
                foreach (Stretch stretch in ofRecord)
                {
                    long to = stretch.End - minimumLength + 1;
                    yield return new QuerySlice(record, strand, stretch, stretch.Start, to);
                }
            }
        }
    }
}
