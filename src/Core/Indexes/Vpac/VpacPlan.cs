using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Searches the tree by range queries, as in the paper's sections 3.2 and 3.4 (algorithms 2 and 4), with the radius of
/// section 2.2. Of p pieces of a pattern, each as long as a window, one has at most k / p of a match's errors. With
/// gaps, the text's window there is longer or shorter than what the piece aligns to, which can cost as much again; and
/// each ambiguity code, read as one of its bases, costs one more.
/// </summary>
/// <remarks>
/// Each node visited costs one edit distance. Windows at the median lie in both halves, so even an exact query is not
/// logarithmic: on random DNA its visits about double for each tenfold text.
/// </remarks>
internal sealed class VpacPlan(VpacTree tree, IndexJob job) : IndexPlan
{
    /// <summary>With more, a range query visits much of the tree, and a scan is far cheaper.</summary>
    private const int MostAmbiguousInPiece = 2;

    private const int VisitsAtOnce = 512;

    public override string Engine => tree.AllianceCut ? VpacRecipe.KindName : "Vp";

    public override bool Accepts(int variant)
    {
        ReadOnlySpan<byte> pattern = job.Variants[variant];
        int pieces = PieceCount(pattern.Length);
        for (int piece = 0; piece < pieces; piece++)
        {
            if (CountAmbiguous(pattern.Slice(piece * tree.WindowLength, tree.WindowLength)) > MostAmbiguousInPiece)
            {
                return false;
            }
        }

        return pieces > 0;
    }

    public override IndexSearcher CreateSearcher() => new Searcher(this, tree, job);

    private int PieceCount(int length) => Math.Min(job.MaxDistance + 1, length / tree.WindowLength);

    [MethodImpl(Kernel.Hot)]
    private int CountAmbiguous(ReadOnlySpan<byte> piece)
    {
        if (!tree.Text.Rules.IsDna)
        {
            return 0;
        }

        int count = 0;
        foreach (byte set in piece)
        {
            count += Nucleotides.IsSingleBase(set) ? 0 : 1;
        }

        return count;
    }

    /// <summary>Asks for the windows within a radius of the piece at an offset of a variant.</summary>
    private readonly record struct RangeQuery(int Variant, int Offset, int Radius);

    /// <param name="Query">The number of a range query.</param>
    /// <param name="Radius">That query's.</param>
    /// <param name="Tree">A subtree that it has yet to visit.</param>
    /// <param name="FromParent">Its distance to the vantage point above; 0 at the root, like the stored ranges.</param>
    private readonly record struct Visit(int Query, int Radius, Subtree Tree, int FromParent);

    private sealed class Searcher(VpacPlan plan, VpacTree tree, IndexJob job) : IndexSearcher, IDisposable
    {
        private readonly WindowDistances _distances = WindowDistances.Create(tree.WindowLength, job.Execution.Width);
        private readonly SeedChecker _checker = new(tree.Text, job);
        private readonly VpacArrays _arrays = tree.Arrays;
        private readonly List<RangeQuery> _queries = [];
        private readonly int _cutsByAlliance = tree.AllianceCut ? 1 : 0;
        private readonly Visit[] _taken = new Visit[VisitsAtOnce];
        private readonly uint[] _pieceStarts = new uint[VisitsAtOnce];
        private readonly uint[] _vantages = new uint[VisitsAtOnce];
        private readonly byte[] _results = new byte[VisitsAtOnce];
        private Visit[] _waiting = [];
        private int _waitingCount;
        private long _visited;
        private long _ballCuts;
        private long _allianceCuts;

        /// <summary>The visits of all queries wait on one stack, so that each step can fill the lanes.</summary>
        [MethodImpl(Kernel.Hot)]
        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            BitPlanes pieces = CutPieces(variants);
            using ReadOnlyArray<ulong> owned = pieces.Words;
            _waitingCount = 0;
            MakeRoom(_queries.Count);
            var whole = new Subtree(0, (uint)_arrays.Nodes.Length);
            for (int query = 0; query < _queries.Count && whole.Size > 0; query++)
            {
                _waiting[_waitingCount++] = new Visit(query, _queries[query].Radius, whole, FromParent: 0);
            }

            while (_waitingCount > 0 && !hits.Overflowed)
            {
                job.Execution.Cancellation.ThrowIfCancellationRequested();
                int count = Math.Min(_waitingCount, _taken.Length);
                for (int i = 0; i < count; i++)
                {
                    Visit visit = _waiting[--_waitingCount];
                    _taken[i] = visit;
                    _pieceStarts[i] = (uint)(visit.Query * tree.WindowLength);

                    // A saved file may name any position, and the kernel does not check.
                    _vantages[i] = (uint)Math.Min(_arrays.Nodes[visit.Tree.First].Vantage, _arrays.Nodes.Length);
                }

                _distances.Compute(pieces, _pieceStarts, _arrays.Planes, _vantages, _results.AsSpan(0, count));
                _visited += count;
                MakeRoom(2 * count);
                for (int i = 0; i < count; i++)
                {
                    VisitRoot(_taken[i], _results[i], hits);
                }
            }
        }

