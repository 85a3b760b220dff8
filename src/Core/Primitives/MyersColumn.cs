using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Up to 64 rows of one column of the edit-distance table, whose rows are the pattern's letters and whose columns are
/// the text's. Neighbouring cells differ by at most 1, so two words hold the column: 0 1 0 1 1 from the top down is
/// Pv = 0101 and Mv = 0010, with the top row in the lowest bit. One addition carries a match down through all rows,
/// so a text letter costs the same few operations whatever the input.
/// </summary>
/// <remarks>
/// Source: Myers, "A fast bit-vector algorithm for approximate string matching based on dynamic programming". The
/// names are the paper's. P and M mark the cells that are one more (plus) and one less (minus) than their neighbour:
/// the one above for v (vertical), the one to the left for h (horizontal). Eq marks the rows that match the letter.
/// </remarks>
internal struct MyersColumn
{
    /// <summary>Bit i is set where row i + 1 is one more than the row above.</summary>
    public ulong Pv;

    /// <summary>Bit i is set where row i + 1 is one less than the row above.</summary>
    public ulong Mv;

    /// <summary>The column before any text: 0, 1, 2 and so on.</summary>
    public static MyersColumn First => new() { Pv = ulong.MaxValue };

    /// <summary>Moves one text letter on, and gives the change in the last row: -1, 0 or 1.</summary>
    /// <param name="eq">Bit i is set if the pattern's letter i matches the text letter.</param>
    /// <param name="changeAbove">0 for a search, 1 for a global distance, or what the 64 rows above gave.</param>
    /// <param name="lastBit">The number of rows less one.</param>
    [MethodImpl(Kernel.Inline)]
    public int Step(ulong eq, int changeAbove, int lastBit)
    {
        // Sign bits, because a branch on the change could not be predicted.
        ulong mhAbove = (uint)changeAbove >> 31;
        ulong phAbove = (uint)-changeAbove >> 31;

        ulong xv = eq | Mv;
        eq |= mhAbove;
        ulong xh = (((eq & Pv) + Pv) ^ Pv) | eq;
        ulong ph = Mv | ~(xh | Pv);
        ulong mh = Pv & xh;
        int change = (int)((ph >> lastBit) & 1) - (int)((mh >> lastBit) & 1);

        ph = (ph << 1) | phAbove;
        mh = (mh << 1) | mhAbove;
        Pv = mh | ~(xv | ph);
        Mv = ph & xv;
        return change;
    }
}
