using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Gives the blocks of bzip2, each as a stream of its own. A block states no length and starts at any bit, so its end
/// is found by looking for the next mark. Data that only looks like a mark gives a part that fails to decode.
/// </summary>
internal sealed class Bzip2Splitter(StoredBytes stored) : Splitter
{
    private const ulong BlockMark = 0x314159265359;
    private const ulong EndMark = 0x177245385090;
    private const int MarkBits = 48;
    private const int ChecksumBits = 32;
    private const int StreamHeaderLength = 4;

    /// <summary>A block holds 900,000 bytes at most, and grows little if they cannot be compressed.</summary>
    private const int LongestBlock = 1 << 20;

    /// <summary>True for the values that a mark's second byte can have, wherever in the first it starts.</summary>
    private static readonly bool[] IsSecondByte = FindSecondBytes();

    private byte[] _header = [];
    private long _bit;

    /// <summary>What the stream must end with, given its blocks so far.</summary>
    private uint _streamChecksum;

    public override byte[] Primer => [.. "BZh9"u8, 0x17, 0x72, 0x45, 0x38, 0x50, 0x90, 0, 0, 0, 0];

    public override StoredPart? Next()
    {
        while (_bit > 8 * Restart || TryStartStream())
        {
            ReadOnlySpan<byte> next = stored.Peek(_bit / 8, LongestBlock);
            int first = (int)(_bit % 8);
            if (8 * next.Length < first + MarkBits + ChecksumBits)
            {
                return null;
            }

            ulong mark = BitsAt(next, first, MarkBits);
            uint checksum = (uint)BitsAt(next, first + MarkBits, ChecksumBits);
            if (mark == BlockMark)
            {
                return TakeBlock(next, first, checksum);
            }

            if (mark != EndMark || checksum != _streamChecksum)
            {
                return null;
            }

            Restart = (_bit + MarkBits + ChecksumBits + 7) / 8;
            _bit = 8 * Restart;
        }

        return null;
    }

    private static bool[] FindSecondBytes()
    {
        bool[] isSecondByte = new bool[256];
        for (int shift = 0; shift < 8; shift++)
        {
            isSecondByte[(byte)(BlockMark >> (32 + shift))] = true;
            isSecondByte[(byte)(EndMark >> (32 + shift))] = true;
        }

        return isSecondByte;
    }

    /// <summary>Bits count from the top of each byte.</summary>
    private static ulong BitsAt(ReadOnlySpan<byte> bytes, int first, int count)
    {
        ulong value = 0;
        for (int bit = first; bit < first + count; bit++)
        {
            value = (value << 1) | (((uint)bytes[bit / 8] >> (7 - (bit % 8))) & 1);
        }

        return value;
    }

    private static void SetBits(Span<byte> bytes, int first, int count, ulong value)
    {
        for (int bit = first; bit < first + count; bit++)
        {
            int mask = 0x80 >> (bit % 8);
            bool isSet = ((value >> (first + count - 1 - bit)) & 1) == 1;
            bytes[bit / 8] = (byte)(isSet ? bytes[bit / 8] | mask : bytes[bit / 8] & ~mask);
        }
    }

    /// <summary>The bit at which the first mark from the given byte on starts, or -1.</summary>
    [MethodImpl(Kernel.Hot)]
    private static int FindMark(ReadOnlySpan<byte> bytes, int from)
    {
        bool[] isSecondByte = IsSecondByte;
        for (int at = from; at + sizeof(ulong) <= bytes.Length; at++)
        {
            if (!isSecondByte[bytes[at + 1]])
            {
                continue;
            }

            ulong bits = BinaryPrimitives.ReadUInt64BigEndian(bytes[at..]);
            for (int shift = 0; shift < 8; shift++)
            {
                if (bits << shift >> (64 - MarkBits) is BlockMark or EndMark)
                {
                    return (8 * at) + shift;
                }
            }
        }

        return -1;
    }

    [MethodImpl(Kernel.Hot)]
    private static void CopyShifted(ReadOnlySpan<byte> source, int shift, Span<byte> target)
    {
        for (int at = 0; at < target.Length; at++)
        {
            target[at] = (byte)((source[at] << shift) | (source[at + 1] >> (8 - shift)));
        }
    }

    private bool TryStartStream()
    {
        ReadOnlySpan<byte> header = stored.Peek(Restart, StreamHeaderLength + 1);

        // A stream without blocks is left to the rest, since no part would test its header.
        if (header is not [(byte)'B', (byte)'Z', (byte)'h', _, (byte)(BlockMark >> 40), ..])
        {
            return false;
        }

        _header = header[..StreamHeaderLength].ToArray();
        _streamChecksum = 0;
        _bit += 8 * StreamHeaderLength;
        return true;
    }

    private StoredPart? TakeBlock(ReadOnlySpan<byte> bytes, int first, uint checksum)
    {
        int length = FindMark(bytes, from: (MarkBits + ChecksumBits) / 8) - first;
        if (length < 0)
        {
            return null;
        }

        byte[] stream = new byte[StreamHeaderLength + ((length + MarkBits + ChecksumBits + 7) / 8)];
        _header.CopyTo(stream, 0);
        Span<byte> body = stream.AsSpan(StreamHeaderLength);
        CopyShifted(bytes, first, body[..((length + 7) / 8)]);
        SetBits(body, length, MarkBits, EndMark);
        SetBits(body, length + MarkBits, ChecksumBits, checksum);

        _streamChecksum = BitOperations.RotateLeft(_streamChecksum, 1) ^ checksum;
        _bit += length;
        return new StoredPart(_bit / 8, _bit / 8) { Before = stream, Restart = Restart };
    }
}