        public override void Report(SearchCounters counters)
        {
            counters.Add("NodesVisited", _visited);
            counters.Add("BallCuts", _ballCuts);
            counters.Add("AllianceCuts", _allianceCuts);
            counters.Add("Candidates", _checker.Candidates);
        }

        public void Dispose() => _distances.Dispose();

        /// <summary>Makes a query of each piece, and returns their letters end to end.</summary>
        [MethodImpl(Kernel.Hot)]
        private BitPlanes CutPieces(ReadOnlySpan<int> variants)
        {
            int window = tree.WindowLength;
            int costOfError = job.Kind == JobKind.Edit ? 2 : 1;
            var codes = new List<byte>();
            _queries.Clear();
            foreach (int variant in variants)
            {
                int pieces = plan.PieceCount(job.Variants.LengthOf(variant));
                for (int offset = 0; offset < pieces * window; offset += window)
                {
                    ReadOnlySpan<byte> piece = job.Variants[variant].Slice(offset, window);
                    int errors = job.MaxDistance / pieces;
                    int radius = (errors * costOfError) + plan.CountAmbiguous(piece);
                    _queries.Add(new RangeQuery(variant, offset, radius));
                    foreach (byte letter in piece)
                    {
                        codes.Add(tree.Text.Rules.IsDna ? (byte)BitOperations.TrailingZeroCount(letter) : letter);
                    }
                }
            }

            byte[] padded = new byte[BitPlanes.RoundUpToWriteUnit(codes.Count)];
            codes.CopyTo(padded);
            int planeCount = _arrays.Planes.Count;
            var words = LargeArray<ulong>.Allocate(BitPlanes.WordsFor(padded.Length, planeCount));
            var planes = new BitPlanes(words, planeCount);
            planes.Write(0, padded);
            return planes;
        }

        /// <summary>Takes the query's distance to a subtree's vantage point, and goes on to the halves.</summary>
        [MethodImpl(Kernel.Inline)]
        private void VisitRoot(in Visit visit, int distance, IndexHits hits)
        {
            // A count of 0 wraps round, and is refused too.
            ref readonly VpacNode node = ref _arrays.Nodes[visit.Tree.First];
            if (node.EqualCount - 1 >= visit.Tree.Size)
            {
                throw new InvalidDataException("A node holds more windows than its subtree.");
            }

            if (distance <= visit.Radius)
            {
                RangeQuery query = _queries[visit.Query];
                for (long i = 0; i < node.EqualCount && !hits.Overflowed; i++)
                {
                    long position = _arrays.Positions[visit.Tree.First + i];
                    _checker.Check(query.Variant, position - query.Offset, hits);
                }

                // Step 6.a: the node holds all its subtree's equal windows. A wider query must go on, and so must
                // other branches, since a tie at a median above may have put equal windows there.
                if (visit.Radius == 0)
                {
                    return;
                }
            }

            (Subtree near, Subtree far) = visit.Tree.Halves(node.EqualCount);
            Enter(visit, near, distance, ballMargin: node.Median + visit.Radius - distance, node.NearFromParent);
            Enter(visit, far, distance, ballMargin: distance + visit.Radius - node.Median, node.FarFromParent);
        }

        /// <summary>
        /// Lets a half wait for its visit, unless it is cut: by the median (the ball cut), or else by the distances to
        /// the parent (the alliance cut). A cut is a negative margin.
        /// </summary>
        /// <remarks>
        /// Which way a query goes cannot be predicted, so nothing here branches. Each flag is 0 or 1, taken from a sign
        /// bit. The visit is always written, and kept only if the count moves past it.
        /// </remarks>
        [MethodImpl(Kernel.Inline)]
        private unsafe void Enter(in Visit from, Subtree half, int distance, int ballMargin, DistanceRange fromParent)
        {
            int hasWindows = (int)(-(long)half.Size >>> 63);
            int ballCut = hasWindows & (ballMargin >>> 31);
            int passesBall = hasWindows ^ ballCut;
            int allianceMargin = fromParent.MarginOf(from.FromParent, from.Radius);
            int allianceCut = passesBall & _cutsByAlliance & (allianceMargin >>> 31);
            int enters = passesBall ^ allianceCut;
            _ballCuts += ballCut;
            _allianceCuts += allianceCut;
            _waiting[_waitingCount] = new Visit(from.Query, from.Radius, half, distance);
            _waitingCount += enters;

            // The half's root, or else the tree's, which is in the cache anyway. A prefetch needs no valid address.
            Prefetch.Line(_arrays.Nodes.Pointer + (half.First & -enters));
        }

        private void MakeRoom(int visits)
        {
            if (_waiting.Length - _waitingCount < visits)
            {
                Array.Resize(ref _waiting, 2 * (_waitingCount + visits));
            }
        }
    }
}
