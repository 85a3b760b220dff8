using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;
using StringIndex.Text;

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
/// Decides the roles of SAM's lines, which the caller numbers in ascending order. Memory follows the number of
/// patterns, not of their matches. Only maximal matches and amplicons are each remembered.
/// </summary>
internal sealed class SamRoles
{
    // A name alone does not tell reads apart: the two of a pair often share theirs.
    private readonly Dictionary<Pattern, int> _numberOfRead = [];
    private readonly List<Closest> _closestOfRead = [];
    private readonly Dictionary<Query, List<Part>> _partsOfQuery = [];

    /// <summary>An index gives all matches of a read together, so most need no lookup.</summary>
    private (Pattern Read, int Number) _last;

    [MethodImpl(Kernel.Hot)]
    public void Add(MatchFacts match, long line)
    {
        switch (match.Kind)
        {
            case MatchKind.Maximal:
                AddMaximalMatch(match, line);
                break;
            case MatchKind.Amplicon:
                // Each product has letters of its own, and so is a read of its own.
                _closestOfRead.Add(new Closest(line, Distance: 0));
                break;
            default:
                AddPatternMatch(match, line);
                break;
        }
    }

    public bool HasLine(Pattern read) => _numberOfRead.ContainsKey(read);

    /// <summary>The lines that are not secondary, in ascending order, and their roles.</summary>
    public (long[] Lines, SamRole[] Roles) Assign(CancellationToken cancellation)
    {
        var lines = new List<long>(_closestOfRead.Count);
        foreach (Closest closest in _closestOfRead)
        {
            lines.Add(closest.Line);
        }

        var supplementary = new HashSet<long>();
        foreach (List<Part> parts in _partsOfQuery.Values)
        {
            List<long> placed = PlaceParts(parts, cancellation);
            lines.AddRange(placed);
            supplementary.UnionWith(placed.Skip(1));
        }

        lines.Sort();
        long[] sorted = [.. lines];
        return (sorted, Array.ConvertAll(sorted, RoleOf));

        SamRole RoleOf(long line) => supplementary.Contains(line) ? SamRole.Supplementary : SamRole.Primary;
    }

    /// <summary>Longest first, a part is placed unless more than half of it is placed already.</summary>
    private static List<long> PlaceParts(List<Part> parts, CancellationToken cancellation)
    {
        var lines = new List<long>();
        var placed = new SortedSet<Part>(Comparer<Part>.Create((one, other) => one.Start.CompareTo(other.Start)));

        // The sort is stable, so the earlier line wins a tie.
        foreach (Part part in parts.OrderByDescending(part => part.Length))
        {
            cancellation.ThrowIfCancellationRequested();
            if (2 * UnplacedLength(part, placed) >= part.Length)
            {
                lines.Add(part.Line);
                placed.Add(part);
            }
        }

        return lines;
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

    [MethodImpl(Kernel.Hot)]
    private void AddPatternMatch(MatchFacts match, long line)
    {
        var read = new Pattern(match.Name!, match.Pattern);
        var candidate = new Closest(line, match.Distance ?? 0);
        if (read != _last.Read)
        {
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numberOfRead, read, out bool isKnown);
            if (!isKnown)
            {
                number = _closestOfRead.Count;
                _closestOfRead.Add(candidate);
            }

            _last = (read, number);
        }

        if (candidate.Distance < _closestOfRead[_last.Number].Distance)
        {
            _closestOfRead[_last.Number] = candidate;
        }
    }

    private void AddMaximalMatch(MatchFacts match, long line)
    {
        QueryRange range = match.Query;
        var query = new Query(match.Name, match.QueryPath, match.QueryRecordNumber, range.WholeLength);
        ref List<Part>? parts = ref CollectionsMarshal.GetValueRefOrAddDefault(_partsOfQuery, query, out _);
        parts ??= [];
        parts.Add(new Part(line, range.Start, range.End));
    }

    private readonly record struct Closest(long Line, long Distance);

    private readonly record struct Query(string? Name, string? Path, long? RecordNumber, long Length);

    /// <summary>The letters of a query that one line places, both ends included.</summary>
    private sealed record Part(long Line, long Start, long End)
    {
        public long Length => End - Start + 1;
    }
}
