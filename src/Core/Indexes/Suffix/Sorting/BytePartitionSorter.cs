using StringIndex.Primitives;

namespace StringIndex.Indexes.Suffix;

/// <summary>
/// Sorts one partition of a text of bytes at a time. Keys of a few letters settle most suffixes, and those that are
/// still level at <see cref="LeastDepth"/> are compared in pairs.
/// </summary>
internal sealed unsafe class BytePartitionSorter : ITiedGroups, IDisposable
{
    /// <summary>The sorter of keys, and a tie for every two suffixes in a list that may have doubled.</summary>
    public const int BytesPerSuffix = ValleyGroupSorter.BytesPerValley + (3 * sizeof(int));

    /// <summary>The deepest start of a sort, which keeps it within the letters that name a sampled suffix.</summary>
    public const int MostDepth = DifferenceCover.Period / 2;

    private readonly SuffixOrder _order;
    private readonly ValleyGroupSorter _byKeys;
    private readonly List<(int First, int Count, int Depth)> _ties = [];

    public BytePartitionSorter(SuffixOrder order, int capacity, Execution execution)
    {
        _order = order;
        _byKeys = new ValleyGroupSorter(order.Text, this, capacity, execution);
    }

    /// <summary>Few lines of a log share so many letters, and a repetitive text wastes only twelve rounds.</summary>
    public int LeastDepth => 12 * ValleyText.KeyLetters;

    /// <summary>Sorts suffixes that agree in some letters.</summary>
    public void Sort(uint* suffixes, int count, int depth)
    {
        if (count < 2)
        {
            return;
        }

        _ties.Clear();
        _byKeys.Sort(suffixes, new ValleyGroup(0, count, depth));
        foreach ((int first, int tied, int tiedDepth) in _ties)
        {
            _order.Sort(new Span<uint>(suffixes + first, tied), tiedDepth);
        }
    }

    public bool TryAdd(ValleyGroup group, long valley)
    {
        _ties.Add(((int)group.First, (int)group.Count, (int)group.Depth));
        return true;
    }

    public void Dispose() => _byKeys.Dispose();
}
