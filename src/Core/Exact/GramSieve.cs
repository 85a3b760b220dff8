using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>
/// A Bloom filter of grams. The top bits of a hash choose a word and two lower fields choose two bits in it, so a test
/// is one load. Source: Putze, Sanders and Singler, "Cache-, hash- and space-efficient Bloom filters".
/// </summary>
/// <remarks>
/// The loops have no branch that depends on the text: each position is written to the list, and the count moves past
/// it only if it passes. So the caller gives a list with room for every position, and a text that can be hashed at
/// each of them.
/// </remarks>
internal sealed unsafe class GramSieve
{
    // A shift of a 64-bit word uses the low six bits of its count, so these fields need no mask.
    private const int FirstBitField = 34;
    private const int SecondBitField = 28;

    private readonly ulong[] _words;
    private readonly int _shift;
    private readonly ulong[] _pending = new ulong[512];
    private int _pendingCount;

    public GramSieve(GramHash hash, long grams)
    {
        // 32 bits a gram let 1 stranger in 200 pass. Once that crowds the second-level cache, 16 bits cost less.
        long words = Math.Clamp(grams <= 1 << 15 ? grams / 2 : grams / 4, 1 << 12, 1 << 24);
        _words = new ulong[BitOperations.RoundUpToPowerOf2((uint)words)];
        _shift = 64 - BitOperations.Log2((uint)_words.Length);
        Hash = hash;
    }

    public GramHash Hash { get; }

    /// <summary>Holds grams back for <see cref="Flush"/>, where their cache misses overlap. Call that last.</summary>
    [MethodImpl(Kernel.Inline)]
    public void Add(ulong hash)
    {
        _pending[_pendingCount++] = hash;
        if (_pendingCount == _pending.Length)
        {
            Flush();
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void Flush()
    {
        foreach (ulong hash in _pending.AsSpan(0, _pendingCount))
        {
            _words[hash >> _shift] |= (1UL << (int)(hash >> FirstBitField)) | (1UL << (int)(hash >> SecondBitField));
        }

        _pendingCount = 0;
    }

    /// <summary>Of the positions first, first + stride and so on below the end, lists those that pass.</summary>
    public int Sift(byte* text, int first, int end, int stride, int* passed) => Hash.Loads switch
    {
        1 => Sift<OneLoad>(text, first, end, stride, passed),
        2 => Sift<TwoLoads>(text, first, end, stride, passed),
        _ => Sift<FourLoads>(text, first, end, stride, passed),
    };

    /// <summary>The same for the <paramref name="span"/> positions that end with each of the last ones.</summary>
    public int SiftBefore(byte* text, ReadOnlySpan<int> lasts, int span, int* passed) => Hash.Loads switch
    {
        1 => SiftBefore<OneLoad>(text, lasts, span, passed),
        2 => SiftBefore<TwoLoads>(text, lasts, span, passed),
        _ => SiftBefore<FourLoads>(text, lasts, span, passed),
    };

    [MethodImpl(Kernel.Inline)]
    private static nint Test(ulong* words, int shift, ulong hash)
    {
        // Safe: the shift leaves as many bits as number the words.
        ulong word = words[hash >> shift];
        return (nint)((word >> (int)(hash >> FirstBitField)) & (word >> (int)(hash >> SecondBitField)) & 1);
    }

    [MethodImpl(Kernel.Hot)]
    private int Sift<TLoads>(byte* text, nint first, nint end, nint stride, int* passed)
        where TLoads : ILoadCount
    {
        GramHash hash = Hash;
        int shift = _shift;
        nint count = 0;
        fixed (ulong* words = _words)
        {
            for (nint at = first; at < end; at += stride)
            {
                passed[count] = (int)at;
                count += Test(words, shift, hash.Of<TLoads>(text + at));
            }
        }

        return (int)count;
    }

    [MethodImpl(Kernel.Hot)]
    private int SiftBefore<TLoads>(byte* text, ReadOnlySpan<int> lasts, nint span, int* passed)
        where TLoads : ILoadCount
    {
        GramHash hash = Hash;
        int shift = _shift;
        nint count = 0;
        fixed (ulong* words = _words)
        {
            foreach (int last in lasts)
            {
                for (nint at = last - span + 1; at <= last; at++)
                {
                    passed[count] = (int)at;
                    count += Test(words, shift, hash.Of<TLoads>(text + at));
                }
            }
        }

        return (int)count;
    }
}
