using StringIndex.Reading;

namespace StringIndex.Searching;

/// <summary>One object a match.</summary>
/// <param name="query">Makes the objects.</param>
/// <param name="least">If set, matches wait for the last input, since only then is the least distance known.</param>
/// <param name="gate">If set, only each file's first match goes out.</param>
internal class MatchOutput(PatternQuery query, LeastDistances? least, FirstOfFile? gate) : SearchOutput
{
    private readonly List<PatternMatch> _held = [];
    private SharedBatch? _shared;

    public override bool NeedsTextOrder => gate is not null;

    public static IEnumerable<PatternMatch> MatchesOf(PatternQuery query, List<MatchBatch> batches)
    {
        foreach (MatchBatch batch in batches)
        {
            for (int row = 0; row < batch.Rows.Length; row++)
            {
                yield return query.CreateMatch(batch, row);
            }
        }
    }

    public override ReadOptions Adjust(ReadOptions options) => gate?.Adjust(options) ?? options;

    public override IEnumerable<object> Shape(Findings findings)
    {
        bool canShare = findings.IsLoneString && !findings.Hits.IsEmpty;
        PatternMatch[]? shared = canShare ? (_shared ??= new SharedBatch(query)).TryAdd(findings) : null;
        return shared ?? Locate(Wanted(findings));
    }

    public override IEnumerable<object> Release(IEnumerable<object> results) =>
        least is null ? FirstIfAsked(results) : Hold(results);

    public override IEnumerable<object> Finish()
    {
        IEnumerable<object> last = Release(Flush(mayContinue: false));
        return least is null ? last : last.Concat(FirstIfAsked(_held.Where(least.IsLeast)));
    }

    /// <summary>Leaves out the hits that cannot be a file's first.</summary>
    protected Findings Wanted(Findings findings)
    {
        bool needsFirstOnly = gate is not null && least is null && findings.Range?.Origin.Path is not null;
        return needsFirstOnly && findings.Hits.Length > 1 ? findings with { Hits = findings.Hits[..1] } : findings;
    }

    protected IEnumerable<PatternMatch> Locate(Findings findings) => findings.Hits.IsEmpty
        ? []
        : MatchesOf(query, HitLocator.Locate(findings.Text, findings.Hits, findings.Patterns));

    private IEnumerable<object> FirstIfAsked(IEnumerable<object> results) => gate is null
        ? results
        : results.Cast<PatternMatch>().Where(match => gate.Admits(match.Origin, match.RecordNumber));

    private IEnumerable<object> Hold(IEnumerable<object> results)
    {
        foreach (PatternMatch match in results.Cast<PatternMatch>())
        {
            if (_held.Count == _held.Capacity)
            {
                // Leaving half the list free keeps the sweeps linear in all.
                _held.RemoveAll(held => !least!.IsLeast(held));
                _held.EnsureCapacity(2 * _held.Count);
            }

            _held.Add(match);
        }

        yield break;
    }
}
