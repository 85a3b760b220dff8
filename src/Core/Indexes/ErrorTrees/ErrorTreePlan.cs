using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// The search of section 6.2 of the paper's supplement. It walks down the tree with one row of the distance table for
/// each symbol read. Where a branch has spent all its errors, the rest of the pattern must follow exactly, and one OT
/// test finishes it. The nodes visited grow as log^k n on a typical text, and as (σm)^k at worst, for a pattern of m
/// letters. With many errors the walk covers the whole tree down to the pattern's length.
/// </summary>
/// <remarks>
/// For an unbalanced tree the paper takes the heaviest path as one edge. That loses the matches that leave the path
/// by an error, so the walk stops at every node.
/// </remarks>
internal sealed class ErrorTreePlan(SuffixTree tree, IOtIndex? index, IndexJob job) : IndexPlan
{
    public override string Engine => ErrorTreeRecipe.KindName;

    public override IndexSearcher CreateSearcher() => new Searcher(tree, index, job);

    private sealed class Searcher(SuffixTree tree, IOtIndex? index, IndexJob job) : IndexSearcher
    {
        private readonly SortedText _text = tree.Text;
        private readonly int _limit = job.MaxDistance;

        // A row holds the pattern's prefixes whose length is within this of the depth. Hamming distance needs just one.
        private readonly int _band = job.Kind == JobKind.Edit ? job.MaxDistance : 0;
        private readonly Stack<(TreeChild Child, uint ParentDepth)> _waiting = [];
        private readonly List<uint> _starts = [];
        private readonly List<int[]> _rows = [];
        private TreePoint[] _suffixPoints = [];
        private int _variant;

        // The OT test can finish the pattern from this offset on, where no ambiguity code is left.
        private int _firstTestable;
        private long _visited;
        private long _tests;

        [MethodImpl(Kernel.Hot)]
        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            foreach (int variant in variants)
            {
                ReadOnlySpan<byte> pattern = job.Variants[variant];
                Begin(variant, pattern);
                Enter(node: 0, pattern, leastDistance: 0, hits);
                while (!hits.Overflowed && _waiting.TryPop(out (TreeChild Child, uint ParentDepth) next))
                {
                    job.Execution.Cancellation.ThrowIfCancellationRequested();
                    FollowEdge(next.Child, next.ParentDepth, pattern, hits);
                }
            }
        }

        public override void Report(SearchCounters counters)
        {
            counters.Add("NodesVisited", _visited);
            counters.Add("OtTests", _tests);
        }

        private void Begin(int variant, ReadOnlySpan<byte> pattern)
        {
            _waiting.Clear();
            _variant = variant;
            bool usesTests = index is not null && _limit > 0;
            _firstTestable = usesTests ? _text.EndOfAmbiguity(pattern) : int.MaxValue;
            if (_firstTestable < pattern.Length)
            {
                Span<TreePoint> points = Scratch.Reserve(ref _suffixPoints, pattern.Length);
                tree.FindSuffixPoints(pattern[_firstTestable..], points[_firstTestable..]);
            }

            Span<int> row = RowAt(0);
            for (int cell = 0; cell < row.Length; cell++)
            {
                int prefixLength = cell - _band;
                row[cell] = prefixLength < 0 ? _limit + 1 : prefixLength;
            }
        }

        /// <summary>
        /// Cell i is the distance to the pattern's prefix of length depth + i - band. The walk is depth first, so the
        /// rows above stay valid.
        /// </summary>
        [MethodImpl(Kernel.Inline)]
        private Span<int> RowAt(uint depth)
        {
            if (depth == _rows.Count)
            {
                _rows.Add(new int[(2 * _band) + 1]);
            }

            return _rows[(int)depth];
        }

