using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// A sample of one position in 26, such that any two positions reach sampled ones by the same step of less than
/// <see cref="Period"/>. With the ranks of the sampled suffixes, any two suffixes can be compared in bounded time.
/// </summary>
/// <remarks>
/// A position is sampled if its remainder by the period is one of 40. Every number below the period is the difference
/// of two of those, which gives the step. The remainders are the marks of a ruler from Wichmann, "A Note on Restricted
/// Difference Bases". The method is that of Burkhardt and Kärkkäinen, "Fast Lightweight Suffix Array Construction and
/// Checking".
/// </remarks>
internal sealed class DifferenceCover
{
    public const int Period = 1024;

    private static readonly int[] Remainders = RulerMarks();

    /// <summary>For each difference, a sampled remainder that gives another when the difference is added.</summary>
    private static readonly int[] StartOfDifference = FindStarts();

    /// <summary>For each sampled remainder, the number of its first position.</summary>
    private readonly long[] _firstNumber = new long[Period];

    public DifferenceCover(long length)
    {
        foreach (int remainder in Remainders)
        {
            _firstNumber[remainder] = Count;
            Count += (length - remainder + Period - 1) / Period;
        }
    }

    /// <summary>The sampled positions of the text.</summary>
    public long Count { get; }

    public static long MostCount(long length) => ((length / Period) + 1) * Remainders.Length;

    /// <summary>The sampled position that has so many before it.</summary>
    [MethodImpl(Kernel.Inline)]
    public static long PositionAt(long index) =>
        (index / Remainders.Length * Period) + Remainders[index % Remainders.Length];

    /// <summary>How many sampled positions lie before a position.</summary>
    public static long CountBefore(long position) =>
        (position / Period * Remainders.Length) + Remainders.Count(remainder => remainder < position % Period);

    /// <summary>A step that takes both positions to sampled ones.</summary>
    [MethodImpl(Kernel.Inline)]
    public static int Step(long position, long other) =>
        (int)((StartOfDifference[(other - position) & (Period - 1)] - position) & (Period - 1));

    /// <summary>Numbers the sampled positions so that each is followed by the one a period later, if any.</summary>
    [MethodImpl(Kernel.Inline)]
    public long NumberOf(long position) => _firstNumber[position & (Period - 1)] + (position / Period);

    /// <summary>The ruler measures every distance up to 546, which is more than half the period.</summary>
    private static int[] RulerMarks()
    {
        ReadOnlySpan<(int Gap, int Times)> gaps = [(1, 6), (7, 1), (13, 6), (27, 13), (14, 7), (1, 6)];
        List<int> marks = [0];
        foreach ((int gap, int times) in gaps)
        {
            for (int i = 0; i < times; i++)
            {
                marks.Add(marks[^1] + gap);
            }
        }

        return [.. marks];
    }

    private static int[] FindStarts()
    {
        int[] starts = new int[Period];
        foreach (int start in Remainders)
        {
            foreach (int end in Remainders)
            {
                starts[(end - start) & (Period - 1)] = start;
            }
        }

        return starts;
    }
}
