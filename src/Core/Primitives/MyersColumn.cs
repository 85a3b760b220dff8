using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Up to 64 rows of one column of the edit-distance table. Neighbouring cells differ by at most 1, so two words hold
/// the column, and one addition carries a match down through all rows. Source: Myers, "A fast bit-vector algorithm for
/// approximate string matching based on dynamic programming".
/// </summary>
internal struct MyersColumn
{
    /// <summary>Bit i is set where row i + 1 is one more than the row above.</summary>
    public ulong Rises;

    /// <summary>Bit i is set where row i + 1 is one less than the row above.</summary>
    public ulong Falls;

    /// <summary>The column before any text: 0, 1, 2 and so on.</summary>
    public static MyersColumn First => new() { Rises = ulong.MaxValue };

    /// <summary>Moves one text letter on, and gives the change (-1, 0 or 1) in the row of <paramref name="lastBit"/>.</summary>
    /// <param name="matches">Bit i is set if the pattern's letter i matches the text letter.</param>
    /// <param name="changeAbove">0 for a search, 1 for a global distance, or what the 64 rows above gave.</param>
    /// <param name="lastBit">The number of rows less one.</param>
    [MethodImpl(Kernel.Inline)]
    public int Step(ulong matches, int changeAbove, int lastBit)
    {
        ulong fellAbove = (uint)changeAbove >> 31, roseAbove = (uint)-changeAbove >> 31;
        ulong vertical = matches | Falls;
        matches |= fellAbove;
        ulong horizontal = (((matches & Rises) + Rises) ^ Rises) | matches;
        ulong rose = Falls | ~(horizontal | Rises), fell = Rises & horizontal;
        int change = (int)((rose >> lastBit) & 1) - (int)((fell >> lastBit) & 1);
        rose = (rose << 1) | roseAbove;
        Rises = (fell << 1) | fellAbove | ~(vertical | rose);
        Falls = rose & vertical;
        return change;
    }
}
