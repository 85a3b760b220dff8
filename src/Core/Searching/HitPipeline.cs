using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// The way from an engine to the user, which scans and indexes share: hits are narrowed by the query's constraints,
/// sorted, and given to the output. Several threads use it at once.
/// </summary>
internal sealed class HitPipeline(PatternSet patterns, HitConstraint[] constraints, HitOrder order, SearchOutput output)
{
    /// <summary>
    /// Some hits may be dropped, so an engine cannot give numbers in their place or stop at its first.
    /// </summary>
    public bool HasConstraints => constraints.Length > 0;

    /// <summary>Text without a hit must be shaped too.</summary>
    public bool NeedsAllText => output.NeedsAllText;

    /// <summary>Leaves the hits that are matches, in the order of the output if it has one.</summary>
    public void Accept(RecordCursor text, HitBuffer hits)
    {
        bool isSorted = false;
        foreach (HitConstraint constraint in constraints)
        {
            if (constraint.NeedsOrder && !isSorted)
            {
                hits.Sort(order);
                isSorted = true;
            }

            constraint.Narrow(text, hits);
        }

        if (output.Tally is null && !isSorted)
        {
            hits.Sort(order);
        }
    }

    /// <summary>Takes accepted hits. The result no longer needs them or the text.</summary>
    public IEnumerable<object> Shape(RecordCursor text, ReadOnlySpan<Hit> hits, TextRange? range = null) =>
        output.Shape(new Findings(text, hits, patterns) { Range = range });

    /// <summary>Accepts and shapes the hits of a whole block, on the caller's thread.</summary>
    public IEnumerable<object> RunWhole(BlockCursor text, HitBuffer hits)
    {
        TextBlock block = text.Block;
        Accept(text, hits);
        text.MoveTo(0);
        return output.Shape(new Findings(text, hits.Hits, patterns)
        {
            Range = new TextRange(block.Origin, 0, block.Length),
            IsLoneString = block.Origin is { Kind: RecordKind.Lines, Path: null, PipedItems: null }
                && text.Last == block.Length - 1,
        });
    }
}
