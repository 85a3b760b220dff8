using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace StringIndex.Primitives;

/// <summary>Neighbours in the suffix array that are known to share their first letters, but not yet in order.</summary>
internal readonly record struct ValleyGroup(long First, long Count, long Depth);

/// <summary>
/// A text of bytes, as <see cref="ValleySort"/> reads it. Nothing is read outside it, so it needs no padding.
/// </summary>
internal readonly unsafe struct ValleyText(byte* letters, long length)
{
    public const int KeyLetters = 7;

    /// <summary>So many of a key's lowest bits are 0.</summary>
    public const int SpareKeyBits = 4;

    public byte* Letters { get; } = letters;

    public long Length { get; } = length;

    /// <summary>
    /// The letters from a position on, and in the lowest byte how many there are, so that keys compare as suffixes do.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public ulong KeyAt(long position)
    {
        if (position + sizeof(ulong) > Length)
        {
            return KeyNearEnd(Letters + position, (int)(Length - position));
        }

        ulong word = BinaryPrimitives.ReadUInt64BigEndian(new ReadOnlySpan<byte>(Letters + position, sizeof(ulong)));
        return (word & ~0xFFUL) | (KeyLetters << SpareKeyBits);
    }

    /// <summary>The valley after a valley, if the given number of letters shows where it is. Otherwise 0.</summary>
    [MethodImpl(Kernel.Hot)]
    public long NextValley(long valley, long depth)
    {
        long end = Math.Min(valley + depth, Length);
        long lastDrop = 0;
        for (long i = valley + 1; i < end; i++)
        {
            if (Letters[i] < Letters[i - 1])
            {
                lastDrop = i;
            }
            else if (lastDrop > 0 && Letters[i] > Letters[i - 1])
            {
                return lastDrop;
            }
        }

        return 0;
    }

    /// <summary>Whether the suffix at a position is S: the first letter that differs from its own is larger.</summary>
    [MethodImpl(Kernel.Hot)]
    public bool IsSmaller(long position)
    {
        long other = position + 1;
        while (other < Length && Letters[other] == Letters[position])
        {
            other++;
        }

        return other < Length && Letters[other] > Letters[position];
    }

    /// <summary>
    /// Lists the valleys from first up to end, last first, with no branch on the letters. Returns their number.
    /// </summary>
    /// <param name="first">Above 0.</param>
    /// <param name="end">The position after the last to look at.</param>
    /// <param name="isSmaller">
    /// 1 if the suffix before the end is S, else 0. It becomes that of the one before first.
    /// </param>
    /// <param name="valleys">Room for one a position.</param>
    [MethodImpl(Kernel.Hot)]
    public int ListValleys(long first, long end, ref int isSmaller, uint* valleys)
    {
        byte* letters = Letters;
        int current = isSmaller;
        long count = 0;
        for (long i = end - 1; i >= first; i--)
        {
            int previous = (letters[i - 1] - letters[i] - current) >>> 31;
            valleys[count] = (uint)i;
            count += current & ~previous;
            current = previous;
        }

        isSmaller = current;
        return (int)count;
    }

    private static ulong KeyNearEnd(byte* letters, int count)
    {
        ulong key = (ulong)count << SpareKeyBits;
        for (int i = 0; i < count; i++)
        {
            key |= (ulong)letters[i] << (8 * (KeyLetters - i));
        }

        return key;
    }
}
