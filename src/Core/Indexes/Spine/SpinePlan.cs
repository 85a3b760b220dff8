using System.Numerics;
using StringIndex.Searching;

namespace StringIndex.Indexes.Spine;

/// <summary>
/// Exact and approximate search through SPINE. A match with k errors holds one of the pattern's k + 1 pieces unchanged, so
/// all pieces of all patterns are found in one backbone pass; an exact search is the case of one piece.
/// </summary>
internal sealed class SpinePlan(SpineGraph graph, IndexJob job) : IndexPlan
{
    // Checking a seed costs about as much as scanning this many letters.
    private const int LettersPerSeed = 100;
    private const int SeedsAlwaysAllowed = 1 << 12;

    public override string Engine => SpineRecipe.KindName;

    /// <summary>A pass costs the same for any number of patterns.</summary>
    public override int BatchSize => int.MaxValue;

    public override bool Accepts(int variant)
    {
        ReadOnlySpan<byte> pattern = job.Variants[variant];
        double seeds = 0;
        for (int piece = 0; job.Kind != JobKind.Exact && piece <= job.MaxDistance; piece++)
        {
            double expected = graph.Text.Length;
            foreach (byte symbol in pattern[Piece(pattern.Length, piece, job)])
            {
                expected *= graph.Text.Rules.IsDna ? BitOperations.PopCount(symbol) / 4.0 : 1.0 / Math.Clamp(graph.Text.CodeCount, 1, 10);
            }

            seeds += expected;
        }

        return seeds <= SeedsAlwaysAllowed + (graph.Text.Length / LettersPerSeed);
    }

    public override IndexSearcher CreateSearcher() => new Searcher(graph, job);

    private static Range Piece(long length, int piece, IndexJob job) =>
        (int)(length * piece / (job.MaxDistance + 1))..(int)(length * (piece + 1) / (job.MaxDistance + 1));

    private sealed class Searcher(SpineGraph graph, IndexJob job) : IndexSearcher
    {
        private readonly SpineWalk _walk = new(graph, job.Execution.Cancellation);
        private readonly SeedChecker _checker = new(graph.Text, job);
        private long _nodesPassed;
        private long _passes;

        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            var pass = new BackbonePass(graph, job.Execution.Cancellation);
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
                        pass.Add(pieces.Count, end, pattern[piece].Length);
                    }

                    pieces.Add((variant, piece.End.Value));
                }
            }

            long passed = pass.Run((tag, end) =>
            {
                (int variant, int pieceEnd) = pieces[tag];
                if (job.Kind == JobKind.Exact)
                {
                    hits.AddStart(variant, (long)end - pieceEnd);
                }
                else
                {
                    _checker.Check(variant, (long)end - pieceEnd, hits);
                }

                return !hits.Overflowed;
            });
            _nodesPassed += passed;
            _passes += passed > 0 ? 1 : 0;
        }

        public override void Report(SearchCounters counters)
        {
            counters.Add("NodesVisited", _walk.NodesVisited + _nodesPassed);
            counters.Add("BackbonePasses", _passes);
            counters.Add("Candidates", _checker.Candidates);
        }
    }
}
