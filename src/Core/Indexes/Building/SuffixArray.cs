using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>
/// A string of bytes with the starts of all its suffixes in sorted order. A suffix's place in that order is its rank.
/// </summary>
/// <remarks>
/// The suffixes of "banana" start at 5, 3, 1, 0, 4 and 2, and those that begin with "an" have the ranks 1 and 2.
/// Finding m symbols in n takes O(m log n) time. See Manber and Myers, "Suffix Arrays: A New Method for On-Line String
/// Searches".
/// </remarks>
internal class SuffixArray(ReadOnlyArray<byte> symbols, ReadOnlyArray<uint> suffixes)
{
    public long Length { get; } = symbols.Length;

    public ReadOnlyArray<byte> Symbols { get; } = symbols;

    /// <summary>For each rank, the position at which its suffix starts.</summary>
    public ReadOnlyArray<uint> Suffixes { get; } = suffixes;

    /// <summary>Sorts with the memory, progress and cancellation of a build.</summary>
    public static unsafe SuffixArray Sort(ReadOnlyArray<byte> symbols, IndexBuild build)
    {
        LargeArray<uint> suffixes = build.Memory.Allocate<uint>(symbols.Length);
        SuffixSort.Sort(
            symbols.Pointer,
            symbols.Length,
            suffixes.Pointer,
            build.Execution.Cancellation,
            done => build.Reporter.Progress(IndexBuild.SortingStatus, done));
        return new SuffixArray(symbols, suffixes);
    }

    /// <summary>The ranks of the suffixes that start with a string.</summary>
    public (long First, long End) RanksOf(ReadOnlySpan<byte> prefix) => Narrow(0, Length, 0, prefix);

    /// <summary>Of some ranks whose suffixes agree up to a depth, those that go on with the given symbols.</summary>
    [MethodImpl(Kernel.Hot)]
    public (long First, long End) Narrow(long first, long end, int depth, ReadOnlySpan<byte> next)
    {
        first = FirstAbove(first, end, depth, next, -1);
        if (first == end || Compare(first, depth, next) != 0)
        {
            return (first, first);
        }

        return (first, FirstAbove(first + 1, end, depth, next, 0));
    }

    [MethodImpl(Kernel.Inline)]
    private int Compare(long rank, int depth, ReadOnlySpan<byte> next)
    {
        long start = Math.Min((long)Suffixes[rank] + depth, Length);
        return Symbols.Span(start, (int)Math.Min(next.Length, Length - start)).SequenceCompareTo(next);
    }

    [MethodImpl(Kernel.Hot)]
    private long FirstAbove(long low, long high, int depth, ReadOnlySpan<byte> next, int order)
    {
        while (low < high)
        {
            long middle = low + ((high - low) / 2);
            (low, high) = Compare(middle, depth, next) > order ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