        /// <summary>Fills a row from the one above and the symbol between them. Returns its least distance.</summary>
        [MethodImpl(Kernel.Inline)]
        private int FillRow(Span<int> row, ReadOnlySpan<int> above, int depth, byte symbol, ReadOnlySpan<byte> pattern)
        {
            int tooFar = _limit + 1;
            int least = tooFar;
            int left = tooFar;
            for (int cell = 0; cell < row.Length; cell++)
            {
                int prefixLength = depth + cell - _band;
                int distance;
                if (prefixLength < 0 || prefixLength > pattern.Length)
                {
                    distance = tooFar;
                }
                else if (prefixLength == 0)
                {
                    distance = depth;
                }
                else
                {
                    // The band moves right by one a row, so the same cell of the row above is the diagonal neighbour.
                    int aligned = above[cell] + (_text.Matches(pattern[prefixLength - 1], symbol) ? 0 : 1);
                    int up = cell + 1 < row.Length ? above[cell + 1] : _limit;
                    distance = Math.Min(aligned, 1 + Math.Min(left, up));
                }

                row[cell] = distance;
                left = distance;
                least = Math.Min(least, distance);
            }

            return least;
        }

        [MethodImpl(Kernel.Hot)]
        private void FollowEdge(TreeChild child, uint depth, ReadOnlySpan<byte> pattern, IndexHits hits)
        {
            long start = _text.Suffixes[child.FirstRank];
            long endDepth = Math.Min(child.Depth, _text.Length - start);
            int leastDistance = 0;
            while (depth < endDepth)
            {
                byte symbol = _text.Symbols[start + depth];
                Span<int> above = RowAt(depth);
                depth++;
                Span<int> row = RowAt(depth);
                leastDistance = FillRow(row, above, (int)depth, symbol, pattern);

                int cellOfWhole = pattern.Length - (int)depth + _band;
                if ((uint)cellOfWhole < (uint)row.Length && row[cellOfWhole] <= _limit)
                {
                    for (long rank = child.FirstRank; rank < child.EndRank && !hits.Overflowed; rank++)
                    {
                        Add(_text.Suffixes[rank], row[cellOfWhole], pattern.Length, hits);
                    }

                    return;
                }

                if (leastDistance > _limit)
                {
                    return;
                }
            }

            if (!child.IsLeaf && depth == child.Depth)
            {
                Enter(child.Node, pattern, leastDistance, hits);
            }
        }

        /// <summary>Goes on to a node's children or, if no error is left, finishes with OT tests.</summary>
        [MethodImpl(Kernel.Hot)]
        private void Enter(uint node, ReadOnlySpan<byte> pattern, int leastDistance, IndexHits hits)
        {
            _visited++;
            uint depth = tree.Nodes[node].Depth;
            long shortestPrefix = Math.Max(0, depth - _band);
            if (leastDistance < _limit || shortestPrefix < _firstTestable)
            {
                foreach (TreeChild child in tree.ChildrenOf(node))
                {
                    _waiting.Push((child, depth));
                }

                return;
            }

            Span<int> row = RowAt(depth);
            for (int cell = 0; cell < row.Length; cell++)
            {
                int prefixLength = (int)depth + cell - _band;
                if (row[cell] == _limit && _suffixPoints[prefixLength].Occurs)
                {
                    _tests++;
                    _starts.Clear();
                    index!.Find(node, pattern[prefixLength..], _suffixPoints[prefixLength], _starts);
                    foreach (uint start in CollectionsMarshal.AsSpan(_starts))
                    {
                        Add(start, _limit, pattern.Length, hits);
                    }
                }
            }
        }

        /// <summary>The walk stops at a start's first match, so all its ends are proposed.</summary>
        [MethodImpl(Kernel.Inline)]
        private void Add(long start, int distance, int length, IndexHits hits)
        {
            if (job.Kind == JobKind.Edit)
            {
                hits.AddEnds(_variant, start + length - 1 - _band, start + length - 1 + _band);
            }
            else
            {
                hits.AddStart(_variant, start, distance);
            }
        }
    }
}
