using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Export;

/// <summary>Chooses the pattern under whose name a record is filed.</summary>
internal static class ClosestPattern
{
    /// <summary>The name of the closest of one or more matches, or null if patterns of two names tie.</summary>
    [MethodImpl(Kernel.Hot)]
    public static string? NameAmong(IReadOnlyList<object> matches)
    {
        var closest = (PatternMatch)matches[0];
        bool isTie = false;
        for (int i = 1; i < matches.Count; i++)
        {
            var match = (PatternMatch)matches[i];
            int order = Remoteness(match).CompareTo(Remoteness(closest));
            if (order < 0)
            {
                closest = match;
                isTie = false;
            }
            else if (order == 0)
            {
                isTie |= match.PatternName != closest.PatternName;
            }
        }

        return isTie ? null : closest.PatternName;
    }

    /// <summary>Closer is a smaller distance; then a length nearer the pattern's; then longer.</summary>
    private static (int Distance, int LengthGap, int Shortness) Remoteness(PatternMatch match)
    {
        // A match without errors fits its pattern, even one whose text is longer for its wildcards.
        int gap = match.Errors == 0 ? 0 : Math.Abs(match.Length - match.Pattern.Length);
        return (match.Errors, gap, -match.Length);
    }
}
