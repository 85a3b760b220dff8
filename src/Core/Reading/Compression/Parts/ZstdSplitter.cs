using System.Buffers.Binary;

namespace StringIndex.Reading;

/// <summary>Gives runs of zstd frames (RFC 8878). A frame's end is found by stepping over its blocks.</summary>
internal sealed class ZstdSplitter(StoredBytes stored, int partLength) : Splitter
{
    /// <summary>Most files are one frame, and stepping through all of that would only delay the first match.</summary>
    private const int LongestFrame = 32 << 20;

    public override int PrimerTextLength => 1;

    /// <summary>It has a byte of text, because only after text are other bytes no fault.</summary>
    public override byte[] Primer => [0x28, 0xB5, 0x2F, 0xFD, 0x20, 1, 9, 0, 0, 0];

    public override StoredPart? Next()
    {
        long end = Restart;
        while (end - Restart < partLength && EndOfFrameAt(end) is long next && !stored.Peek(next - 1, 1).IsEmpty)
        {
            end = next;
        }

        if (end == Restart)
        {
            return null;
        }

        var part = new StoredPart(Restart, end);
        Restart = end;
        return part;
    }

    private static int HeaderLength(byte descriptor)
    {
        ReadOnlySpan<byte> dictionaryLengths = [0, 1, 2, 4], sizeLengths = [0, 2, 4, 8];
        bool hasWindow = (descriptor & 0x20) == 0;
        int sizeLength = sizeLengths[descriptor >> 6];

        // A frame without a window states its size, in one byte at least.
        return 5 + dictionaryLengths[descriptor & 3] + (hasWindow ? 1 + sizeLength : Math.Max(1, sizeLength));
    }

    private long? EndOfFrameAt(long start)
    {
        ReadOnlySpan<byte> header = stored.Peek(start, 8);
        if (header is [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, _, _, _, _, ..])
        {
            return start + 8 + BinaryPrimitives.ReadUInt32LittleEndian(header[4..]);
        }

        if (header is not [0x28, 0xB5, 0x2F, 0xFD, var descriptor, ..])
        {
            return null;
        }

        const int BlockHeaderLength = 3, RepeatedByte = 1;
        int checksumLength = (descriptor & 4) == 0 ? 0 : 4;
        long at = start + HeaderLength(descriptor);
        while (at - start < LongestFrame && stored.Peek(at, BlockHeaderLength) is [var low, var middle, var high, ..])
        {
            int fields = low | (middle << 8) | (high << 16);
            int kind = (fields >> 1) & 3;
            bool isLast = (fields & 1) == 1;
            at += BlockHeaderLength + (kind == RepeatedByte ? 1 : fields >> 3);
            if (isLast)
            {
                return at + checksumLength;
            }
        }

        return null;
    }
}
