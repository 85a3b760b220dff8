using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>Hears of a search's reads. It is a type parameter, so that a search with <see cref="NoMeter"/> compiles to one without it.</summary>
internal interface IBlockMeter
{
    static abstract bool IsOn { get; }

    void Touch(LargeArray array, long index, long count = 1);

    /// <summary>The distinct blocks touched since the last call.</summary>
    long TakeCount();
}

internal readonly struct NoMeter : IBlockMeter
{
    public static bool IsOn => false;

    [MethodImpl(Kernel.Inline)]
    public void Touch(LargeArray array, long index, long count = 1)
    {
    }

    public long TakeCount() => 0;
}

/// <summary>Counts as if each array began a block, so the count does not depend on where an index lies in memory. One thread owns it.</summary>
internal readonly struct BlockMeter(int blockSize) : IBlockMeter
{
    /// <summary>The name in the statistics.</summary>
    public const string Counter = "BlocksTouched";

    private readonly HashSet<(LargeArray Array, long Block)> _blocks = [];

    public static bool IsOn => true;

    public void Touch(LargeArray array, long index, long count = 1)
    {
        long end = Math.Min(index + count, array.Length) * array.ElementSize;
        for (long at = Math.Max(index, 0) * array.ElementSize; at < end; at += blockSize - (at % blockSize))
        {
            _blocks.Add((array, at / blockSize));
        }
    }

    public long TakeCount()
    {
        int count = _blocks.Count;
        _blocks.Clear();
        return count;
    }
}

internal static class MeteredReads
{
    [MethodImpl(Kernel.Inline)]
    public static T Read<T, TMeter>(this TMeter meter, ReadOnlyArray<T> array, long index)
        where T : unmanaged
        where TMeter : struct, IBlockMeter
    {
        meter.Touch(array, index);
        return array[index];
    }
}
