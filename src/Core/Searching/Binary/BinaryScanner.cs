using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Scans bytes with a scanner of text: as UTF-8, and as UTF-16 at even and at odd offsets. It applies the constraints
/// itself, because a hit's neighbours must be read in the hit's own encoding.
/// </summary>
/// <param name="scanner">For exact matches.</param>
/// <param name="sought">Null if a match holds only ASCII.</param>
/// <param name="longest">No match has more characters.</param>
/// <param name="constraints">The query's.</param>
internal sealed class BinaryScanner(IScanner scanner, SoughtLetters? sought, int longest, HitConstraint[] constraints)
    : IScanner
{
    private const int MostBytesOfLetter = 4;

    /// <summary>Turns margins in characters into bytes.</summary>
    public static Margins? Widen(Margins? margins) => margins is var (before, after)
        ? Margins.Of((long)MostBytesOfLetter * before, MostBytesOfLetter * (after + 1L))
        : null;

    public void Scan(TextBlock block, int from, int to, HitBuffer hits)
    {
        int end = (int)Math.Min(to + ((long)MostBytesOfLetter * longest), block.Length - 1);
        int first = hits.Count;
        if (sought is null)
        {
            // No byte beyond ASCII can match, so it does not matter that they are not UTF-8.
            scanner.Scan(block, from, to, hits);
        }
        else
        {
            using var window = DecodedWindow.OfUtf8(block.Bytes[from..end], sought);
            Scan(window, from, to, hits, isUtf16: false);
        }

        Narrow(new BlockCursor(block, isUnrolled: false), hits, first);

        first = hits.Count;
        for (int start = from; start < Math.Min(from + 2, Math.Min(to, end)); start++)
        {
            using var window = DecodedWindow.OfUtf16(block.Bytes[start..end], sought);
            Scan(window, start, to, hits, isUtf16: true);
        }

        Narrow(new Utf16Cursor(block), hits, first);
    }

    private void Scan(DecodedWindow window, int from, int to, HitBuffer hits, bool isUtf16)
    {
        int ownLength = window.PositionOf(to - from);
        if (hits.Overflowed || ownLength == 0)
        {
            return;
        }

        int first = hits.Count;
        scanner.Scan(window.Text, 0, ownLength, hits);
        foreach (ref Hit hit in hits.Hits[first..])
        {
            int start = window.OffsetOf(hit.Start);
            hit = new Hit(from + start, window.OffsetOf(hit.End) - start, hit.Variant) { IsUtf16 = isUtf16 };
        }
    }

    /// <summary>Applies the constraints to the hits from <paramref name="first"/> on.</summary>
    private void Narrow(RecordCursor text, HitBuffer hits, int first)
    {
        if (constraints.Length == 0 || hits.Overflowed)
        {
            return;
        }

        using var kept = new HitBuffer();
        foreach (Hit hit in hits.Hits[first..])
        {
            kept.Add(hit);
        }

        kept.Sort();
        foreach (HitConstraint constraint in constraints)
        {
            constraint.Narrow(text, kept);
        }

        kept.Hits.CopyTo(hits.Hits[first..]);
        hits.Truncate(first + kept.Count);
    }
}
