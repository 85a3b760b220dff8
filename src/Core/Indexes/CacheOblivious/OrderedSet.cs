using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Predecessor search in a part of an array. The values lie in order, after a search tree of every 16th in <see cref="VebLayout"/>.
/// It stands in for the paper's Y-fast trie.
/// </summary>
internal readonly record struct OrderedSet<T>(ReadOnlyArray<T> Cells, long Start, long Count)
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int BucketLength = 16;

    /// <summary>The cell of the least value.</summary>
    public long First => Start + (1L << HeightFor(Count)) - 1;

    public static long CellsFor(long count) => (1L << HeightFor(count)) - 1 + count;

    /// <summary>Call it when the values are in place.</summary>
    [MethodImpl(Kernel.Hot)]
    public void WriteTree()
    {
        int height = HeightFor(Count);
        for (long bucket = 1, first = First; bucket < 1L << height; bucket++)
        {
            long node = (bucket + (1L << height)) >> (BitOperations.TrailingZeroCount(bucket) + 1);
            Cells.Writable[Start + VebLayout.PlaceOf(node, height)] = bucket * BucketLength < Count ? Cells[first + (bucket * BucketLength)] : T.MaxValue;
        }
    }

    /// <summary>The number of smaller values, the last of which is the predecessor.</summary>
    [MethodImpl(Kernel.Hot)]
    public long CountBelow<TMeter>(T value, TMeter meter)
        where TMeter : struct, IBlockMeter
    {
        int height = HeightFor(Count);
        long node = 1;
        while (node < 1L << height)
        {
            node = (2 * node) + (meter.Read(Cells, Start + VebLayout.PlaceOf(node, height)) < value ? 1 : 0);
        }

        long below = Math.Min((node - (1L << height)) * BucketLength, Count);
        for (long first = First, end = Math.Min(below + BucketLength, Count); below < end && meter.Read(Cells, first + below) < value;)
        {
            below++;
        }

        return below;
    }

    private static int HeightFor(long count) => count <= BucketLength ? 0 : BitOperations.Log2((ulong)(count - 1) / BucketLength) + 1;
}
