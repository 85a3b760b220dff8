using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Maximal;

/// <summary>
/// Takes the query's matches in order, and makes objects of those that are unique enough. That needs no index: a second
/// occurrence of a match's letters in the reference extends to another maximal match, which covers the first in the
/// query, and likewise the other way.
/// </summary>
internal sealed class MaximalOutput(IndexText reference, IndexText query, Uniqueness unique)
{
    private readonly IndexCursor _reference = new(reference);

    /// <summary>Uniqueness in the query is known only at the end of a record's strand.</summary>
    private List<CommonRun> _waiting = [];
    private (long Record, Strand Strand) _current = (-1, default);
    private long _coveredEnd;

    public IEnumerable<MaximalMatch> Add(QuerySlice slice, List<CommonRun> runs)
    {
        IEnumerable<MaximalMatch> ready = [];
        if ((slice.Record, slice.Strand) != _current)
        {
            ready = Finish();
            _current = (slice.Record, slice.Strand);
            _coveredEnd = 0;
        }

        if (unique != Uniqueness.None)
        {
            _coveredEnd = DropCovered(runs, inQuery: true, _coveredEnd);
        }

        if (unique == Uniqueness.Both)
        {
            _waiting.AddRange(runs);
            return ready;
        }

        return Write(_current.Record, _current.Strand, runs);
    }

    public IEnumerable<MaximalMatch> Finish()
    {
        if (_waiting.Count == 0)
        {
            return [];
        }

        List<CommonRun> runs = _waiting;
        _waiting = [];
        DropCovered(runs, inQuery: false, 0);
        runs.Sort();
        return Write(_current.Record, _current.Strand, runs);
    }

    /// <summary>Two that cover exactly the same letters both go. Returns how far the text is covered now.</summary>
    [MethodImpl(Kernel.Hot)]
    private static long DropCovered(List<CommonRun> runs, bool inQuery, long coveredEnd)
    {
        Span<CommonRun> all = CollectionsMarshal.AsSpan(runs);

        // By start, and the longer first, so that whatever covers a run comes before it.
        ulong[] keys = new ulong[all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            keys[i] = ((ulong)(inQuery ? all[i].QueryStart : all[i].Start) << 32) | ~all[i].Length;
        }

        keys.AsSpan().Sort(all);
        int kept = 0;
        for (int i = 0; i < all.Length; i++)
        {
            long end = (long)(keys[i] >> 32) + all[i].Length;
            bool hasTwin = i + 1 < all.Length && keys[i + 1] == keys[i];
            if (end > coveredEnd && !hasTwin)
            {
                all[kept++] = all[i];
            }

            coveredEnd = Math.Max(coveredEnd, end);
        }

        CollectionsMarshal.SetCount(runs, kept);
        return coveredEnd;
    }

    private static Hit ToHit(CommonRun run) => run.Length <= IndexText.LongestString
        ? new Hit(run.Start, (int)run.Length, variant: 0)
        : throw IndexErrors.StringTooLong(run.Length);

    private IEnumerable<MaximalMatch> Write(long record, Strand strand, List<CommonRun> runs)
    {
        if (runs.Count == 0)
        {
            yield break;
        }

        long number = query.Records.NumberOf(query.Records.SegmentOf(record), record);
        var place = new MaximalMatch.QueryPlace(query.PlaceOf(record), number, reference.Rules.IsDna ? strand : null);
        long recordStart = query.Records.StartOf(record);
        Hit[] hits = [.. runs.Select(ToHit)];
        int done = 0;
        while (done < hits.Length)
        {
            MatchBatch batch = HitLocator.LocateFirst(_reference, hits.AsSpan(done), patterns: null);
            for (int row = 0; row < batch.Rows.Length; row++)
            {
                long unitsBefore = query.UnitCount(recordStart, runs[done + row].QueryStart - recordStart);
                yield return new MaximalMatch(batch, row, place, unitsBefore + 1);
            }

            done += batch.Rows.Length;
        }
    }
}
