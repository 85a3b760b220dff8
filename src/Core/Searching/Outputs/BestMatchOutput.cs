namespace StringIndex.Searching;

/// <summary>The matches at each pattern's least distance, which is known only after the last input.</summary>
internal sealed class BestMatchOutput(PatternQuery query, LeastDistances least) : MatchOutput(query)
{
    private readonly List<PatternMatch> _held = [];

    public override IEnumerable<object> Release(IEnumerable<object> results)
    {
        foreach (PatternMatch match in results.Cast<PatternMatch>())
        {
            if (_held.Count == _held.Capacity)
            {
                // Leaving half the list free keeps the sweeps linear in all.
                _held.RemoveAll(held => !IsBest(held));
                _held.EnsureCapacity(2 * _held.Count);
            }

            _held.Add(match);
        }

        yield break;
    }

    public override IEnumerable<object> Finish() => _held.Where(IsBest);

    private bool IsBest(PatternMatch match) => least.IsLeast(match.PatternNumber, match.Errors);
}
