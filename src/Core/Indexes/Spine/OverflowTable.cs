using StringIndex.Primitives;

namespace StringIndex.Indexes.Spine;

internal readonly record struct OverflowEntry(ulong Key, long Value);

/// <summary>
/// The labels that do not fit in their two bytes (section 5.1.2 of the paper). They arrive in order of their keys, so a
/// list serves, and a look-up is a binary search.
/// </summary>
internal sealed class OverflowTable(LargeList<OverflowEntry> entries)
{
    public LargeList<OverflowEntry> Entries => entries;

    /// <summary>The last entry whose key is at most this one.</summary>
    public OverflowEntry Floor(ulong key) => entries.Items[CountUpTo(key) - 1];

    public long CountUpTo(ulong key) => Bisection.First(0, entries.Count, new HasGreaterKey(entries.Items, key));

    private readonly struct HasGreaterKey(ReadOnlyArray<OverflowEntry> entries, ulong key) : IBisectionTest
    {
        public bool Holds(long index) => entries[index].Key > key;
    }
}
