using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Reads the parts of UCSC's 2bit format from start to end, so that the file may be compressed or a pipe.
/// </summary>
/// <remarks>
/// Numbers have 32 bits and the writer's byte order. The header is a signature, a version, the count of sequences and
/// a spare number. The index gives each sequence a length byte, a name and an offset, which has 64 bits in version 1.
/// At the offset stand the count of bases, the N blocks, the mask blocks, a spare number and the bases, four to a byte.
/// No count is trusted with memory: a list grows only as its items arrive.
/// </remarks>
internal sealed class TwoBitReader(LookaheadStream stream, string path)
{
    private const uint Signature = 0x1A412743;

    private bool _isBigEndian;
    private long _offset;

    /// <summary>Where the reader is, for messages.</summary>
    private string _part = "the index";

    [MethodImpl(Kernel.Inline)]
    public static bool Recognizes(ReadOnlySpan<byte> head) => head.Length >= sizeof(uint)
        && (BinaryPrimitives.ReadUInt32LittleEndian(head) == Signature
            || BinaryPrimitives.ReadUInt32BigEndian(head) == Signature);

    /// <summary>The names and offsets of the sequences, in the order in which they are stored.</summary>
    public Queue<(byte[] Name, long Offset)> ReadIndex()
    {
        _isBigEndian = ReadNumber() != Signature;
        uint version = ReadNumber();
        if (version > 1)
        {
            throw Damaged($"its version is {version}, not 0 or 1");
        }

        uint count = ReadNumber();
        ReadNumber();
        var index = new List<(byte[] Name, long Offset)>();
        while (index.Count < count)
        {
            byte[] name = Take(Take(1)[0]).ToArray();
            long offset = version == 0 ? ReadNumber() : ReadLongNumber();
            if (offset < _offset)
            {
                throw Damaged("a sequence is said to start inside the index");
            }

            index.Add((name, offset));
        }

        return new(index.OrderBy(entry => entry.Offset));
    }

    /// <summary>Reads what stands before a sequence's bases.</summary>
    public (long Length, TwoBitRuns Unknown, TwoBitRuns Masked) StartSequence(byte[] name, long offset)
    {
        _part = $"the sequence '{Encoding.UTF8.GetString(name)}'";
        if (offset < _offset)
        {
            throw Damaged($"{_part} is said to start inside what comes before it");
        }

        while (_offset < offset)
        {
            TakeSome(offset - _offset);
        }

        long length = ReadNumber();
        TwoBitRuns unknown = ReadRuns(length);
        TwoBitRuns masked = ReadRuns(length);
        ReadNumber();
        return (length, unknown, masked);
    }

    /// <summary>One to <paramref name="most"/> bytes, which stay valid until the next call.</summary>
    public ReadOnlySpan<byte> TakeSome(long most)
    {
        int ready = stream.Peek(1).Length;
        return Take((int)Math.Clamp(ready, 1, most));
    }

    /// <summary>Padding and line ends may follow. Reading them also lets a decompressor test its checksum.</summary>
    public void RequireEnd()
    {
        while (stream.Peek(1) is [byte next, ..])
        {
            if (next is not (0 or (byte)'\r' or (byte)'\n'))
            {
                throw Damaged("more data follows the last sequence of the index");
            }

            Take(1);
        }
    }

    /// <summary>A count, then that many starts, then that many lengths.</summary>
    private TwoBitRuns ReadRuns(long sequenceLength)
    {
        uint count = ReadNumber();
        if (count > sequenceLength + 1)
        {
            throw Damaged($"{_part} has more N or mask blocks than bases");
        }

        var runs = new List<(uint Start, uint End)>();
        while (runs.Count < count)
        {
            runs.Add((ReadNumber(), 0));
        }

        for (int run = 0; run < runs.Count; run++)
        {
            long end = (long)runs[run].Start + ReadNumber();
            if (end > sequenceLength)
            {
                throw Damaged($"an N or mask block lies outside {_part}");
            }

            runs[run] = (runs[run].Start, (uint)end);
        }

        return new TwoBitRuns(runs);
    }

    private uint ReadNumber()
    {
        ReadOnlySpan<byte> bytes = Take(sizeof(uint));
        return _isBigEndian
            ? BinaryPrimitives.ReadUInt32BigEndian(bytes)
            : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
    }

    private long ReadLongNumber()
    {
        ReadOnlySpan<byte> bytes = Take(sizeof(long));
        return _isBigEndian
            ? BinaryPrimitives.ReadInt64BigEndian(bytes)
            : BinaryPrimitives.ReadInt64LittleEndian(bytes);
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        ReadOnlySpan<byte> ready = stream.Peek(count);
        if (ready.Length < count)
        {
            // If a decompressor's fault is what cut the data short, reading past the rest throws it.
            stream.Skip(ready.Length);
            stream.Peek(1);
            throw FormatErrors.CutTwoBit(path, _offset + ready.Length, _part);
        }

        stream.Skip(count);
        _offset += count;
        return ready[..count];
    }

    private StringIndexException Damaged(string fault) => FormatErrors.BadTwoBit(path, _offset, fault);
}
