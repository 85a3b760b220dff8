using StringIndex.Indexes;

namespace StringIndex.Maximal;

/// <summary>The matches on one strand that start from <paramref name="From"/> up to <paramref name="To"/>, in positions of the forward one.</summary>
internal readonly record struct QueryPiece(long Record, Strand Strand, Stretch Stretch, long From, long To)
{
    /// <summary>Cuts a query into parts of so many positions, in the order of the output: record, strand, position.</summary>
    public static IEnumerable<List<QueryPiece>> PartsOf(IndexText query, Strand[] strands, int minimumLength, long partLength)
    {
        List<QueryPiece> part = [];
        long room = partLength;
        foreach (QueryPiece whole in Wholes(query, strands, minimumLength))
        {
            for (long from = whole.From, to; from < whole.To; from = to)
            {
                to = Math.Min(whole.To, from + room);
                part.Add(whole with { From = from, To = to });
                if ((room -= to - from) == 0)
                {
                    yield return part;
                    (part, room) = ([], partLength);
                }
            }
        }

        yield return part;
    }

    private static IEnumerable<QueryPiece> Wholes(IndexText query, Strand[] strands, int minimumLength)
    {
        using IEnumerator<Stretch> stretches = Stretches.Of(query, minimumLength).GetEnumerator();
        List<Stretch> ofRecord = [];
        for (bool hasMore = stretches.MoveNext(); hasMore; ofRecord.Clear())
        {
            long record = query.Records.RecordAt(stretches.Current.Start);
            for (; hasMore && stretches.Current.Start < query.Records.EndOf(record); hasMore = stretches.MoveNext())
            {
                ofRecord.Add(stretches.Current);
            }

            foreach (Strand strand in strands)
            {
                foreach (Stretch stretch in ofRecord)
                {
                    yield return new QueryPiece(record, strand, stretch, stretch.Start, stretch.End - minimumLength + 1);
                }
            }
        }
    }
}
