using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>One <see cref="FileCount"/> for each file or archive member, zeros included.</summary>
/// <param name="least">If set, counts wait for the last input, since only then is the least distance known.</param>
internal sealed class FileCountOutput(LeastDistances? least) : SearchOutput
{
    private readonly List<(TextOrigin Origin, List<Share> Shares)> _files = [];

    public override bool NeedsTextOrder => true;

    public override bool NeedsAllText => true;

    public override ReadOptions Adjust(ReadOptions options) => options with { GivesEmptyBlocks = true };

    public override IEnumerable<object> Shape(Findings findings)
    {
        TextOrigin origin = findings.Range!.Value.Origin;
        if (least is null)
        {
            return Add(origin, [new Share(0, 0, findings.Hits.Length)]);
        }

        PatternSet patterns = findings.Patterns;
        Share[] shares = [.. findings.Hits.ToArray()
            .CountBy(hit => (Pattern: patterns.PatternNumberOf(hit.Variant), hit.Distance))
            .Select(group => new Share(group.Key.Pattern, group.Key.Distance, group.Value))];
        return Add(origin, shares);
    }

    public override IEnumerable<object> Finish() => _files.Select(file => CountOf(file.Origin, file.Shares));

    private IEnumerable<object> Add(TextOrigin origin, Share[] shares)
    {
        if (_files.Count == 0 || !origin.IsSameFileAs(_files[^1].Origin))
        {
            if (least is null && _files is [var ended])
            {
                _files.Clear();
                yield return CountOf(ended.Origin, ended.Shares);
            }

            _files.Add((origin, []));
        }

        List<Share> sums = _files[^1].Shares;
        if (least is null && sums is [var sum])
        {
            sums[0] = sum with { Count = sum.Count + shares[0].Count };
        }
        else
        {
            sums.AddRange(shares);
        }
    }

    private FileCount CountOf(TextOrigin origin, List<Share> shares)
    {
        bool Counts(Share share) => least?.IsLeast(share.PatternNumber, share.Distance) ?? true;

        return new FileCount(origin.Path, origin.Entry, shares.Where(Counts).Sum(share => share.Count));
    }

    /// <summary>Some hits of one pattern at one distance or, when all hits count, of any.</summary>
    private readonly record struct Share(int PatternNumber, int Distance, long Count);
}
