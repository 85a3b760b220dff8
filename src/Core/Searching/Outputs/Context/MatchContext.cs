using System.Diagnostics.CodeAnalysis;

namespace StringIndex;

/// <summary>
/// What surrounds a match: lines in text, and in a sequence one string of letters on each side, read in the pattern's
/// direction. There are fewer at an edge.
/// </summary>
[SuppressMessage("Performance", "CA1819", Justification = "Scripts expect arrays, as in PowerShell's own context.")]
public sealed class MatchContext
{
    internal MatchContext(string[] before, string[] after)
    {
        PreContext = before;
        PostContext = after;
    }

    public string[] PreContext { get; internal set; }

    public string[] PostContext { get; internal set; }

    /// <summary>What a CSV file gets: both sides, with an ellipsis in place of the match.</summary>
    public override string ToString() => string.Join('\n', [.. PreContext, "…", .. PostContext]);
}
