using System.Runtime.InteropServices;
using StringIndex.Indexes;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Maximal;

/// <summary>Holds matches until their query record has been searched whole, then keeps the unique ones and puts them in order.</summary>
internal sealed class MaximalOutput(IndexText reference, IndexText query, Strand[] strands, Uniqueness unique)
{
    private readonly TextHitLocator _locator = new(reference, null);
    private readonly List<CommonRun>[] _waiting = [.. strands.Select(_ => new List<CommonRun>())];
    private long _writtenEnd;

    /// <summary>Takes each strand's matches for the query positions up to <paramref name="done"/>, and gives those that are ready.</summary>
    public IEnumerable<MaximalMatch> Add(List<CommonRun>[] runs, long done)
    {
        for (int i = 0; i < runs.Length; i++)
        {
            _waiting[i].AddRange(runs[i]);
        }

        long readyEnd = done == query.Length ? done : query.Records.StartOf(query.Records.RecordAt(done));
        if (readyEnd == _writtenEnd)
        {
            return [];
        }

        _writtenEnd = readyEnd;
        var groups = new List<(long Record, Strand Strand, List<CommonRun> Runs)>();
        for (int i = 0; i < strands.Length; i++)
        {
            List<CommonRun> waiting = _waiting[i];
            PutInOrder(waiting);
            int first = 0;
            for (int end = 0; first < waiting.Count && waiting[first].QueryStart < readyEnd; first = end)
            {
                long record = query.Records.RecordAt(waiting[first].QueryStart), recordEnd = query.Records.EndOf(record);
                while (end < waiting.Count && waiting[end].QueryStart < recordEnd)
                {
                    end++;
                }

                groups.Add((record, strands[i], waiting[first..end]));
            }

            waiting.RemoveRange(0, first);
        }

        return groups.OrderBy(group => group.Record).SelectMany(group => Write(group.Record, group.Strand, group.Runs));
    }

    private static void PutInOrder(List<CommonRun> runs) => CollectionsMarshal.AsSpan(runs).Sort(default(OutputOrder));

    private IEnumerable<MaximalMatch> Write(long record, Strand strand, List<CommonRun> runs)
    {
        if (unique != Uniqueness.None)
        {
            UniqueRuns.KeepUniqueInReference(runs);
        }

        if (unique == Uniqueness.Both)
        {
            UniqueRuns.KeepUniqueInQuery(runs);
            PutInOrder(runs);
        }

        RecordTable records = query.Records;
        var place = new MaximalMatch.QueryPlace(query.PlaceOf(record), records.NumberOf(records.SegmentOf(record), record), reference.Rules.IsDna ? strand : null);
        TextHit[] hits = [.. runs.Select(ToHit)];
        long recordStart = records.StartOf(record);
        for (int done = 0; done < hits.Length;)
        {
            MatchBatch batch = _locator.Locate(hits.AsSpan(done));
            for (int row = 0; row < batch.Rows.Length; row++)
            {
                yield return new MaximalMatch(batch, row, place, query.UnitCount(recordStart, runs[done++].QueryStart - recordStart) + 1);
            }
        }
    }

    private static TextHit ToHit(CommonRun run) =>
        new(run.Start, run.Length <= IndexText.LongestString ? (int)run.Length : throw IndexErrors.StringTooLong(run.Length), 0, 0);

    private readonly struct OutputOrder : IComparer<CommonRun>
    {
        public int Compare(CommonRun x, CommonRun y) =>
            x.QueryStart != y.QueryStart ? x.QueryStart.CompareTo(y.QueryStart) : x.Start != y.Start ? x.Start.CompareTo(y.Start) : x.Length.CompareTo(y.Length);
    }
}
