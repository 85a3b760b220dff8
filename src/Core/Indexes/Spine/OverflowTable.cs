using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

internal readonly record struct OverflowEntry(ulong Key, long Value);

/// <summary>The labels that do not fit in their two bytes. They arrive in order of their keys, so a list serves.</summary>
internal sealed class OverflowTable(LargeList<OverflowEntry> entries)
{
    public LargeList<OverflowEntry> Entries => entries;

    /// <summary>The last entry whose key is at most this one.</summary>
    public OverflowEntry Floor(ulong key) => entries.Items[CountUpTo(key) - 1];

    public long CountUpTo(ulong key)
    {
        long low = 0;
        for (long high = entries.Count; low < high;)
        {
            long middle = (low + high) / 2;
            (low, high) = entries.Items[middle].Key <= key ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
