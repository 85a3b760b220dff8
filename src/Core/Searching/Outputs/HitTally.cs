using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Counts hits per pattern from any thread: all of them, or only those at the pattern's least distance.
/// </summary>
internal sealed class HitTally(int patternCount, bool bestOnly)
{
    private readonly Lock _gate = new();
    private readonly (long Count, int Distance)[] _entries = new (long, int)[patternCount];

    public bool Any { get; private set; }

    public long CountOf(int patternNumber) => _entries[patternNumber].Count;

    /// <summary>Reads only each hit's variant and distance.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Add(PatternSet patterns, ReadOnlySpan<Hit> hits)
    {
        lock (_gate)
        {
            foreach (Hit hit in hits)
            {
                AddUnlocked(patterns.PatternNumberOf(hit.Variant), hit.Distance, 1);
            }
        }
    }

    /// <summary>For exact hits that an index has counted without listing them.</summary>
    public void Add(int patternNumber, long count)
    {
        lock (_gate)
        {
            AddUnlocked(patternNumber, distance: 0, count);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void AddUnlocked(int patternNumber, int distance, long count)
    {
        ref (long Count, int Distance) entry = ref _entries[patternNumber];
        if (entry.Count == 0 || (bestOnly && distance < entry.Distance))
        {
            entry = (count, distance);
            Any |= count > 0;
        }
        else if (!bestOnly || distance == entry.Distance)
        {
            entry.Count += count;
        }
    }
}
