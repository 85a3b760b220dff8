using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// The CRC-32 of ZIP and 7z, which their readers leave unchecked. It takes eight bytes a step, after Kounavis and
/// Berry, "A Systematic Approach to Building High Performance Software-Based CRC Generators".
/// </summary>
internal static class ArchiveChecksum
{
    private const uint Polynomial = 0xEDB88320;

    /// <summary>At 256 k + b: the remainder of the byte b followed by k zeros.</summary>
    private static readonly uint[] Remainders = MakeRemainders();

    /// <summary>The checksum of no bytes is 0.</summary>
    [MethodImpl(Kernel.Hot)]
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<uint> table = Remainders.AsSpan(0, 8 * 256);
        uint state = ~checksum;
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            uint first = BinaryPrimitives.ReadUInt32LittleEndian(bytes) ^ state;
            uint ofLast = table[(3 * 256) + bytes[4]] ^ table[(2 * 256) + bytes[5]]
                ^ table[256 + bytes[6]] ^ table[bytes[7]];
            uint ofFirst = table[(7 * 256) + (byte)first] ^ table[(6 * 256) + (byte)(first >> 8)]
                ^ table[(5 * 256) + (byte)(first >> 16)] ^ table[(4 * 256) + (byte)(first >> 24)];
            state = ofFirst ^ ofLast;
        }

        foreach (byte value in bytes)
        {
            state = table[(byte)state ^ value] ^ (state >> 8);
        }

        return ~state;
    }

    private static uint[] MakeRemainders()
    {
        uint[] table = new uint[8 * 256];
        for (int i = 0; i < table.Length; i++)
        {
            uint remainder = i < 256 ? (uint)i : table[i - 256];
            for (int bit = 0; bit < 8; bit++)
            {
                remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
            }

            table[i] = remainder;
        }

        return table;
    }
}
