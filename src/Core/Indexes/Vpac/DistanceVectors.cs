using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Work on a few distances at once. Most nodes have tiny subtrees, where a loop's branches would cost more than its
/// work. Both methods load up to 16 bytes past the values, unchecked, and ignore them. So the values must lie in a
/// <see cref="LargeArray"/>, whose padding is longer, or in an array with that much to spare.
/// </summary>
internal static unsafe class DistanceVectors
{
    public const int MostSorted = 16;

    /// <summary>Each value's place in a stable sort: the smaller values, and the equal ones before it.</summary>
    [MethodImpl(Kernel.Inline)]
    public static void FindSortedPlaces(byte* values, int count, uint* places)
    {
        Vector128<byte> all = Vector128.Load(values);
        uint allLanes = (1u << count) - 1;
        for (int i = 0; i < count; i++)
        {
            Vector128<byte> value = Vector128.Create(values[i]);
            uint smaller = Vector128.LessThan(all, value).ExtractMostSignificantBits();
            uint equal = Vector128.Equals(all, value).ExtractMostSignificantBits();
            uint earlierLanes = (1u << i) - 1;
            places[i] = (uint)BitOperations.PopCount((smaller & allLanes) | (equal & earlierLanes));
        }
    }

    [MethodImpl(Kernel.Inline)]
    public static DistanceRange RangeOf(byte* values, long count)
    {
        Vector128<byte> least = Vector128<byte>.AllBitsSet;
        Vector128<byte> greatest = Vector128<byte>.Zero;
        while (count > Vector128<byte>.Count)
        {
            Vector128<byte> some = Vector128.Load(values);
            least = Vector128.Min(least, some);
            greatest = Vector128.Max(greatest, some);
            values += Vector128<byte>.Count;
            count -= Vector128<byte>.Count;
        }

        // Lanes past the end become 255 for the least, and 0 for the greatest.
        Vector128<byte> last = Vector128.Load(values);
        Vector128<byte> inside = Vector128.LessThan(Vector128<byte>.Indices, Vector128.Create((byte)count));
        least = Vector128.Min(least, last | ~inside);
        greatest = Vector128.Max(greatest, last & inside);

        // Inverting the bits reverses the order.
        return new DistanceRange(Least(least), (byte)~Least(~greatest));
    }

    /// <summary>Folds the vector in half four times.</summary>
    [MethodImpl(Kernel.Inline)]
    private static byte Least(Vector128<byte> values)
    {
        values = Vector128.Min(values, Vector128.Shuffle(values.AsUInt64(), Vector128.Create(1UL, 0)).AsByte());
        values = Vector128.Min(values, (values.AsUInt64() >>> 32).AsByte());
        values = Vector128.Min(values, (values.AsUInt64() >>> 16).AsByte());
        return Vector128.Min(values, (values.AsUInt64() >>> 8).AsByte()).ToScalar();
    }
}
