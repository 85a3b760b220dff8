using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Passes over UTF-16 that work a vector at a time. Each gives the bytes that it has done, and leaves the first vector
/// that it cannot do, and any shorter end, to its caller.
/// </summary>
internal static class Utf16Kernels
{
    /// <summary>Writes a byte for each unit while all are ASCII that text may hold.</summary>
    [MethodImpl(Kernel.Hot)]
    public static int NarrowAscii(ReadOnlySpan<byte> bytes, ByteLayout layout, Span<byte> destination)
    {
        ReadOnlySpan<Vector<ushort>> source = MemoryMarshal.Cast<byte, Vector<ushort>>(bytes);
        Span<Vector<byte>> target = MemoryMarshal.Cast<byte, Vector<byte>>(destination);
        var least = new Vector<ushort>(EncodingSniffer.LeastTextByte);
        var range = new Vector<ushort>(0x7F - EncodingSniffer.LeastTextByte);
        bool isSwapped = IsSwapped(layout);
        int done = 0;
        for (int count = Math.Min(source.Length / 2, target.Length); done < count; done++)
        {
            Vector<ushort> first = source[2 * done], second = source[(2 * done) + 1];
            if (isSwapped)
            {
                first = Swap(first);
                second = Swap(second);
            }

            // Units below the least wrap round to large values.
            if (Vector.GreaterThanAny(Vector.Max(first - least, second - least), range))
            {
                break;
            }

            target[done] = Vector.Narrow(first, second);
        }

        return 2 * done * Vector<byte>.Count;
    }

    /// <summary>Goes on while each byte that is a line feed belongs to a unit that is one.</summary>
    [MethodImpl(Kernel.Hot)]
    public static int SkipSoundLineFeeds(ReadOnlySpan<byte> bytes, ByteLayout layout)
    {
        ReadOnlySpan<Vector<byte>> source = MemoryMarshal.Cast<byte, Vector<byte>>(bytes);
        var half = new Vector<byte>((byte)'\n');
        var whole = new Vector<ushort>(IsSwapped(layout) ? (ushort)('\n' << 8) : '\n');
        int done = 0;
        for (; done < source.Length; done++)
        {
            Vector<byte> sound = Vector.AsVectorByte(Vector.Equals(Vector.AsVectorUInt16(source[done]), whole));
            if (Vector.AndNot(Vector.Equals(source[done], half), sound) != Vector<byte>.Zero)
            {
                break;
            }
        }

        return done * Vector<byte>.Count;
    }

    /// <summary>True if the byte order is not this processor's.</summary>
    public static bool IsSwapped(ByteLayout layout) =>
        (layout == ByteLayout.Utf16LittleEndian) != BitConverter.IsLittleEndian;

    [MethodImpl(Kernel.Inline)]
    private static Vector<ushort> Swap(Vector<ushort> units) => (units << 8) | (units >>> 8);
}
