using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>
/// The van Emde Boas order of a complete binary tree: its top half of the levels, then each tree that hangs from that,
/// all in this same order. Whatever a page's size B, some step of the recursion has trees that just fit one, so a
/// descent touches O(log_B n) pages. Finding a node's place takes O(log height) steps.
/// </summary>
internal static class VebLayout
{
    /// <summary>The root is node 1 and at place 0, and the children of node i are 2i and 2i + 1.</summary>
    [MethodImpl(Kernel.Inline)]
    public static long PlaceOf(long node, int height)
    {
        long place = 0;
        int depth = BitOperations.Log2((ulong)node);
        while (depth > 0)
        {
            int topHeight = height / 2;
            if (depth < topHeight)
            {
                height = topHeight;
                continue;
            }

            // The node is in a bottom tree. Pass the top tree and the earlier ones, and number it within its own.
            depth -= topHeight;
            height -= topHeight;
            long topSize = (1L << topHeight) - 1;
            long bottomSize = (1L << height) - 1;
            long bottomsBefore = (node >> depth) - (1L << topHeight);
            place += topSize + (bottomsBefore * bottomSize);
            long firstOfDepth = 1L << depth;
            node = firstOfDepth | (node & (firstOfDepth - 1));
        }

        return place;
    }
}
