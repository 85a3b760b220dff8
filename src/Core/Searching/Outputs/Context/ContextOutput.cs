using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Matches with the lines or the letters around them.</summary>
internal sealed class ContextOutput(PatternQuery query, ContextSize size, LeastDistances? least, FirstOfFile? gate)
    : MatchOutput(query, least, gate)
{
    private readonly LineStitcher _stitcher = new(size);

    public override bool NeedsAllText => true;

    /// <summary>On the reverse strand the two sides change places.</summary>
    public override Margins? Widen(Margins margins)
    {
        long flank = Math.Max(size.Before, size.After);
        return Margins.Of(margins.Before + flank, margins.After + flank);
    }

    public override IEnumerable<object> Shape(Findings findings)
    {
        findings = Wanted(findings);
        List<PatternMatch> matches = [.. Locate(findings)];
        if (findings.Range?.Origin is { Kind: RecordKind.Lines, Document: { } document })
        {
            matches.ForEach(match => match.Context = new MatchContext(
                document.LinesBefore(match.Start - 1, size.Before), document.LinesAfter(match.Start - 1, size.After)));
            return matches;
        }

        var lines = new LineContext(findings.Text, size);
        for (int i = 0; i < matches.Count; i++)
        {
            Hit hit = findings.Hits[i];
            matches[i].Context = matches[i].Origin.Kind == RecordKind.Lines
                ? lines.Around(hit)
                : Flanks.Around(findings.Text, hit, matches[i].Strand, size);
        }

        // An index's cursor reaches every line. A block's does not, so the neighbouring blocks must add theirs.
        if (findings is not { Text: BlockCursor cursor, Range: { } range })
        {
            return matches;
        }

        return range.Origin.Kind == RecordKind.Lines && cursor.Block.Length > 0
            ? _stitcher.Add(lines.EdgesOf(cursor.Block, range), matches)
            : _stitcher.Flush().Concat(matches);
    }

    public override IEnumerable<object> Flush(bool mayContinue) => _stitcher.Flush(keepsStrings: mayContinue);
}
