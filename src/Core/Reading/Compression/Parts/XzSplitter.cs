using System.Buffers.Binary;

namespace StringIndex.Reading;

/// <summary>
/// Gives the blocks of xz that state their sizes, as <c>xz -T</c> writes them. Each becomes a stream of its own.
/// </summary>
internal sealed class XzSplitter(StoredBytes stored) : Splitter
{
    private const int StreamHeaderLength = 12;
    private const int LongestBlockHeader = 1024;

    /// <summary>The index that the stream's blocks so far call for.</summary>
    private readonly List<IndexRecord> _records = [];
    private byte[] _header = [];
    private long _position;

    public override byte[] Primer
    {
        get
        {
            byte[] header = [.. Signature, 0, 1, .. ChecksumOf([0, 1])];
            return [.. header, .. IndexAndFooter(header, [])];
        }
    }

    private static ReadOnlySpan<byte> Signature => [0xFD, 0x37, 0x7A, 0x58, 0x5A, 0];

    public override StoredPart? Next()
    {
        while (_position > Restart || TryStartStream())
        {
            ReadOnlySpan<byte> next = stored.Peek(_position, LongestBlockHeader);
            if (next is not [0, ..])
            {
                return RecordOf(next) is { } record ? TakeBlock(record) : null;
            }

            byte[] ending = IndexAndFooter(_header, _records);
            if (_records.Count == 0 || !stored.Peek(_position, ending.Length).StartsWith(ending))
            {
                return null;
            }

            _position += ending.Length;
            Restart = _position;
        }

        return null;
    }

    private static byte[] IndexAndFooter(byte[] header, List<IndexRecord> records)
    {
        List<byte> index = [0];
        AddNumber(index, records.Count);
        foreach (IndexRecord record in records)
        {
            AddNumber(index, record.StoredLength);
            AddNumber(index, record.TextLength);
        }

        index.AddRange(new byte[-index.Count & 3]);
        byte[] footer = [.. BytesOf((uint)index.Count / 4), header[6], header[7]];
        return [.. index, .. ChecksumOf([.. index]), .. ChecksumOf(footer), .. footer, .. "YZ"u8];
    }

    private static byte[] ChecksumOf(byte[] bytes) => BytesOf(ArchiveChecksum.Append(0, bytes));

    private static byte[] BytesOf(uint value)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes, value);
        return bytes;
    }

    /// <summary>Seven bits a byte, lowest first. The top bit says that more follow.</summary>
    private static void AddNumber(List<byte> bytes, long value)
    {
        for (; value >= 0x80; value >>= 7)
        {
            bytes.Add((byte)(value | 0x80));
        }

        bytes.Add((byte)value);
    }

    private static long? TakeNumber(ref ReadOnlySpan<byte> bytes)
    {
        const int LongestNumber = 7;
        long value = 0;
        for (int at = 0; at < Math.Min(bytes.Length, LongestNumber); at++)
        {
            value |= (long)(bytes[at] & 0x7F) << (7 * at);
            if (bytes[at] < 0x80)
            {
                bytes = bytes[(at + 1)..];
                return value;
            }
        }

        return null;
    }

    private bool TryStartStream()
    {
        ReadOnlySpan<byte> header = stored.Peek(_position, StreamHeaderLength);
        if (header.Length < StreamHeaderLength || !header.StartsWith(Signature))
        {
            return false;
        }

        _header = header[..StreamHeaderLength].ToArray();
        _records.Clear();
        _position += StreamHeaderLength;
        return true;
    }

    private IndexRecord? RecordOf(ReadOnlySpan<byte> blockHeader)
    {
        const int StatesBothSizes = 0xC0;
        if (blockHeader is not [var words, >= StatesBothSizes, .. var sizes]
            || TakeNumber(ref sizes) is not long dataLength
            || TakeNumber(ref sizes) is not long textLength)
        {
            return null;
        }

        int checkKind = _header[7] & 0xF;
        int checkLength = checkKind == 0 ? 0 : 4 << ((checkKind - 1) / 3);
        return new IndexRecord((4 * (words + 1)) + dataLength + checkLength, textLength);
    }

    private StoredPart? TakeBlock(IndexRecord record)
    {
        long start = _position;
        _position += record.StoredLength + (-record.StoredLength & 3);
        _records.Add(record);
        if (stored.Peek(_position, 1).IsEmpty)
        {
            return null;
        }

        return new StoredPart(start, _position)
        {
            Before = _header,
            After = IndexAndFooter(_header, [record]),
            Restart = Restart,
        };
    }

    /// <param name="StoredLength">Of the block's header, data and check, without its padding.</param>
    /// <param name="TextLength">Of what the block decodes to.</param>
    private readonly record struct IndexRecord(long StoredLength, long TextLength);
}
