using System.Runtime.InteropServices;

namespace StringIndex.Export;

/// <summary>What a line is to its read. Each value is SAM's flag for it.</summary>
internal enum SamRole
{
    Primary = 0,

    /// <summary>Another place for letters of the read that a better line has placed.</summary>
    Secondary = 256,

    /// <summary>The place of another part of the read.</summary>
    Supplementary = 2048,
}

/// <summary>
/// Decides the roles of SAM's lines, which are numbered from 0 as they are added. Memory follows the number of
/// patterns, not of their matches. Only maximal matches are each remembered.
/// </summary>
internal sealed class SamRoles
{
    // A name alone does not tell reads apart: the two of a pair often share theirs.
    private readonly Dictionary<(string? Name, string Pattern), (long Line, long Distance)> _closestOfPattern = [];
    private readonly Dictionary<Query, List<Part>> _partsOfQuery = [];
    private long _lineCount;

    public void Add(MatchFacts match)
    {
        if (match.IsMaximal)
        {
            AddMaximalMatch(match);
        }
        else
        {
            AddPatternMatch(match);
        }

        _lineCount++;
    }

    /// <summary>The role of each line that is not secondary.</summary>
    public Dictionary<long, SamRole> Assign(CancellationToken cancellation)
    {
        var roles = new Dictionary<long, SamRole>();
        foreach ((long line, _) in _closestOfPattern.Values)
        {
            roles.Add(line, SamRole.Primary);
        }

        foreach (List<Part> parts in _partsOfQuery.Values)
        {
            AssignParts(parts, roles, cancellation);
        }

        return roles;
    }

    /// <summary>Longest first, a part is placed unless more than half of it is placed already.</summary>
    private static void AssignParts(List<Part> parts, Dictionary<long, SamRole> roles, CancellationToken cancellation)
    {
        var placed = new SortedSet<Part>(Comparer<Part>.Create((one, other) => one.Start.CompareTo(other.Start)));

        // The sort is stable, so the earlier line wins a tie.
        foreach (Part part in parts.OrderByDescending(part => part.Length))
        {
            cancellation.ThrowIfCancellationRequested();
            if (2 * UnplacedLength(part, placed) >= part.Length)
            {
                roles.Add(part.Line, placed.Count == 0 ? SamRole.Primary : SamRole.Supplementary);
                placed.Add(part);
            }
        }
    }

    /// <summary>
    /// No placed part is shorter than this one, so each can cover only its head or its tail, and the two that start
    /// nearest to it cover the most.
    /// </summary>
    private static long UnplacedLength(Part part, SortedSet<Part> placed)
    {
        Part? before = placed.GetViewBetween(part with { Start = long.MinValue }, part).Max;
        Part? after = placed.GetViewBetween(part, part with { Start = long.MaxValue }).Min;
        long first = before is null ? part.Start : Math.Max(part.Start, before.End + 1);
        long last = after is null ? part.End : Math.Min(part.End, after.Start - 1);
        return Math.Max(0, last - first + 1);
    }

    private void AddPatternMatch(MatchFacts match)
    {
        (string?, string) pattern = (match.Name, match.Pattern);
        long distance = match.Distance ?? 0;
        if (!_closestOfPattern.TryGetValue(pattern, out var closest) || distance < closest.Distance)
        {
            _closestOfPattern[pattern] = (_lineCount, distance);
        }
    }

    private void AddMaximalMatch(MatchFacts match)
    {
        QueryRange range = match.Query;
        var query = new Query(match.Name, match.QueryPath, match.QueryRecordNumber, range.WholeLength);
        ref List<Part>? parts = ref CollectionsMarshal.GetValueRefOrAddDefault(_partsOfQuery, query, out _);
        parts ??= [];
        parts.Add(new Part(_lineCount, range.Start, range.End));
    }

    private readonly record struct Query(string? Name, string? Path, long? RecordNumber, long Length);

    /// <summary>The letters of a query that one line places, both ends included.</summary>
    private sealed record Part(long Line, long Start, long End)
    {
        public long Length => End - Start + 1;
    }
}
