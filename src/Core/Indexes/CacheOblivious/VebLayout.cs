using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The van Emde Boas order of a complete binary tree: its top half of the levels, then each tree that hangs from that, all in this
/// same order. Whatever a block's size B, some step of the recursion has trees that just fit one, so a descent touches O(log_B n).
/// </summary>
internal static class VebLayout
{
    /// <summary>The root is node 1 and at place 0, and the children of node i are 2i and 2i + 1.</summary>
    [MethodImpl(Kernel.Inline)]
    public static long PlaceOf(long node, int height)
    {
        long place = 0;
        for (int depth = BitOperations.Log2((ulong)node); depth > 0;)
        {
            int top = height / 2;
            if (depth < top)
            {
                height = top;
                continue;
            }

            (depth, height) = (depth - top, height - top);
            place += (1L << top) - 1 + (((node >> depth) - (1L << top)) * ((1L << height) - 1));
            node = (1L << depth) | (node & ((1L << depth) - 1));
        }

        return place;
    }
}
