using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Codes with each of their bits in a row of its own, so that one load gives a bit of many letters. Only the low bits are
/// kept, so a blank reads as some letter. That can only lower a distance, and every candidate is checked afterwards.
/// </summary>
internal sealed unsafe class BitPlanes(ReadOnlyArray<ulong> words, int count)
{
    /// <summary>A window may run this far past the last letter, where it reads zeros.</summary>
    private const int SpareWords = (VpacRecipe.LongestWindow / 64) + 3;

    public ReadOnlyArray<ulong> Words => words;

    /// <summary>Always even, since the distance kernel takes planes in pairs.</summary>
    public int Count => count;

    private long WordsPerPlane { get; } = words.Length / count;

    public static int CountFor(int codeCount) => (BitOperations.Log2((uint)Math.Max(codeCount - 1, 1)) + 2) & ~1;

    public static long WordsFor(long length, int count) => count * ((length / 64) + SpareWords);

    public byte* Plane(int number) => (byte*)(words.Pointer + (number * WordsPerPlane));

    /// <summary>Sets the codes from a position that is a multiple of 16. Their number is one too.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Write(long start, ReadOnlySpan<byte> codes)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start + codes.Length, 64 * WordsPerPlane);
        for (int plane = 0; plane < count; plane++)
        {
            ushort* bits = (ushort*)(words.Writable.Pointer + (plane * WordsPerPlane)) + (start / 16);
            for (int at = 0; at < codes.Length; at += 16)
            {
                *bits++ = (ushort)(Vector128.Create(codes[at..]).AsUInt16() << (7 - plane)).AsByte().ExtractMostSignificantBits();
            }
        }
    }
}
