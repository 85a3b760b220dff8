using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>How many 8-byte loads a hash takes, as a type so that the count is compiled in.</summary>
internal interface ILoadCount
{
    static abstract int Value { get; }
}

internal readonly struct OneLoad : ILoadCount
{
    public static int Value => 1;
}

internal readonly struct TwoLoads : ILoadCount
{
    public static int Value => 2;
}

internal readonly struct FourLoads : ILoadCount
{
    public static int Value => 4;
}

/// <summary>
/// Hashes a fixed number of letters, up to 32, straight from the text. A mask drops the bits that a match may differ
/// in: the case bit, or all but the two bits that tell the bases apart (and are the same for T and U).
/// </summary>
internal readonly unsafe struct GramHash
{
    private readonly ulong _mask;

    /// <summary>Where the last 8 letters start. Loads overlap unless the length is 8, 16 or 32.</summary>
    private readonly nint _lastLoad;

    // A field stays in a register, where the JIT would load a constant again in every round.
    private readonly ulong _multiplier = 0x9E3779B97F4A7C15;

    public GramHash(KeywordMode mode, int length)
    {
        ulong bitsOfLetter = mode switch
        {
            KeywordMode.Dna => 0x06,
            KeywordMode.IgnoreAsciiCase => 0xDF,
            _ => 0xFF,
        };
        int unusedBytes = Math.Max(0, 8 - length);
        _mask = (bitsOfLetter * 0x0101010101010101) >> (8 * unusedBytes);
        _lastLoad = Math.Max(0, length - 8);
    }

    /// <summary>Hashes the bits of eight letters that a mask keeps.</summary>
    public GramHash(ulong mask) => _mask = mask;

    public int Loads => _lastLoad switch
    {
        0 => 1,
        <= 8 => 2,
        _ => 4,
    };

    /// <summary>The high bits are the well-mixed ones. Reads the letters, and 8 bytes if there are fewer.</summary>
    [MethodImpl(Kernel.Inline)]
    public ulong Of<TLoads>(byte* letters)
        where TLoads : ILoadCount
    {
        ulong hash = Load(letters) * _multiplier;
        if (TLoads.Value > 1)
        {
            hash += Load(letters + _lastLoad) * 0xD6E8FEB86659FD93;
        }

        if (TLoads.Value > 2)
        {
            hash += Load(letters + 8) * 0xC2B2AE3D27D4EB4F;
            hash += Load(letters + _lastLoad - 8) * 0xFF51AFD7ED558CCD;
        }

        return hash;
    }

    [MethodImpl(Kernel.Inline)]
    public ulong Of(byte* letters) => Loads switch
    {
        1 => Of<OneLoad>(letters),
        2 => Of<TwoLoads>(letters),
        _ => Of<FourLoads>(letters),
    };

    [MethodImpl(Kernel.Inline)]
    private ulong Load(byte* letters) => Unsafe.ReadUnaligned<ulong>(letters) & _mask;
}
