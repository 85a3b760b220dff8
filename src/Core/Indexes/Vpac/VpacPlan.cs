using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Searches the tree by range queries. Of p pieces of a pattern, each as long as a window, one has at most k / p of a match's
/// errors. With gaps, the text's window there is longer or shorter than what the piece aligns to, which can cost as much
/// again; and each ambiguity code, read as one of its bases, costs one more.
/// </summary>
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
            if (Ambiguous(pattern.Slice(piece * tree.WindowLength, tree.WindowLength)) > MostAmbiguousInPiece)
            {
                return false;
            }
        }

        return pieces > 0;
    }

    public override IndexSearcher CreateSearcher() => new Searcher(this, tree, job);

    private int PieceCount(int length) => Math.Min(job.MaxDistance + 1, length / tree.WindowLength);

    [MethodImpl(Kernel.Hot)]
    private int Ambiguous(ReadOnlySpan<byte> piece)
    {
        int count = 0;
        foreach (byte set in tree.Text.Rules.IsDna ? piece : [])
        {
            count += Nucleotides.IsSingleBase(set) ? 0 : 1;
        }

        return count;
    }

    private readonly record struct RangeQuery(int Variant, int Offset, int Radius);

    /// <summary>A subtree that a query has yet to visit, and its distance to the vantage point above; 0 at the root, like the stored ranges.</summary>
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

        /// <summary>The visits of all queries wait on one stack, so that each step has enough of them to fill the lanes.</summary>
        [MethodImpl(Kernel.Hot)]
        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            BitPlanes pieces = CutPieces(variants);
            using ReadOnlyArray<ulong> owned = pieces.Words;
            _waitingCount = 0;
            MakeRoom(_queries.Count);
            for (int query = 0; query < _queries.Count && _arrays.Nodes.Length > 0; query++)
            {
                _waiting[_waitingCount++] = new Visit(query, _queries[query].Radius, new Subtree(0, (uint)_arrays.Nodes.Length), 0);
            }

            while (_waitingCount > 0 && !hits.Overflowed)
            {
                job.Execution.Cancellation.ThrowIfCancellationRequested();
                int count = Math.Min(_waitingCount, _taken.Length);
                for (int i = 0; i < count; i++)
                {
                    Visit visit = _taken[i] = _waiting[--_waitingCount];
                    _pieceStarts[i] = (uint)(visit.Query * tree.WindowLength);

                    // A saved file may name any position, and the kernel does not check.
                    _vantages[i] = (uint)Math.Min(_arrays.Nodes[visit.Tree.First].Vantage, _arrays.Nodes.Length);
                }

                _distances.Compute(pieces, _pieceStarts, _arrays.Planes, _vantages, _results.AsSpan(0, count));
                _visited += count;
                MakeRoom(2 * count);
                for (int i = 0; i < count; i++)
                {
                    Leave(_taken[i], _results[i], hits);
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

        [MethodImpl(Kernel.Hot)]
        private BitPlanes CutPieces(ReadOnlySpan<int> variants)
        {
            int window = tree.WindowLength;
            var codes = new List<byte>();
            _queries.Clear();
            foreach (int variant in variants)
            {
                int pieces = plan.PieceCount(job.Variants.LengthOf(variant));
                for (int offset = 0; offset < pieces * window; offset += window)
                {
                    ReadOnlySpan<byte> piece = job.Variants[variant].Slice(offset, window);
                    _queries.Add(new RangeQuery(variant, offset, (job.MaxDistance / pieces * (job.Kind == JobKind.Edit ? 2 : 1)) + plan.Ambiguous(piece)));
                    foreach (byte symbol in piece)
                    {
                        codes.Add(tree.Text.Rules.IsDna ? (byte)BitOperations.TrailingZeroCount(symbol) : symbol);
                    }
                }
            }

            codes.AddRange(new byte[-codes.Count & 15]);
            var planes = new BitPlanes(LargeArray<ulong>.Allocate(BitPlanes.WordsFor(codes.Count, _arrays.Planes.Count)), _arrays.Planes.Count);
            planes.Write(0, [.. codes]);
            return planes;
        }

        [MethodImpl(Kernel.Inline)]
        private void Leave(in Visit visit, int distance, IndexHits hits)
        {
            ref readonly VpacNode node = ref _arrays.Nodes[visit.Tree.First];
            if (node.EqualCount - 1 >= visit.Tree.Size)
            {
                throw new InvalidDataException("A node holds more windows than its subtree.");
            }

            for (long i = 0; distance <= visit.Radius && i < node.EqualCount && !hits.Overflowed; i++)
            {
                _checker.Check(_queries[visit.Query].Variant, (long)_arrays.Positions[visit.Tree.First + i] - _queries[visit.Query].Offset, hits);
            }

            (Subtree near, Subtree far) = visit.Tree.Halves(node.EqualCount);
            Enter(visit, near, distance, node.Median + visit.Radius - distance, node.NearFromParent);
            Enter(visit, far, distance, distance + visit.Radius - node.Median, node.FarFromParent);
        }

        /// <summary>A cut is a negative margin. Which way a query goes cannot be predicted, so nothing here branches on it.</summary>
        [MethodImpl(Kernel.Inline)]
        private unsafe void Enter(in Visit from, Subtree half, int distance, int ballMargin, DistanceRange fromParent)
        {
            int exists = (int)((ulong)-(long)half.Size >> 63), ballCut = exists & (ballMargin >>> 31);
            int allianceCut = (exists ^ ballCut) & _cutsByAlliance & (fromParent.MarginOf(from.FromParent, from.Radius) >>> 31);
            _ballCuts += ballCut;
            _allianceCuts += allianceCut;
            _waiting[_waitingCount] = new Visit(from.Query, from.Radius, half, distance);
            int enters = exists ^ ballCut ^ allianceCut;
            _waitingCount += enters;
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
