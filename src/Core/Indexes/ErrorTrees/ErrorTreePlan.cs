using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Indexes.Trees;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Indexes.ErrorTrees;

/// <summary>
/// Walks down the tree with one row of the distance table for each letter read. Where a branch has spent all its errors,
/// the rest of the pattern must follow exactly, and one OT test finishes it. The nodes visited grow as log^k n on a typical
/// text; with many errors the walk covers the whole tree down to the pattern's length.
/// </summary>
internal sealed class ErrorTreePlan(SuffixTree tree, IOtIndex? index, IndexJob job) : IndexPlan
{
    public override string Engine => ErrorTreeRecipe.KindName;

    public override IndexSearcher CreateSearcher() => new Searcher(tree, index, job);

    private sealed class Searcher(SuffixTree tree, IOtIndex? index, IndexJob job) : IndexSearcher
    {
        private readonly SortedText _text = tree.Text;
        private readonly int _limit = job.MaxDistance;

        // A row holds the pattern's prefixes whose length is within this of the letters read. Hamming distance has just one.
        private readonly int _band = job.Kind == JobKind.Edit ? job.MaxDistance : 0;
        private readonly Stack<(TreeChild Child, uint Depth)> _waiting = [];
        private readonly List<uint> _starts = [];
        private readonly List<int[]> _rows = [];
        private Locus[] _loci = [];
        private int _variant;
        private int _firstPlainSuffix;
        private long _visited;
        private long _tests;

        [MethodImpl(Kernel.Hot)]
        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            foreach (int variant in variants)
            {
                ReadOnlySpan<byte> pattern = job.Variants[variant];
                Begin(variant, pattern);
                Enter(0, pattern, 0, hits);
                while (!hits.Overflowed && _waiting.TryPop(out (TreeChild Child, uint Depth) next))
                {
                    job.Execution.Cancellation.ThrowIfCancellationRequested();
                    FollowEdge(next.Child, next.Depth, pattern, hits);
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
            _firstPlainSuffix = index is null || _limit == 0 ? int.MaxValue : _text.IsDna ? pattern.LastIndexOfAnyExcept((ReadOnlySpan<byte>)[1, 2, 4, 8]) + 1 : 0;
            if (_firstPlainSuffix < pattern.Length)
            {
                tree.FindLoci(pattern[_firstPlainSuffix..], Scratch.Reserve(ref _loci, pattern.Length)[_firstPlainSuffix..]);
            }

            Span<int> row = RowAt(0);
            for (int cell = 0; cell < row.Length; cell++)
            {
                row[cell] = cell < _band ? _limit + 1 : cell - _band;
            }
        }

        /// <summary>Cell i is the distance to the prefix of length depth + i - band. The walk is depth first, so the rows above stay.</summary>
        [MethodImpl(Kernel.Inline)]
        private Span<int> RowAt(uint depth)
        {
            if (depth == _rows.Count)
            {
                _rows.Add(new int[(2 * _band) + 1]);
            }

            return _rows[(int)depth];
        }

        [MethodImpl(Kernel.Hot)]
        private void FollowEdge(TreeChild child, uint depth, ReadOnlySpan<byte> pattern, IndexHits hits)
        {
            long start = _text.Suffixes[child.First];
            int least = 0;
            for (long end = Math.Min(child.Depth, _text.Length - start); depth < end;)
            {
                Span<int> above = RowAt(depth), row = RowAt(++depth);
                byte symbol = _text.Symbols[start + depth - 1];
                least = _limit + 1;
                for (int cell = 0, length = (int)depth - _band, left = least; cell < row.Length; cell++, length++)
                {
                    int best = length < 0 || length > pattern.Length ? _limit + 1
                        : length == 0 ? (int)depth
                        : Math.Min(above[cell] + (_text.Matches(pattern[length - 1], symbol) ? 0 : 1), 1 + Math.Min(left, cell + 1 < row.Length ? above[cell + 1] : _limit));
                    least = Math.Min(least, row[cell] = left = best);
                }

                int whole = pattern.Length - (int)depth + _band;
                if ((uint)whole < (uint)row.Length && row[whole] <= _limit)
                {
                    for (long rank = child.First; rank < child.End && !hits.Overflowed; rank++)
                    {
                        Add(_text.Suffixes[rank], row[whole], pattern.Length, hits);
                    }

                    return;
                }

                if (least > _limit)
                {
                    return;
                }
            }

            if (!child.IsLeaf && depth == child.Depth)
            {
                Enter(child.Node, pattern, least, hits);
            }
        }

        [MethodImpl(Kernel.Hot)]
        private void Enter(uint node, ReadOnlySpan<byte> pattern, int least, IndexHits hits)
        {
            _visited++;
            uint depth = tree.Nodes[node].Depth;
            if (least < _limit || Math.Max(0, depth - _band) < _firstPlainSuffix)
            {
                foreach (TreeChild child in tree.ChildrenOf(node))
                {
                    _waiting.Push((child, depth));
                }

                return;
            }

            Span<int> row = RowAt(depth);
            for (int cell = 0, length = (int)depth - _band; cell < row.Length; cell++, length++)
            {
                if (row[cell] == _limit && _loci[length].Occurs)
                {
                    _tests++;
                    _starts.Clear();
                    index!.Find(node, pattern[length..], _loci[length], _starts);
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
