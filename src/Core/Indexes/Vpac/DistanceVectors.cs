using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Work on a few distances at once. Most nodes have tiny subtrees, where a loop's branches would cost more than its work.
/// Both methods read up to 15 bytes past the values.
/// </summary>
internal static unsafe class DistanceVectors
{
    public const int MostRanked = 16;

    /// <summary>Each value's place in a stable sort: the smaller values, and the equal ones before it.</summary>
    [MethodImpl(Kernel.Inline)]
    public static void Rank(byte* values, int count, uint* places)
    {
        Vector128<byte> all = Vector128.Load(values);
        for (int i = 0; i < count; i++)
        {
            Vector128<byte> value = Vector128.Create(values[i]);
            uint smaller = Vector128.LessThan(all, value).ExtractMostSignificantBits(), equal = Vector128.Equals(all, value).ExtractMostSignificantBits();
            places[i] = (uint)BitOperations.PopCount((smaller & ((1u << count) - 1)) | (equal & ((1u << i) - 1)));
        }
    }

    [MethodImpl(Kernel.Inline)]
    public static DistanceRange RangeOf(byte* values, long count)
    {
        Vector128<byte> least = Vector128<byte>.AllBitsSet, greatest = default;
        for (; count > Vector128<byte>.Count; count -= Vector128<byte>.Count, values += Vector128<byte>.Count)
        {
            (least, greatest) = (Vector128.Min(least, Vector128.Load(values)), Vector128.Max(greatest, Vector128.Load(values)));
        }

        Vector128<byte> inside = Vector128.LessThan(Vector128<byte>.Indices, Vector128.Create((byte)count));
        return new DistanceRange(
            Least(Vector128.Min(least, Vector128.Load(values) | ~inside)), (byte)~Least(~Vector128.Max(greatest, Vector128.Load(values) & inside)));
    }

    [MethodImpl(Kernel.Inline)]
    private static byte Least(Vector128<byte> values)
    {
        values = Vector128.Min(values, Vector128.Shuffle(values.AsUInt64(), Vector128.Create(1UL, 0)).AsByte());
        values = Vector128.Min(values, (values.AsUInt64() >>> 32).AsByte());
        values = Vector128.Min(values, (values.AsUInt64() >>> 16).AsByte());
        return Vector128.Min(values, (values.AsUInt64() >>> 8).AsByte()).ToScalar();
    }
}
