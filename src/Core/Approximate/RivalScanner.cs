using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// A hit may lose to a rival (see <see cref="NoCloserRival"/>) that starts in another window. This scans a little
/// beyond the window on both sides, and applies the query's constraints while it still has those hits.
/// </summary>
internal sealed class RivalScanner(ApproximateScanner scanner, ApproximateQuery query, PatternSet patterns) : IScanner
{
    private readonly HitConstraint[] _constraints = [.. query.ConstraintsFor(patterns)];

    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        using var found = new HitBuffer(hits.Limit) { Progress = hits.Progress };
        scanner.Scan(block, Back(block, from), Forward(block, to), found);
        if (found.Overflowed)
        {
            hits.Overflowed = true;
            return;
        }

        if (query.Circular)
        {
            DropLongerThanRing(block.Bytes, found);
        }

        var text = new BlockCursor(block, query.Circular);
        foreach (HitConstraint constraint in _constraints)
        {
            constraint.Narrow(text, found);
        }

        foreach (Hit hit in found.Hits)
        {
            if (hit.Start >= from && hit.Start < to)
            {
                hits.Add(hit);
            }
        }
    }

    public bool IsEnoughContext(TextBlock block, int from, int to) =>
        scanner.IsEnoughContext(block, from, Back(block, to));

    /// <summary>
    /// Such a hit is no match, so it beats none. A cursor would read a whole ring to tell its length.
    /// </summary>
    private static void DropLongerThanRing(ReadOnlySpan<byte> rings, HitBuffer hits)
    {
        Span<Hit> all = hits.Hits;
        int kept = 0;
        foreach (Hit hit in all)
        {
            int start = (int)hit.Start;
            long needed = (long)Rings.Copies * hit.Length;
            ReadOnlySpan<byte> before = rings[(int)Math.Max(0, start - needed)..start];
            ReadOnlySpan<byte> after = rings[start..(int)Math.Min(rings.Length, start + needed)];
            int bytesBefore = before.Length - 1 - before.LastIndexOf(TextBlock.Separator);
            int bytesAfter = after.IndexOf(TextBlock.Separator);
            if (bytesAfter < 0 || bytesBefore + bytesAfter >= needed)
            {
                all[kept++] = hit;
            }
        }

        hits.Truncate(kept);
    }

    private int Back(TextBlock block, int offset)
    {
        int characters = 0;
        while (characters < query.RivalReach && offset > 0)
        {
            offset--;
            characters += TextBlock.IsContinuation(block.Buffer[offset]) ? 0 : 1;
        }

        return offset;
    }

    private int Forward(TextBlock block, int offset)
    {
        for (int characters = 0; characters < query.RivalReach && offset < block.Length; characters++)
        {
            offset = block.NextBorder(offset + 1L, block.Length);
        }

        return offset;
    }
}
