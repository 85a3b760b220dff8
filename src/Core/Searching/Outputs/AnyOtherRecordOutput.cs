namespace StringIndex.Searching;

/// <summary>One Boolean: whether any record has no match.</summary>
internal sealed class AnyOtherRecordOutput(PatternQuery query, LeastDistances? least)
    : RecordOutput(query, wantsMatch: false, least, gate: null)
{
    private bool _hasFound;

    public override bool IsSettled => _hasFound;

    public override IEnumerable<object> Release(IEnumerable<object> results)
    {
        _hasFound |= results.Any();
        yield break;
    }

    public override IEnumerable<object> Finish() => [_hasFound || base.Finish().Any()];
}
