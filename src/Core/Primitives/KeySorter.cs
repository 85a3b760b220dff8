using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>
/// Gives the number that items are sorted by first. Implement it on a struct, so that the call is inlined.
/// </summary>
internal interface ISortKey<T>
{
    ulong Of(in T item);
}

/// <summary>
/// Sorts items by a key that holds a position in a text, and items with equal keys by their own comparison.
/// </summary>
/// <remarks>
/// Positions tend to be spread out. So a pass deals the items into about as many buckets as there are items, by the
/// leading bits of their keys, and leaves little for an insertion sort to do. A crowded bucket is dealt again. Each
/// pass takes at least four bits off the keys' range, so the worst case is sixteen passes.
/// </remarks>
internal static class KeySorter
{
    private const int LargestInsertionSort = 24;
    private const int MostBitsPerPass = 11;

    [MethodImpl(Kernel.Hot)]
    public static void Sort<T, TKey>(Span<T> items, TKey key)
        where T : struct, IComparable<T>
        where TKey : struct, ISortKey<T>
    {
        int sorted = 1;
        while (sorted < items.Length && !ComesAfter(items[sorted - 1], items[sorted], key))
        {
            sorted++;
        }

        if (sorted >= items.Length)
        {
            return;
        }

        if (items.Length > LargestInsertionSort)
        {
            T[] scratch = ArrayPool<T>.Shared.Rent(items.Length);
            Deal(items, scratch, key);
            ArrayPool<T>.Shared.Return(scratch);
        }

        for (int i = 1; i < items.Length; i++)
        {
            T item = items[i];
            int at = i;
            while (at > 0 && ComesAfter(items[at - 1], item, key))
            {
                items[at] = items[at - 1];
                at--;
            }

            items[at] = item;
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static bool ComesAfter<T, TKey>(T item, T other, TKey key)
        where T : struct, IComparable<T>
        where TKey : struct, ISortKey<T>
    {
        ulong itemKey = key.Of(item);
        ulong otherKey = key.Of(other);
        return itemKey > otherKey || (itemKey == otherKey && item.CompareTo(other) > 0);
    }

    /// <summary>Leaves every item within <see cref="LargestInsertionSort"/> places of its own.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Deal<T, TKey>(Span<T> items, Span<T> scratch, TKey key)
        where T : struct, IComparable<T>
        where TKey : struct, ISortKey<T>
    {
        ulong least = ulong.MaxValue;
        ulong greatest = 0;
        foreach (ref T item in items)
        {
            least = Math.Min(least, key.Of(item));
            greatest = Math.Max(greatest, key.Of(item));
        }

        if (least == greatest)
        {
            items.Sort();
            return;
        }

        int bits = Math.Min(BitOperations.Log2((uint)items.Length) + 1, MostBitsPerPass);
        int shift = Math.Max(0, BitOperations.Log2(greatest - least) + 1 - bits);
        int bucketCount = (int)((greatest - least) >> shift) + 1;

        // Each bucket's next free place. Once all items are dealt, that is the bucket's end.
        Span<int> next = stackalloc int[bucketCount + 1];
        foreach (ref T item in items)
        {
            next[(int)((key.Of(item) - least) >> shift) + 1]++;
        }

        for (int bucket = 1; bucket < bucketCount; bucket++)
        {
            next[bucket] += next[bucket - 1];
        }

        foreach (ref T item in items)
        {
            scratch[next[(int)((key.Of(item) - least) >> shift)]++] = item;
        }

        scratch[..items.Length].CopyTo(items);
        int start = 0;
        foreach (int end in next[..bucketCount])
        {
            if (end - start > LargestInsertionSort)
            {
                Deal(items[start..end], scratch, key);
            }

            start = end;
        }
    }
}
