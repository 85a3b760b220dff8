using System.Numerics;
using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>An order on the elements of some array, by their indexes.</summary>
internal interface IElementOrder
{
    bool IsLess(long left, long right);
}

/// <summary>
/// Finds the least element of any range in constant time. Level j of a table holds, for each bucket of 32 elements, the
/// index of the least in the 2^j buckets from there on. So two entries cover the whole buckets of a range, and its ends
/// are read. This is the sparse table of Bender and Farach-Colton, "The LCA problem revisited", in (n / 32) log n
/// entries.
/// </summary>
internal sealed class RangeMinima(ReadOnlyArray<uint> table, long length)
{
    public const int BucketLength = 32;

    private readonly long _bucketCount = length / BucketLength;

    public ReadOnlyArray<uint> Table => table;

    public static long EntriesFor(long length)
    {
        long bucketCount = length / BucketLength;
        int levelCount = BitOperations.Log2((ulong)bucketCount) + 1;
        return bucketCount * levelCount;
    }

    [MethodImpl(Kernel.Hot)]
    public static RangeMinima Build<TOrder>(
        TOrder order, long length, MemoryArena memory, ProgressMeter progress, CancellationToken cancellation)
        where TOrder : struct, IElementOrder
    {
        LargeArray<uint> table = memory.Allocate<uint>(EntriesFor(length));
        long bucketCount = length / BucketLength;
        var way = new LoopProgress(progress.Part(0.5), 0, bucketCount);
        for (long bucket = 0; bucket < bucketCount; bucket++)
        {
            way.Reach(bucket);
            long first = bucket * BucketLength;
            table[bucket] = (uint)Scan(order, least: first, first + 1, first + BucketLength);
        }

        long levelStart = 0;
        for (long covered = 1; 2 * covered <= bucketCount; covered *= 2)
        {
            cancellation.ThrowIfCancellationRequested();
            for (long bucket = 0; bucket + (2 * covered) <= bucketCount; bucket++)
            {
                long entry = levelStart + bucket;
                table[entry + bucketCount] = (uint)Lesser(order, table[entry], table[entry + covered]);
            }

            levelStart += bucketCount;
            progress.Add(1, 2 * long.Log2(bucketCount));
        }

        return new RangeMinima(table, length);
    }

    /// <summary>The entries that <see cref="IndexOfLeast"/> reads; none if the range holds no whole bucket.</summary>
    public (long Left, long Right)? EntriesOf(long first, long end)
    {
        long firstBucket = (first + BucketLength - 1) / BucketLength;
        long endBucket = end / BucketLength;
        if (endBucket <= firstBucket)
        {
            return null;
        }

        int level = BitOperations.Log2((ulong)(endBucket - firstBucket));
        long levelStart = level * _bucketCount;
        return (levelStart + firstBucket, levelStart + endBucket - (1L << level));
    }

    /// <summary>The range must not be empty. The result lies in it even if the table is damaged.</summary>
    [MethodImpl(Kernel.Hot)]
    public long IndexOfLeast<TOrder>(TOrder order, long first, long end)
        where TOrder : struct, IElementOrder
    {
        if (EntriesOf(first, end) is not var (left, right))
        {
            return Scan(order, least: first, first + 1, end);
        }

        long startOfBuckets = (first + BucketLength - 1) / BucketLength * BucketLength;
        long endOfBuckets = end / BucketLength * BucketLength;
        long least = Math.Clamp(Lesser(order, table[left], table[right]), first, end - 1);
        least = Scan(order, least, first, startOfBuckets);
        return Scan(order, least, endOfBuckets, end);
    }

    [MethodImpl(Kernel.Inline)]
    private static long Lesser<TOrder>(TOrder order, long left, long right)
        where TOrder : struct, IElementOrder => order.IsLess(right, left) ? right : left;

    [MethodImpl(Kernel.Inline)]
    private static long Scan<TOrder>(TOrder order, long least, long first, long end)
        where TOrder : struct, IElementOrder
    {
        for (long i = first; i < end; i++)
        {
            least = Lesser(order, least, i);
        }

        return least;
    }
}

/// <summary>Orders an array's elements by their values.</summary>
internal readonly struct ByValue(ReadOnlyArray<uint> values) : IElementOrder
{
    [MethodImpl(Kernel.Inline)]
    public bool IsLess(long left, long right) => values[left] < values[right];
}
