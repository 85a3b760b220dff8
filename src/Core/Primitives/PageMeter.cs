using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Hears of a search's reads, to count the pages that it touches. To users a page is a block: its size is BlockSize.
/// A meter is a type parameter, so that a search with <see cref="NoMeter"/> compiles to one without it.
/// </summary>
internal interface IPageMeter
{
    static abstract bool IsOn { get; }

    void Touch(LargeArray array, long index, long count = 1);

    /// <summary>The distinct pages touched since the last call.</summary>
    long TakeCount();
}

internal readonly struct NoMeter : IPageMeter
{
    public static bool IsOn => false;

    [MethodImpl(Kernel.Inline)]
    public void Touch(LargeArray array, long index, long count = 1)
    {
    }

    public long TakeCount() => 0;
}

/// <summary>
/// Counts as if each array began a page, so the count does not depend on where an index lies in memory. One thread owns
/// it.
/// </summary>
internal readonly struct PageMeter(int pageSize) : IPageMeter
{
    /// <summary>The name in the statistics.</summary>
    public const string Counter = "BlocksTouched";

    private readonly HashSet<(LargeArray Array, long Page)> _pages = [];

    public static bool IsOn => true;

    public void Touch(LargeArray array, long index, long count = 1)
    {
        long endByte = Math.Min(index + count, array.Length) * array.ElementSize;
        long nextByte = Math.Max(index, 0) * array.ElementSize;
        while (nextByte < endByte)
        {
            long page = nextByte / pageSize;
            _pages.Add((array, page));
            nextByte = (page + 1) * pageSize;
        }
    }

    public long TakeCount()
    {
        int count = _pages.Count;
        _pages.Clear();
        return count;
    }
}

internal static class MeteredReads
{
    [MethodImpl(Kernel.Inline)]
    public static T Read<T, TMeter>(this TMeter meter, ReadOnlyArray<T> array, long index)
        where T : unmanaged
        where TMeter : struct, IPageMeter
    {
        meter.Touch(array, index);
        return array[index];
    }
}
