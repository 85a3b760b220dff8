using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>The positions from a start up to an end, in which each code equals the one a period before it.</summary>
internal sealed record TandemRepeat(long Start, long End, int Period);

/// <summary>The tandem repeats that were last met in one text. Several threads use it at once.</summary>
internal sealed class TandemRepeats(long length, Func<long, byte> codeAt)
{
    private const int MostRemembered = 64;

    // Replaced whole, so readers need no lock. A repeat that a race loses is only found again.
    private volatile TandemRepeat[] _known = [];

    /// <summary>The longest known repeat around a position, with a certain period if one is given.</summary>
    [MethodImpl(Kernel.Hot)]
    public TandemRepeat? Around(long position, int? period = null)
    {
        TandemRepeat? longest = null;
        foreach (TandemRepeat repeat in _known)
        {
            bool fits = repeat.Start <= position && position < repeat.End && repeat.Period == (period ?? repeat.Period);
            if (fits && (longest is null || repeat.End - repeat.Start > longest.End - longest.Start))
            {
                longest = repeat;
            }
        }

        return longest;
    }

    /// <summary>
    /// The least period of some codes: their length less that of the longest prefix that is also a suffix. Source:
    /// Knuth, Morris and Pratt, "Fast pattern matching in strings".
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public int PeriodOf(long start, int count)
    {
        int[] borders = new int[count];
        int border = 0;
        for (int i = 1; i < count; i++)
        {
            byte code = codeAt(start + i);
            while (border > 0 && codeAt(start + border) != code)
            {
                border = borders[border - 1];
            }

            border += codeAt(start + border) == code ? 1 : 0;
            borders[i] = border;
        }

        return count - border;
    }

    /// <summary>Follows the period that begins at a position both ways, and gives the number of codes read.</summary>
    [MethodImpl(Kernel.Hot)]
    public long Remember(long start, int period)
    {
        long end = start + period;
        if (Around(start, period)?.End >= end + period)
        {
            return 0;
        }

        while (end < length && codeAt(end) == codeAt(end - period))
        {
            end++;
        }

        while (start > 0 && codeAt(start - 1) == codeAt(start - 1 + period))
        {
            start--;
        }

        _known = [new TandemRepeat(start, end, period), .. _known.Take(MostRemembered - 1)];
        return end - start;
    }
}
