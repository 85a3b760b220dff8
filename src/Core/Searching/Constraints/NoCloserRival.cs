using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Drops a hit that has a closer <i>rival</i>: a hit of the same variant and record whose start is near its own. Closer
/// means a smaller distance; then a length nearer the pattern's; then longer. A dropped hit is still a rival of others.
/// </summary>
/// <remarks>It needs all rivals in one buffer. An index gives them so, and a scan through a RivalScanner.</remarks>
/// <param name="patterns">The variants that the hits are of.</param>
/// <param name="reach">How many characters apart the starts of rivals may be.</param>
/// <param name="addedLength">The letters that every hit has besides those aligned to its pattern.</param>
internal sealed class NoCloserRival(PatternSet patterns, long reach, int addedLength) : HitConstraint
{
    private const int MostBytesPerCharacter = 4;

    /// <summary>This sorts the hits, so it must come before any constraint that needs an order.</summary>
    [MethodImpl(Kernel.Hot)]
    public override void Narrow(RecordCursor text, HitBuffer hits)
    {
        hits.Sort(HitOrder.ByPattern(patterns));
        Span<Hit> all = hits.Hits;
        bool[] isBeaten = new bool[all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            for (int j = i + 1; j < all.Length && MayHaveRivalsFrom(all[i], all[j]); j++)
            {
                if (!(isBeaten[i] && isBeaten[j]) && AreRivals(text, all[i], all[j]))
                {
                    int order = Compare(text, all[i], all[j]);
                    isBeaten[i] |= order > 0;
                    isBeaten[j] |= order < 0;
                }
            }
        }

        int kept = 0;
        for (int i = 0; i < all.Length; i++)
        {
            if (!isBeaten[i])
            {
                all[kept++] = all[i];
            }
        }

        hits.Truncate(kept);
    }

    /// <summary>By itself, a hit has no rival.</summary>
    protected override bool Accepts(RecordCursor text, in Hit hit) => true;

    [MethodImpl(Kernel.Hot)]
    private static int CharactersIn(ReadOnlySpan<byte> utf8)
    {
        int count = 0;
        foreach (byte value in utf8)
        {
            count += TextBlock.IsContinuation(value) ? 0 : 1;
        }

        return count;
    }

    [MethodImpl(Kernel.Inline)]
    private bool MayHaveRivalsFrom(in Hit hit, in Hit later) =>
        patterns.PatternNumberOf(hit.Variant) == patterns.PatternNumberOf(later.Variant)
        && later.Start - hit.Start <= reach * MostBytesPerCharacter;

    [MethodImpl(Kernel.Hot)]
    private bool AreRivals(RecordCursor text, in Hit hit, in Hit later)
    {
        if (hit.Variant != later.Variant)
        {
            return false;
        }

        ReadOnlySpan<byte> between = text.Read(hit.Start, later.Start);
        return !between.Contains(TextBlock.Separator) && CharactersIn(between) <= reach;
    }

    /// <summary>Negative if the first is closer, and 0 if neither is.</summary>
    [MethodImpl(Kernel.Hot)]
    private int Compare(RecordCursor text, in Hit first, in Hit second)
    {
        if (first.Distance != second.Distance)
        {
            return first.Distance - second.Distance;
        }

        int ideal = CharactersIn(patterns.Keywords[first.Variant]) + addedLength;
        int firstExcess = CharactersIn(text.Read(first.Start, first.End)) - ideal;
        int secondExcess = CharactersIn(text.Read(second.Start, second.End)) - ideal;
        int byNearness = Math.Abs(firstExcess) - Math.Abs(secondExcess);
        return byNearness != 0 ? byNearness : secondExcess - firstExcess;
    }
}
