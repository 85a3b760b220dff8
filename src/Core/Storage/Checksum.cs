using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>CRC-32C. A section's checksum is that of its chunks' checksums, so that threads can share the work.</summary>
internal static class Checksum
{
    public const int ChunkSize = 1 << 20;

    [MethodImpl(Kernel.Hot)]
    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (byte value in bytes[(bytes.Length & -sizeof(ulong))..])
        {
            sum = BitOperations.Crc32C(sum, value);
        }

        return ~sum;
    }

    public static uint OfChunks(List<uint> chunkSums) => Of(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(chunkSums)));
}
