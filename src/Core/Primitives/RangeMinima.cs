using System.Numerics;
using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>An order on the elements of some array, by their indexes.</summary>
internal interface IElementOrder
{
    bool IsLess(long left, long right);
}

/// <summary>
/// Finds the least element of any range in constant time. A table holds the least of every 2^j blocks from each block on, so two
/// entries cover the whole blocks of a range, and its ends are read.
/// </summary>
internal sealed class RangeMinima(ReadOnlyArray<uint> table, long length)
{
    public const int BlockLength = 32;

    private readonly long _blocks = length / BlockLength;

    public ReadOnlyArray<uint> Table => table;

    public static long EntriesFor(long length) => length / BlockLength * (BitOperations.Log2((ulong)length / BlockLength) + 1);

    [MethodImpl(Kernel.Hot)]
    public static RangeMinima Build<TOrder>(TOrder order, long length, MemoryArena memory, CancellationToken cancellation)
        where TOrder : struct, IElementOrder
    {
        LargeArray<uint> table = memory.Allocate<uint>(EntriesFor(length));
        long blocks = length / BlockLength;
        for (long block = 0; block < blocks; block++)
        {
            table[block] = (uint)Scan(order, block * BlockLength, (block * BlockLength) + 1, (block + 1) * BlockLength);
        }

        for (long span = 1, row = 0; 2 * span <= blocks; span *= 2, row += blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            for (long block = 0; block + (2 * span) <= blocks; block++)
            {
                table[row + blocks + block] = (uint)Lesser(order, table[row + block], table[row + block + span]);
            }
        }

        return new RangeMinima(table, length);
    }

    /// <summary>The places in <see cref="Table"/> that <see cref="IndexOfLeast"/> reads; none if the range holds no whole block.</summary>
    public (long Left, long Right)? EntriesOf(long first, long end)
    {
        long firstBlock = (first + BlockLength - 1) / BlockLength, endBlock = end / BlockLength;
        int level = BitOperations.Log2((ulong)Math.Max(endBlock - firstBlock, 1));
        return endBlock > firstBlock ? ((level * _blocks) + firstBlock, (level * _blocks) + endBlock - (1L << level)) : null;
    }

    /// <summary>The range must not be empty. The result lies in it even if the table is damaged.</summary>
    [MethodImpl(Kernel.Hot)]
    public long IndexOfLeast<TOrder>(TOrder order, long first, long end)
        where TOrder : struct, IElementOrder
    {
        if (EntriesOf(first, end) is not var (left, right))
        {
            return Scan(order, first, first + 1, end);
        }

        long least = Math.Clamp(Lesser(order, table[left], table[right]), first, end - 1);
        least = Scan(order, least, first, (first + BlockLength - 1) / BlockLength * BlockLength);
        return Scan(order, least, end / BlockLength * BlockLength, end);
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
