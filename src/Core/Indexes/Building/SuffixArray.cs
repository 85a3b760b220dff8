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
            build.Execution,
            done => build.Reporter.Progress(IndexBuild.SortingStatus, done));
        return new SuffixArray(symbols, suffixes);
    }

    /// <summary>The ranks of the suffixes that start with a string.</summary>
    public (long First, long End) RanksOf(ReadOnlySpan<byte> prefix) => Narrow(0, Length, 0, prefix);

    /// <summary>Of some ranks whose suffixes agree up to a depth, those that go on with the given symbols.</summary>
    [MethodImpl(Kernel.Hot)]
    public (long First, long End) Narrow(long first, long end, int depth, ReadOnlySpan<byte> next)
    {
        first = Bisection.First(first, end, new ComparesAtLeast(this, depth, next, 0));
        if (first == end || Compare(first, depth, next) != 0)
        {
            return (first, first);
        }

        return (first, Bisection.First(first + 1, end, new ComparesAtLeast(this, depth, next, 1)));
    }

    /// <summary>Negative, zero or positive as a suffix goes on with less, the same or more than the symbols.</summary>
    [MethodImpl(Kernel.Inline)]
    private int Compare(long rank, int depth, ReadOnlySpan<byte> next)
    {
        // A suffix may be shorter than the depth, and a saved array may name any position.
        long start = Math.Min((long)Suffixes[rank] + depth, Length);
        return Symbols.Span(start, (int)Math.Min(next.Length, Length - start)).SequenceCompareTo(next);
    }

    private readonly ref struct ComparesAtLeast(SuffixArray array, int depth, ReadOnlySpan<byte> next, int least)
        : IBisectionTest
    {
        private readonly ReadOnlySpan<byte> _next = next;

        [MethodImpl(Kernel.Inline)]
        public bool Holds(long index) => array.Compare(index, depth, _next) >= least;
    }
}
