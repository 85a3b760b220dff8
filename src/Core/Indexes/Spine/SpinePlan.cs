using System.Numerics;
using StringIndex.Searching;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Exact search (section 4 of the paper) and approximate search through SPINE. A match with k errors holds one of the
/// pattern's k + 1 pieces unchanged, so all pieces of all patterns are found in one backbone pass; an exact search is
/// the case of one piece. The time is that pass, and a check of each occurrence of a piece, a <i>seed</i>.
/// </summary>
internal sealed class SpinePlan(SpineGraph graph, IndexJob job) : IndexPlan
{
    // Checking a seed costs about as much as scanning this many letters.
    private const int LettersPerSeed = 100;
    private const int SeedsAlwaysAllowed = 1 << 12;

    public override string Engine => SpineRecipe.KindName;

    /// <summary>A pass costs the same for any number of patterns.</summary>
    public override int BatchSize => int.MaxValue;

    /// <summary>False if random text would have so many seeds that a scan is quicker.</summary>
    public override bool Accepts(int variant)
    {
        if (job.Kind == JobKind.Exact)
        {
            return true;
        }

        ReadOnlySpan<byte> pattern = job.Variants[variant];
        double seeds = 0;
        for (int number = 0; number <= job.MaxDistance; number++)
        {
            double expected = graph.Text.Length;
            foreach (byte letter in pattern[Piece(pattern.Length, number, job)])
            {
                expected *= ChanceOf(letter);
            }

            seeds += expected;
        }

        return seeds <= SeedsAlwaysAllowed + (graph.Text.Length / LettersPerSeed);
    }

    public override IndexSearcher CreateSearcher() => new Searcher(graph, job);

    private static Range Piece(long patternLength, int number, IndexJob job)
    {
        int pieceCount = job.MaxDistance + 1;
        int start = (int)(patternLength * number / pieceCount);
        int end = (int)(patternLength * (number + 1) / pieceCount);
        return start..end;
    }

    /// <summary>Real text is uneven, so however many letters it has, it counts as having at most ten.</summary>
    private double ChanceOf(byte letter) =>
        graph.Text.Rules.IsDna ? BitOperations.PopCount(letter) / 4.0 : 1.0 / Math.Clamp(graph.Text.CodeCount, 1, 10);

    private sealed class Searcher(SpineGraph graph, IndexJob job) : IndexSearcher
    {
        private readonly SpineWalk _walk = new(graph, job.Execution.Cancellation);
        private readonly SeedChecker _checker = new(graph.Text, job);
        private long _nodesPassed;
        private long _passes;

        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            var pass = new BackbonePass(graph, job.Execution.Cancellation) { Progress = hits.Progress };
            var pieces = new List<(int Variant, int End)>();
            var firstEnds = new List<uint>();
            foreach (int variant in variants)
            {
                ReadOnlySpan<byte> pattern = job.Variants[variant];
                for (int number = 0; number <= job.MaxDistance; number++)
                {
                    Range piece = Piece(pattern.Length, number, job);
                    firstEnds.Clear();
                    _walk.FindFirstEnds(pattern[piece], firstEnds);
                    foreach (uint end in firstEnds)
                    {
                        pass.Add(tag: pieces.Count, end, pattern[piece].Length);

                        // The walk has found a first occurrence, which may make the pass needless.
                        if (hits.OneIsEnough && !AddSeed(variant, (long)end - piece.End.Value, hits))
                        {
                            return;
                        }
                    }

                    pieces.Add((variant, piece.End.Value));
                }
            }

            long passed = pass.Run((tag, end) => AddSeed(pieces[tag].Variant, (long)end - pieces[tag].End, hits));
            _nodesPassed += passed;
            _passes += passed > 0 ? 1 : 0;
        }

        public override void Report(SearchCounters counters)
        {
            counters.Add("NodesVisited", _walk.NodesVisited + _nodesPassed);
            counters.Add("BackbonePasses", _passes);
            counters.Add("Candidates", _checker.Candidates);
        }

        /// <summary>Takes the start that a variant would have without gaps. False if the search may stop.</summary>
        private bool AddSeed(int variant, long start, IndexHits hits)
        {
            if (job.Kind == JobKind.Exact)
            {
                hits.AddStart(variant, start);
            }
            else
            {
                _checker.Check(variant, start, hits);
            }

            if (hits is { OneIsEnough: true, HoldsMatch: { } holdsMatch })
            {
                if (holdsMatch(hits))
                {
                    return false;
                }

                // So that no seed is verified again with the next.
                hits.Hits.Clear();
                hits.Ends.Clear();
            }

            return !hits.Overflowed;
        }
    }
}
