using StringIndex.Indexes;

namespace StringIndex.Maximal;

internal static class Stretches
{
    /// <summary>The parts of a text between blanks that are long enough to hold a match, in order.</summary>
    public static IEnumerable<Stretch> Of(IndexText text, int minimumLength)
    {
        IEnumerable<Stretch> all = text is DnaText dna ? BetweenBlanks(dna) : Records(text.Records);
        return all.Where(stretch => stretch.End - stretch.Start >= minimumLength);
    }

    private static IEnumerable<Stretch> BetweenBlanks(DnaText text)
    {
        long start = text.Blanks.NextClear(0);
        while (start < text.Length)
        {
            long end = text.Blanks.NextSet(start);
            yield return new Stretch(start, end);
            start = text.Blanks.NextClear(end);
        }
    }

    private static IEnumerable<Stretch> Records(RecordTable records)
    {
        for (long record = 0; record < records.Count; record++)
        {
            yield return new Stretch(records.StartOf(record), records.EndOf(record));
        }
    }
}
