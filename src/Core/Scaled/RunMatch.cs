using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;

namespace StringIndex.Scaled;

/// <summary>
/// All the starts of a pattern in one run of a text, in characters. The last of them is the dominant position.
/// They follow from the scales in constant time: Lemmas 3 and 4 in section 3 of the paper, with both ends one later.
/// </summary>
/// <param name="Pattern">The pattern.</param>
/// <param name="Scales">Not empty.</param>
/// <param name="FirstRunEnd">The position after the text's first run.</param>
/// <param name="LastRunStart">Where the text's last run starts.</param>
/// <param name="BoundingRun">As in <see cref="OuterRuns.Bounding"/>.</param>
internal readonly record struct RunMatch(
    RunPattern Pattern, ScaleRange Scales, long FirstRunEnd, long LastRunStart, int BoundingRun)
{
    public long FirstStart => FirstRunEnd - Scales.Longest(Pattern.LengthOf(0));

    public long LastStart => FirstRunEnd - Scales.Shortest(Pattern.LengthOf(0));

    /// <summary>Adds the two outer runs to the scales of the inner ones; null if none is left.</summary>
    [MethodImpl(Kernel.Inline)]
    public static RunMatch? Of<TRuns>(RunPattern pattern, ScaleRange inner, TRuns text, long first)
        where TRuns : IRuns
    {
        long last = first + pattern.Count - 1;
        ScaleRange withFirst = inner.AtMost(pattern.LengthOf(0), text.LengthOf(first));
        ScaleRange scales = withFirst.AtMost(pattern.LengthOf(pattern.Count - 1), text.LengthOf(last));
        if (scales.IsEmpty)
        {
            return null;
        }

        long bounding = scales.High == withFirst.High ? text.LengthOf(first) : -text.LengthOf(last);
        return new RunMatch(pattern, scales, text.StartOf(first + 1), text.StartOf(last), checked((int)bounding));
    }

    public OuterRuns OuterRunsFor(long start) => new(BoundingRun, (int)(start - FirstStart));

    /// <summary>The position after the shortest match from a start.</summary>
    [MethodImpl(Kernel.Inline)]
    public long EndFor(long start)
    {
        if (Pattern.Count == 1)
        {
            return start + Pattern.LengthOf(0);
        }

        ScaleRange fromStart = Scales.AtLeast(Pattern.LengthOf(0), FirstRunEnd - start);
        return LastRunStart + fromStart.Shortest(Pattern.LengthOf(Pattern.Count - 1));
    }
}
