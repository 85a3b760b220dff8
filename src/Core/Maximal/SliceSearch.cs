using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Maximal;

/// <summary>A slice with its matches, in the order of the output.</summary>
internal readonly record struct SliceResult(QuerySlice Slice, List<CommonRun> Runs);

/// <summary>Searches each slice as if the query ended just around it, so that slices are independent.</summary>
/// <remarks>
/// For matches of 20 that start from 100 up to 200, the finder is shown the query from 99 up to 219. A match that
/// reaches back to 99 belongs to an earlier slice, and one that reaches 219 is followed on from there.
/// </remarks>
internal sealed class SliceSearch(
    IndexText reference, IndexText query, Dictionary<Strand, TextPair> pairs, MaximalFinder finder, int minimumLength)
{
    private const long LongestSlice = uint.MaxValue;

    /// <summary>Shorter slices, such as reads, are added to the progress many at a time.</summary>
    private const long ShortestWithProgress = 1 << 14;

    /// <summary>
    /// The limit that a crowded position has called for. Later parts start from it, to save finding it again.
    /// </summary>
    private volatile int _raisedLimit;

    /// <summary>The most matches to hold for one slice, unless a single position has more.</summary>
    public required int MatchLimit { get; init; }

    /// <summary>
    /// The query is the reference. So each pair of places is found from both sides, and each stretch and each
    /// palindrome matches itself. Only a match that starts earlier in the reference than in the query is kept.
    /// </summary>
    public bool EarlierOnly { get; init; }

    /// <summary>The positions of the query on all strands, which the progress is a fraction of.</summary>
    private long PositionCount => query.Length * pairs.Count;

    /// <summary>
    /// Gives a part's results in order, a few at a time. A slice with too many matches is done again in shorter ones,
    /// which grow back when matches get rare.
    /// </summary>
    public IEnumerable<List<SliceResult>> Find(List<QuerySlice> part, SearchCounters counters, ProgressMeter progress)
    {
        List<SliceResult> results = [];
        long heldRuns = 0;
        long work = 0;
        long sliceLength = LongestSlice;
        int limit = Math.Max(MatchLimit, _raisedLimit);
        long unnoted = 0;
        foreach (QuerySlice whole in part)
        {
            bool isLong = whole.Length >= ShortestWithProgress;
            ProgressMeter ofWhole = isLong ? progress.Part((double)whole.Length / PositionCount) : ProgressMeter.None;
            for (long from = whole.From; from < whole.To;)
            {
                QuerySlice slice = whole with { From = from, To = Math.Min(whole.To, from + sliceLength) };
                List<CommonRun> runs = [];
                ProgressMeter ofSlice = ofWhole.Part((double)slice.Length / whole.Length);
                work += FindAround(slice, runs, slice.Length == 1 ? int.MaxValue : limit, ofSlice);
                if (slice.Length == 1 && runs.Count >= limit / 4)
                {
                    // Any slice here finds what one position finds, so shorter slices cannot get below that. A long
                    // one may find little more, as in a tandem repeat.
                    limit = (int)Math.Clamp(8L * runs.Count, limit, int.MaxValue);
                    _raisedLimit = limit;
                    sliceLength = LongestSlice;
                }
                else if (runs.Count > limit)
                {
                    sliceLength = Math.Max(1, slice.Length / 8);
                    continue;
                }

                if (runs.Count < limit / 4)
                {
                    sliceLength = Math.Min(2 * sliceLength, LongestSlice);
                }

                from = slice.To;
                ofSlice.Finish();
                runs = MatchesOf(slice, runs);
                results.Add(new SliceResult(slice, runs));
                heldRuns += runs.Count;
                if (heldRuns > MatchLimit / 4)
                {
                    yield return results;
                    results = [];
                    heldRuns = 0;
                }
            }

            unnoted += isLong ? 0 : whole.Length;
            if (unnoted >= ShortestWithProgress)
            {
                progress.Add(unnoted, PositionCount);
                unnoted = 0;
            }
        }

        progress.Add(unnoted, PositionCount);
        counters.Add(finder.Counter, work);
        if (results.Count > 0)
        {
            yield return results;
        }
    }

    /// <summary>What the finder is shown: the letter before the slice, and enough after it for a last match.</summary>
    private Stretch Around(QuerySlice slice) =>
        new(Math.Max(slice.Stretch.Start, slice.From - 1), slice.To + minimumLength - 1);

    /// <summary>Adds the finder's runs, in positions of the slice's strand, and returns the work done.</summary>
    private long FindAround(QuerySlice slice, List<CommonRun> runs, int limit, ProgressMeter progress)
    {
        Stretch shown = Around(slice);
        if (slice.Strand == Strand.Reverse)
        {
            shown = new Stretch(query.Length - shown.End, query.Length - shown.Start);
        }
        else if (!reference.IsLossy)
        {
            // Where letters share codes, a run from an earlier slice may still hold a true match of this one.
            shown = shown with { StartsWithContext = shown.Start < slice.From };
        }

        return finder.Find(pairs[slice.Strand], shown, runs, limit, progress);
    }

    /// <summary>Turns the finder's runs into the slice's own matches: whole, on true letters, and in order.</summary>
    [MethodImpl(Kernel.Hot)]
    private List<CommonRun> MatchesOf(QuerySlice slice, List<CommonRun> runs)
    {
        if (slice.Strand == Strand.Reverse)
        {
            foreach (ref CommonRun run in CollectionsMarshal.AsSpan(runs))
            {
                run = run with { QueryStart = (uint)(query.Length - run.QueryEnd) };
            }
        }

        if (reference.IsLossy)
        {
            runs = TrueRuns.Of(runs, reference, query, slice.Strand, minimumLength);
        }

        long endShown = Around(slice).End;
        Span<CommonRun> all = CollectionsMarshal.AsSpan(runs);
        int kept = 0;
        foreach (CommonRun run in all)
        {
            if (run.QueryStart < slice.From)
            {
                continue;
            }

            // On the reverse strand, the start in the reference is known only once the run is whole.
            CommonRun whole = run.QueryEnd == endShown ? FollowedOn(run, slice) : run;
            if (!EarlierOnly || whole.Start < whole.QueryStart)
            {
                all[kept++] = whole;
            }
        }

        CollectionsMarshal.SetCount(runs, kept);
        all[..kept].Sort();
        return runs;
    }

    /// <summary>
    /// Extends a run to its true end in the query. Where letters share codes it goes on in doubling steps, each checked
    /// on the true letters, so that the time follows the match and not the longer run of equal codes.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private CommonRun FollowedOn(CommonRun run, QuerySlice slice)
    {
        // The comparison reads unchecked, and the run may come from a saved index.
        if ((long)run.Start + run.Length > reference.Length)
        {
            throw new InvalidDataException("A match lies outside the text.");
        }

        uint lengthBefore = 0;
        while (run.Length > lengthBefore)
        {
            lengthBefore = run.Length;
            long room = slice.Stretch.End - run.QueryEnd;
            run = Extended(run, slice.Strand, reference.IsLossy ? Math.Min(room, run.Length) : room);
            if (reference.IsLossy && run.Length > lengthBefore)
            {
                List<CommonRun> trueRuns = TrueRuns.Of([run], reference, query, slice.Strand, minimumLength);
                run = trueRuns.MinBy(trueRun => trueRun.QueryStart);
            }
        }

        return run;
    }

    /// <summary>Adds up to so many equal codes at the run's end in the query.</summary>
    [MethodImpl(Kernel.Hot)]
    private CommonRun Extended(CommonRun run, Strand strand, long most)
    {
        TextPair pair = pairs[strand];
        if (strand == Strand.Reverse)
        {
            // On this strand, the end in the query lies beside the start in the reference.
            uint before = (uint)pair.Backward(run.Start, query.Length - run.QueryEnd, most);
            return new CommonRun(run.Start - before, run.QueryStart, run.Length + before);
        }

        uint after = (uint)pair.Forward((long)run.Start + run.Length, run.QueryEnd, most, wanted: 0);
        return run with { Length = run.Length + after };
    }
}
