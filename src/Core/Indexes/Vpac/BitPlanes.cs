using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Vpac;

/// <summary>
/// Codes with each of their bits in a row of its own, so that one load gives a bit of many letters. Only the low bits
/// are kept, so a blank reads as some letter. That can only lower a distance, and every candidate is checked later.
/// </summary>
internal sealed unsafe class BitPlanes(ReadOnlyArray<ulong> words, int count)
{
    /// <summary>The number of codes that are written at once.</summary>
    public const int WriteUnit = 16;

    /// <summary>Lets a window, and a load of eight bytes at its end, run past the last letter, into zeros.</summary>
    private const int SpareWords = (VpacRecipe.LongestWindow / 64) + 3;

    public ReadOnlyArray<ulong> Words => words;

    /// <summary>Always even, since the distance kernel takes planes in pairs.</summary>
    public int Count => count;

    private long WordsPerPlane { get; } = words.Length / count;

    public static int CountFor(int codeCount)
    {
        int bits = BitOperations.Log2((uint)Math.Max(codeCount - 1, 1)) + 1;
        return bits + (bits % 2);
    }

    public static long WordsFor(long length, int count) => count * ((length / 64) + SpareWords);

    public static int RoundUpToWriteUnit(int length) => (length + WriteUnit - 1) / WriteUnit * WriteUnit;

    /// <summary>The longest window may be read from here, at any position up to the text's length.</summary>
    public byte* Plane(int number) => (byte*)(words.Pointer + (number * WordsPerPlane));

    /// <summary>Sets some codes. Their start and their number are multiples of <see cref="WriteUnit"/>.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Write(long start, ReadOnlySpan<byte> codes)
    {
        // This check covers the unchecked stores below.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start + codes.Length, 64 * WordsPerPlane);
        for (int plane = 0; plane < count; plane++)
        {
            ushort* bits = (ushort*)(words.Writable.Pointer + (plane * WordsPerPlane)) + (start / WriteUnit);
            for (int offset = 0; offset < codes.Length; offset += WriteUnit)
            {
                // The plane's bit moves to the top of each byte, from where one instruction collects it.
                Vector128<ushort> shifted = Vector128.Create(codes[offset..]).AsUInt16() << (7 - plane);
                *bits = (ushort)shifted.AsByte().ExtractMostSignificantBits();
                bits++;
            }
        }
    }
}
