using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>A test that fails for every index before some border, and holds for every index from there on.</summary>
internal interface IBisectionTest
{
    bool Holds(long index);
}

/// <summary>Binary search over anything that has indexes.</summary>
internal static class Bisection
{
    /// <summary>
    /// The first index from <paramref name="start"/> up to <paramref name="end"/> for which the test holds, or
    /// <paramref name="end"/> if there is none. For the values 2 3 3 7 and the test "at least 3" it is 1.
    /// </summary>
    /// <remarks>The test is a struct, so it is compiled into the loop and nothing is allocated.</remarks>
    [MethodImpl(Kernel.Inline)]
    public static long First<TTest>(long start, long end, TTest test)
        where TTest : struct, IBisectionTest, allows ref struct
    {
        while (start < end)
        {
            long middle = start + ((end - start) >> 1);
            if (test.Holds(middle))
            {
                end = middle;
            }
            else
            {
                start = middle + 1;
            }
        }

        return start;
    }
}
