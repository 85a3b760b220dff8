using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Scaled;

/// <summary>A string of bytes with its suffix array.</summary>
internal readonly record struct SortedBytes(LargeArray<byte> Bytes, LargeArray<uint> Suffixes)
{
    public static SortedBytes Build(LargeArray<byte> bytes, IndexBuild build)
    {
        var sorted = new SortedBytes(bytes, build.Memory.Allocate<uint>(bytes.Length));
        build.SortSuffixes(bytes, sorted.Suffixes);
        return sorted;
    }

    /// <summary>The ranks of the suffixes that start with a string.</summary>
    public (long First, long End) RanksOf(ReadOnlySpan<byte> prefix) => (FirstAbove(prefix, -1), FirstAbove(prefix, 0));

    [MethodImpl(Kernel.Hot)]
    private long FirstAbove(ReadOnlySpan<byte> prefix, int order)
    {
        long low = 0;
        for (long high = Suffixes.Length; low < high;)
        {
            long middle = (low + high) / 2, start = Suffixes[middle];
            int compared = Math.Sign(Bytes.Span(start, (int)Math.Min(prefix.Length, Bytes.Length - start)).SequenceCompareTo(prefix));
            (low, high) = compared > order ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
