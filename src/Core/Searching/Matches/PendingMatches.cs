using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// The hits in a sequence record of ASCII letters, which become match objects only if someone reads them. Most records
/// just pass from a search to a file.
/// </summary>
internal sealed class PendingMatches : IPendingMatches
{
    private readonly Scope _scope;
    private readonly long _recordNumber;
    private readonly long _recordStart;

    // Most reads have one hit, which then needs no array.
    private readonly Hit _first;
    private readonly Hit[]? _all;

    /// <param name="scope">What the records of a step share.</param>
    /// <param name="text">Stands in the record.</param>
    /// <param name="hits">One or more.</param>
    [MethodImpl(Kernel.Inline)]
    public PendingMatches(Scope scope, RecordCursor text, ReadOnlySpan<Hit> hits)
    {
        _scope = scope;
        _recordNumber = text.Number;
        _recordStart = text.Start;
        _first = hits[0];
        _all = hits.Length > 1 ? hits.ToArray() : null;
    }

    public PatternSet Patterns => _scope.Patterns;

    public ReadOnlySpan<Hit> Hits => _all ?? new ReadOnlySpan<Hit>(in _first);

    public IReadOnlyList<object> ToObjects(string name, byte[] entry, int start, int length)
    {
        var place = new MatchPlace(_scope.Origin, name) { Length = length };
        var batch = new MatchBatch(new MatchRow[Hits.Length], [place], entry, Patterns);
        var matches = new PatternMatch[Hits.Length];
        for (int row = 0; row < matches.Length; row++)
        {
            Hit hit = Hits[row];
            int column = (int)(hit.Start - _recordStart);
            batch.Rows[row] = new MatchRow
            {
                Start = column + 1,
                RecordNumber = _recordNumber,
                Length = hit.Length,
                Variant = hit.Variant,
                Distance = hit.Distance,
                OuterRuns = hit.OuterRuns,
                Value = new ByteRange(start + column, hit.Length),
            };
            matches[row] = _scope.Query.CreateMatch(batch, row);
        }

        return matches;
    }

    public sealed record Scope(PatternQuery Query, PatternSet Patterns, TextOrigin Origin);
}
