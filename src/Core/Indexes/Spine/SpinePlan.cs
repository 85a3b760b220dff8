using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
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
        private byte[] _window = [];
        private long _nodesPassed;
        private long _passes;
        private long _candidates;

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
                AddSeed(pieces[tag].Variant, (long)end - pieces[tag].End, hits);
                return !hits.Overflowed;
            });
            _nodesPassed += passed;
            _passes += passed > 0 ? 1 : 0;
        }

        public override void Report(SearchCounters counters)
        {
            counters.Add("NodesVisited", _walk.NodesVisited + _nodesPassed);
            counters.Add("BackbonePasses", _passes);
            counters.Add("Candidates", _candidates);
        }

        /// <summary><paramref name="start"/> is where the pattern would start if it had no gaps.</summary>
        [MethodImpl(Kernel.Hot)]
        private void AddSeed(int variant, long start, IndexHits hits)
        {
            _candidates++;
            int length = job.Variants.LengthOf(variant);
            if (job.Kind == JobKind.Edit)
            {
                hits.AddEnds(variant, start + length - 1 - job.MaxDistance, start + length - 1 + job.MaxDistance);
            }
            else if (job.Kind == JobKind.Exact)
            {
                hits.AddStart(variant, start);
            }
            else if (start >= 0 && start + length <= graph.Text.Length && Mismatches(job.Variants[variant], start) is var distance && distance <= job.MaxDistance)
            {
                hits.AddStart(variant, start, distance);
            }
        }

        [MethodImpl(Kernel.Hot)]
        private int Mismatches(ReadOnlySpan<byte> pattern, long start)
        {
            _window = _window.Length < pattern.Length ? new byte[pattern.Length] : _window;
            graph.Text.CopyCodes(start, _window.AsSpan(0, pattern.Length));
            bool isDna = graph.Text.Rules.IsDna;
            int mismatches = 0;
            for (int i = 0; i < pattern.Length && mismatches <= job.MaxDistance; i++)
            {
                mismatches += (isDna ? _window[i] < 4 && ((pattern[i] >> _window[i]) & 1) != 0 : _window[i] == pattern[i]) ? 0 : 1;
            }

            return mismatches;
        }
    }
}
