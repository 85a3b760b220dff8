using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// For an output that needs text order: collects the hits of all patterns, and then walks the index's text in steps, as
/// a scan would.
/// </summary>
internal sealed class TextOrderReplay(IndexText text, PatternSet patterns) : SearchOutput, IDisposable
{
    private const int MostHitsPerStep = 1 << 14;
    private const int MostPositionsPerStep = 1 << 18;

    private readonly Lock _gate = new();
    private readonly HitBuffer _hits = new();

    public override IEnumerable<object> Shape(Findings findings)
    {
        lock (_gate)
        {
            foreach (Hit hit in findings.Hits)
            {
                _hits.Add(hit);
            }

            return _hits.Overflowed ? throw IndexErrors.TooManyHits(patterns.PatternOf(findings.Hits[0].Variant)) : [];
        }
    }

    public IEnumerable<object> Replay(SearchOutput output, CancellationToken cancellation)
    {
        _hits.Sort();
        var cursor = new IndexCursor(text);
        RecordTable records = text.Records;
        int firstHit = 0;
        long from = 0;
        while (from < text.Length && !output.IsSettled)
        {
            cancellation.ThrowIfCancellationRequested();
            int segment = records.SegmentOf(records.RecordAt(from));
            long to = Math.Min(from + MostPositionsPerStep, records.StartOf(records.EndOfSegment(segment)));
            if (_hits.Count - firstHit > MostHitsPerStep)
            {
                to = Math.Min(to, _hits.Hits[firstHit + MostHitsPerStep].Start + 1);
            }

            int endHit = firstHit;
            while (endHit < _hits.Count && _hits.Hits[endHit].Start < to)
            {
                endHit++;
            }

            var range = new TextRange(records.OriginOf(segment), from, to);
            IEnumerable<object> results =
                output.Shape(new Findings(cursor, _hits.Hits[firstHit..endHit], patterns) { Range = range });
            foreach (object result in results)
            {
                yield return result;
            }

            firstHit = endHit;
            from = to;
        }
    }

    public void Dispose() => _hits.Dispose();
}
