using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>Chooses the pattern under whose name a record is filed.</summary>
internal struct ClosestPattern
{
    private (int Distance, int LengthGap, int Shortness) _remoteness;
    private string? _name;
    private bool _isTie;

    private readonly string? Name => _isTie ? null : _name;

    /// <summary>The name of the closest of one or more matches, or null if patterns of two names tie.</summary>
    public static string? NameAmong(IReadOnlyList<object> matches)
    {
        var closest = default(ClosestPattern);
        for (int i = 0; i < matches.Count; i++)
        {
            var match = (PatternMatch)matches[i];
            closest.Consider(match.PatternName, match.Errors, match.Length, match.Pattern.Length);
        }

        return closest.Name;
    }

    [MethodImpl(Kernel.Hot)]
    public static string? NameAmong(PendingMatches matches)
    {
        var closest = default(ClosestPattern);
        foreach (Hit hit in matches.Hits)
        {
            Pattern pattern = matches.Patterns.PatternOf(hit.Variant);
            closest.Consider(pattern.Name, hit.Distance, hit.Length, pattern.Written.Length);
        }

        return closest.Name;
    }

    /// <summary>Closer is a smaller distance; then a length nearer the pattern's; then longer.</summary>
    [MethodImpl(Kernel.Inline)]
    private void Consider(string name, int errors, int length, int patternLength)
    {
        // A match without errors fits its pattern, even one whose text is longer for its wildcards.
        int gap = errors == 0 ? 0 : Math.Abs(length - patternLength);
        (int, int, int) remoteness = (errors, gap, -length);
        int order = _name is null ? -1 : remoteness.CompareTo(_remoteness);
        if (order < 0)
        {
            _remoteness = remoteness;
            _name = name;
            _isTie = false;
        }
        else if (order == 0)
        {
            _isTie |= name != _name;
        }
    }
}
