#nullable enable
using System.Collections.Generic;
using System.Linq;

namespace StringIndex.Workflow;

/// <summary>A row of -Count.</summary>
public sealed record BestCount(string PatternName, string Pattern, long Count);

/// <summary>How close each pattern's closest match is in the ledgers of all shares, and which share has it.</summary>
public sealed class Standings
{
    private readonly SavedPattern[] _patterns;
    private readonly Closest?[] _closest;
    private readonly bool[] _isInFirstShare;
    private readonly bool _keepsOnlyBest;

    public Standings(string[] shareFolders, string patternFile, bool keepsOnlyBest)
    {
        _patterns = SavedPattern.ReadFile(patternFile);
        _closest = new Closest?[_patterns.Length];
        _isInFirstShare = new bool[_patterns.Length];
        _keepsOnlyBest = keepsOnlyBest;
        for (int share = 0; share < shareFolders.Length; share++)
        {
            foreach (LedgerEntry entry in Ledger.Read(shareFolders[share]))
            {
                Add(entry, share);
            }
        }
    }

    public IEnumerable<BestCount> Counts() => _patterns.Select(
        (pattern, number) => new BestCount(pattern.Name, pattern.Pattern, _closest[number]?.Count ?? 0));

    internal bool Keeps(LedgerEntry entry) =>
        !_keepsOnlyBest || entry.Distance == _closest[entry.PatternNumber]?.Distance;

    internal bool HasClosest(int share, int patternNumber) => _closest[patternNumber]?.FirstShare == share;

    /// <summary>For each pattern that the first share did not find, in order: whether no other share did.</summary>
    internal IEnumerable<bool> StaysUnmatched() => Enumerable.Range(0, _patterns.Length)
        .Where(number => !_isInFirstShare[number])
        .Select(number => _closest[number] is null);

    private void Add(LedgerEntry entry, int share)
    {
        _isInFirstShare[entry.PatternNumber] |= share == 0;
        Closest? closest = _closest[entry.PatternNumber];
        if (closest is null || entry.Distance < closest.Distance)
        {
            _closest[entry.PatternNumber] = new Closest(entry.Distance, share);
        }
        else if (entry.Distance == closest.Distance)
        {
            closest.Count++;
        }
    }

    private sealed record Closest(int Distance, int FirstShare)
    {
        public long Count { get; set; } = 1;
    }
}
