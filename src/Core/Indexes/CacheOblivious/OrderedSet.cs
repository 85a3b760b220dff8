using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// Predecessor search in a part of an array, touching O(log_B n) pages of size B. The values lie in order, in buckets
/// of 16, after a search tree of each bucket's first value in <see cref="VebLayout"/>. It stands in for the Y-fast trie
/// of the paper's section 2.4, which has O(log log_B n) by Lemma 4.
/// </summary>
internal readonly record struct OrderedSet<T>(ReadOnlyArray<T> Cells, long StartCell, long Count)
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private const int BucketLength = 16;

    /// <summary>The cell of the least value.</summary>
    public long FirstValueCell => StartCell + (1L << HeightFor(Count)) - 1;

    /// <summary>The cell after the greatest value.</summary>
    public long EndCell => FirstValueCell + Count;

    public static long CellsFor(long count) => (1L << HeightFor(count)) - 1 + count;

    /// <summary>Call it when the values are in place.</summary>
    [MethodImpl(Kernel.Hot)]
    public void WriteTree()
    {
        int height = HeightFor(Count);
        long bucketCount = 1L << height;
        long valuesCell = FirstValueCell;
        for (long bucket = 1; bucket < bucketCount; bucket++)
        {
            // The buckets are the leaves. Climbing from one while it is a left child, and once more, reaches the node
            // that parts it from the bucket before.
            long node = (bucketCount + bucket) >> (BitOperations.TrailingZeroCount(bucket) + 1);
            long valuesBefore = bucket * BucketLength;
            T separator = valuesBefore < Count ? Cells[valuesCell + valuesBefore] : T.MaxValue;
            Cells.Writable[StartCell + VebLayout.PlaceOf(node, height)] = separator;
        }
    }

    /// <summary>The number of smaller values, the last of which is the predecessor.</summary>
    [MethodImpl(Kernel.Hot)]
    public long CountBelow<TMeter>(T value, TMeter meter)
        where TMeter : struct, IPageMeter
    {
        int height = HeightFor(Count);
        long bucketCount = 1L << height;
        long node = 1;
        while (node < bucketCount)
        {
            T separator = meter.Read(Cells, StartCell + VebLayout.PlaceOf(node, height));
            node = (2 * node) + (separator < value ? 1 : 0);
        }

        long bucket = node - bucketCount;
        long below = Math.Min(bucket * BucketLength, Count);
        long bucketEnd = Math.Min(below + BucketLength, Count);
        long valuesCell = FirstValueCell;
        while (below < bucketEnd && meter.Read(Cells, valuesCell + below) < value)
        {
            below++;
        }

        return below;
    }

    private static int HeightFor(long count) =>
        count <= BucketLength ? 0 : BitOperations.Log2((ulong)(count - 1) / BucketLength) + 1;
}
