using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Maximal;

/// <summary>
/// Searches each piece as if the query were only a window around it, so that pieces need nothing from each other. A match that reaches
/// the letter before the piece belongs to an earlier one, and one that reaches the window's end is followed on from there.
/// </summary>
internal sealed class PieceSearch(IndexText reference, IndexText query, Dictionary<Strand, TextPair> pairs, MaximalFinder finder, int minimumLength)
{
    public required int MatchLimit { get; init; }

    /// <summary>Gives the pieces with their matches in order, in steps that shrink while the matches are too many.</summary>
    public IEnumerable<List<(QueryPiece Piece, List<CommonRun> Runs)>> Find(List<QueryPiece> part, SearchCounters counters)
    {
        List<(QueryPiece, List<CommonRun>)> step = [];
        long work = 0, held = 0, stride = uint.MaxValue, limit = MatchLimit;
        foreach (QueryPiece whole in part)
        {
            for (long from = whole.From; from < whole.To;)
            {
                QueryPiece piece = whole with { From = from, To = Math.Min(whole.To, from + stride) };
                if (Find(piece, piece.To - from > 1 ? (int)limit : int.MaxValue, ref work, out int seen) is not { } runs)
                {
                    stride = Math.Max(1, (piece.To - from) / 8);
                    continue;
                }

                // What one position finds, any window there finds too, so shrinking cannot get below that.
                limit = piece.To - from > 1 ? limit : Math.Clamp(8L * seen, limit, int.MaxValue);
                (from, stride) = (piece.To, seen < limit / 4 ? Math.Min(2 * stride, uint.MaxValue) : stride);
                step.Add((piece, runs));
                if ((held += runs.Count) > MatchLimit / 4)
                {
                    yield return step;
                    (step, held) = ([], 0);
                }
            }
        }

        counters.Add(finder.Counter, work);
        if (step.Count > 0)
        {
            yield return step;
        }
    }

    /// <summary>Null if there are more matches than the limit.</summary>
    [MethodImpl(Kernel.Hot)]
    private List<CommonRun>? Find(QueryPiece piece, int limit, ref long work, out int seen)
    {
        var window = new Stretch(Math.Max(piece.Stretch.Start, piece.From - 1), piece.To + minimumLength - 1);
        bool isReverse = piece.Strand == Strand.Reverse;
        List<CommonRun> runs = [];
        work += finder.Find(pairs[piece.Strand], isReverse ? new Stretch(query.Length - window.End, query.Length - window.Start) : window, runs, limit);
        if ((seen = runs.Count) > limit)
        {
            return null;
        }

        foreach (ref CommonRun run in isReverse ? CollectionsMarshal.AsSpan(runs) : [])
        {
            run = run with { QueryStart = (uint)(query.Length - run.QueryStart - run.Length) };
        }

        runs = reference.IsLossy ? TrueRuns.Of(runs, reference, query, piece.Strand, minimumLength) : runs;
        int kept = 0;
        Span<CommonRun> all = CollectionsMarshal.AsSpan(runs);
        foreach (CommonRun run in all)
        {
            if (run.QueryStart >= piece.From)
            {
                all[kept++] = run.QueryEnd == window.End ? FollowedOn(run, piece) : run;
            }
        }

        CollectionsMarshal.SetCount(runs, kept);
        all[..kept].Sort();
        return runs;
    }

    /// <summary>Where letters share codes, it goes on in doubling steps, each checked on the true letters.</summary>
    [MethodImpl(Kernel.Hot)]
    private CommonRun FollowedOn(CommonRun run, QueryPiece piece)
    {
        TextPair pair = pairs[piece.Strand];
        for (uint before = 0; run.Length > before;)
        {
            before = run.Length;
            long room = Math.Min(piece.Stretch.End - run.QueryEnd, reference.IsLossy ? before : long.MaxValue);
            uint more = (uint)(piece.Strand == Strand.Reverse ? pair.Backward(run.Start, query.Length - run.QueryEnd, room) : pair.Forward((long)run.Start + before, run.QueryEnd, room, 0));
            run = new CommonRun(run.Start - (piece.Strand == Strand.Reverse ? more : 0), run.QueryStart, before + more);
            run = reference.IsLossy && more > 0 ? TrueRuns.Of([run], reference, query, piece.Strand, minimumLength).MinBy(part => part.QueryStart) : run;
        }

        return run;
    }
}
