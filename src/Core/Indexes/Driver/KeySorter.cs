using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>
/// Sorts keys whose top bits are positions in a text. Those tend to be spread out, so each pass deals the keys into about
/// as many buckets as there are keys, by their leading digit, and leaves little to do. A pass takes at least four bits
/// off the keys' range, so the worst case is sixteen passes. One thread owns it.
/// </summary>
internal sealed class KeySorter
{
    private const int LargestInsertionSort = 24;
    private const int MostBits = 11;

    private ulong[] _dealt = [];

    [MethodImpl(Kernel.Hot)]
    public void Sort(Span<ulong> keys)
    {
        if (keys.Length > LargestInsertionSort)
        {
            Deal(keys);
        }

        for (int i = 1; i < keys.Length; i++)
        {
            ulong key = keys[i];
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--)
            {
                keys[at] = keys[at - 1];
            }

            keys[at] = key;
        }
    }

    /// <summary>Leaves every key within <see cref="LargestInsertionSort"/> places of its own.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Deal(Span<ulong> keys)
    {
        ulong least = ulong.MaxValue, greatest = 0;
        foreach (ulong key in keys)
        {
            (least, greatest) = (Math.Min(least, key), Math.Max(greatest, key));
        }

        if (least == greatest)
        {
            return;
        }

        int bits = Math.Min(BitOperations.Log2((uint)keys.Length) + 1, MostBits);
        int shift = Math.Max(0, BitOperations.Log2(greatest - least) + 1 - bits);
        Span<int> cursors = stackalloc int[(int)((greatest - least) >> shift) + 2];
        foreach (ulong key in keys)
        {
            cursors[(int)((key - least) >> shift) + 1]++;
        }

        for (int bucket = 1; bucket < cursors.Length; bucket++)
        {
            cursors[bucket] += cursors[bucket - 1];
        }

        Span<ulong> dealt = Scratch.Reserve(ref _dealt, keys.Length);
        foreach (ulong key in keys)
        {
            dealt[cursors[(int)((key - least) >> shift)]++] = key;
        }

        dealt.CopyTo(keys);
        for (int bucket = 0, start = 0; start < keys.Length; start = cursors[bucket++])
        {
            if (cursors[bucket] - start > LargestInsertionSort)
            {
                Deal(keys[start..cursors[bucket]]);
            }
        }
    }
}
