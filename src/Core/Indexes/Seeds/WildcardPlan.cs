using System.Runtime.CompilerServices;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Lets any structure answer patterns with classes, which it knows nothing of. A match with k errors holds one of k + 1
/// pieces without a class unchanged. The structure finds those exactly, and the ends that they imply are verified.
/// </summary>
internal sealed class WildcardPlan : IndexPlan
{
    /// <summary>A shorter piece is so common that a scan is faster.</summary>
    private const int ShortestPiece = 4;

    private const int LongestPiece = 128;

    private readonly long _textLength;
    private readonly int _gaps;
    private readonly KeywordSet _pieces = new();

    /// <summary>A variant's pieces are numbered from its element up to the next.</summary>
    private readonly List<int> _firstPieces = [0];

    /// <summary>For each piece: its variant, and how far that one's last letter lies from the piece's first.</summary>
    private readonly List<(int Variant, int Reach)> _owners = [];
    private readonly IndexPlan? _exact;

    public WildcardPlan(TextIndex index, PatternSet patterns, IndexJob job)
    {
        _textLength = index.Text.Length;
        _gaps = job.Kind == JobKind.Edit ? job.MaxDistance : 0;
        KeywordSet marked = CodedWindow.Encode(patterns);
        int count = job.MaxDistance + 1;
        for (int variant = 0; variant < marked.Count; variant++)
        {
            if (LiteralPieces.LengthFor(marked[variant], count, ShortestPiece) == ShortestPiece)
            {
                foreach (Range piece in LiteralPieces.Of(marked[variant], count, LongestPiece))
                {
                    _pieces.Add(job.Variants[variant][piece]);
                    _owners.Add((variant, marked.LengthOf(variant) - 1 - piece.Start.Value));
                }
            }

            _firstPieces.Add(_pieces.Count);
        }

        if (_pieces.Count > 0)
        {
            _exact = index.Plan(job with { Kind = JobKind.Exact, MaxDistance = 0, Variants = _pieces });
        }
    }

    public override string Engine => _exact?.Engine ?? "";

    public override int BatchSize => _exact!.BatchSize;

    public override bool GivesEnds => true;

    public override bool Accepts(int variant) =>
        _exact is not null && PiecesOf(variant).Any() && PiecesOf(variant).All(_exact.Accepts);

    public override IndexSearcher CreateSearcher() => new Searcher(this, _exact!.CreateSearcher());

    private IEnumerable<int> PiecesOf(int variant) =>
        Enumerable.Range(_firstPieces[variant], _firstPieces[variant + 1] - _firstPieces[variant]);

    private sealed class Searcher(WildcardPlan plan, IndexSearcher exact) : IndexSearcher, IDisposable
    {
        private readonly IndexHits _found = new(plan._textLength, plan._pieces);

        [MethodImpl(Kernel.Hot)]
        public override void Search(ReadOnlySpan<int> variants, IndexHits hits)
        {
            _found.Clear(hits.Ends.Limit);
            _found.Progress = hits.Progress;
            exact.Search([.. variants.ToArray().SelectMany(plan.PiecesOf)], _found);
            if (_found.Overflowed)
            {
                hits.Ends.Overflowed = true;
                return;
            }

            foreach (Hit hit in _found.Hits.Hits)
            {
                (int variant, int reach) = plan._owners[hit.Variant];
                long last = hit.Start + reach;
                hits.AddEnds(variant, last - plan._gaps, last + plan._gaps);
            }
        }

        public override void Report(SearchCounters counters) => exact.Report(counters);

        public void Dispose()
        {
            (exact as IDisposable)?.Dispose();
            _found.Dispose();
        }
    }
}
