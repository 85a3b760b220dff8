using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StringIndex.Primitives;

namespace StringIndex.Storage;

/// <summary>
/// CRC-32C. A file section's checksum is that of its chunks' checksums, so that threads can share the work.
/// </summary>
internal static class Checksum
{
    public const int ChunkSize = 1 << 20;

    private const int WordsPerPage = 512;

    [MethodImpl(Kernel.Hot)]
    public static unsafe uint Of(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        ReadOnlySpan<ulong> words = MemoryMarshal.Cast<byte, ulong>(bytes);
        fixed (ulong* first = words)
        {
            for (int i = 0; i < words.Length; i++)
            {
                // The processor's own prefetching stops at each page's end.
                Prefetch.Line(first + i + WordsPerPage);
                sum = BitOperations.Crc32C(sum, words[i]);
            }
        }

        foreach (byte value in bytes[(words.Length * sizeof(ulong))..])
        {
            sum = BitOperations.Crc32C(sum, value);
        }

        return ~sum;
    }

    public static uint OfChunks(List<uint> chunkSums) =>
        Of(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(chunkSums)));
}
