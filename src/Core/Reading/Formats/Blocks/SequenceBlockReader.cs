using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Packs sequences into blocks. Given an overlap it cuts a long one into sections; otherwise the block grows
/// to hold it.
/// </summary>
internal sealed class SequenceBlockReader(
    ISequenceCursor cursor, TextOrigin origin, ReadOptions options, long firstRecordNumber = 1) : IBlockReader
{
    /// <summary>Room for the longest character, and for the separator after it.</summary>
    private const int Slack = 5;

    /// <summary>Reads up to this long are never cut. The default block size leaves room for one.</summary>
    private const int ShortRecord = 512;

    /// <summary>
    /// Whole entries become objects, and the garbage collector copies all that wait for their turn to be written. With
    /// full blocks of short reads, that would take longer than the search.
    /// </summary>
    private const int MostFrames = 128;

    private readonly ByteList _repeated = new();
    private long _recordNumber = firstRecordNumber;
    private bool _isInsideRecord;
    private long _recordOffset;
    private KeywordSet? _lastNames;
    private EntryFrames? _frames;
    private byte[] _buffer = [];
    private int _length;
    private StringIndexException? _fault;

    public TextBlock? Next()
    {
        if (_fault is not null)
        {
            throw _fault;
        }

        long firstNumber = _recordNumber;
        long firstOffset = _recordOffset;
        if (!_isInsideRecord && !cursor.NextRecord())
        {
            return null;
        }

        // A block has about as many names as the one before it.
        KeywordSet names = _lastNames is null ? new() : new(_lastNames.Count + 16, _lastNames.TotalLength + 256);
        bool keepsFrames = options.KeepsWholeEntries && options.Overlap is null && cursor is SequenceParser;
        _frames = keepsFrames ? new EntryFrames(Math.Min((_lastNames?.Count ?? 0) + 16, MostFrames)) : null;
        _lastNames = names;
        int expectedLength = (int)Math.Min(options.BlockSize, cursor.BytesLeft ?? long.MaxValue);
        _buffer = TextBlock.RentBuffer(expectedLength + _repeated.Length + Slack);
        _repeated.Bytes.CopyTo(_buffer);
        _length = _repeated.Length;
        bool isAscii = Fill(names);
        if (names.Count == 0)
        {
            TextBlock.ReturnBuffer(_buffer);
            throw _fault!;
        }

        return new TextBlock
        {
            Buffer = _buffer,
            Length = _length,
            Origin = origin,
            IsAscii = isAscii,
            FirstRecordNumber = firstNumber,
            Names = names,
            Frames = _frames,
            FirstRecordOffset = firstOffset,
            RepeatedLength = _isInsideRecord ? _repeated.Length + 1 : 0,
            FractionRead = cursor.FractionRead,
        };
    }

    /// <summary>Adds records, starting with the cursor's current one, and returns whether all are ASCII.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool Fill(KeywordSet names)
    {
        bool isAscii = true;
        int finished = 0;
        try
        {
            do
            {
                AddLetters(finished);
                isAscii &= cursor.IsAscii;
                EndRecord(names);
                if (!_isInsideRecord && cursor is FastqParser fastq)
                {
                    AddPlainReads(fastq, names);
                }

                finished = _length;
            }
            while (!_isInsideRecord && _length < options.BlockSize && HasRoomForRecord(names) && cursor.NextRecord());
        }
        catch (StringIndexException fault)
        {
            _fault = fault;
            _isInsideRecord = false;

            // Earlier sections of a broken sequence may be out already, so it is read up to the break. Where
            // sequences are kept whole, it is dropped.
            bool hasBegunRecord = _length > finished || (finished == 0 && _recordOffset > 0);
            if (options.Overlap is not null && hasBegunRecord)
            {
                EndRecord(names);
                return isAscii && cursor.IsAscii;
            }

            _length = finished;
        }

        return isAscii;
    }

    [MethodImpl(Kernel.Inline)]
    private bool HasRoomForRecord(KeywordSet names) => _frames is null || names.Count < MostFrames;

    /// <summary>Adds the plain reads that come next, straight from the window, while they fit the block.</summary>
    [MethodImpl(Kernel.Hot)]
    private void AddPlainReads(FastqParser fastq, KeywordSet names)
    {
        Span<byte> room = _buffer.AsSpan(0, Math.Min(options.BlockSize, _buffer.Length - TextBlock.Padding));
        while (HasRoomForRecord(names) && fastq.TryTakePlain(room.Length - _length - 1, out PlainRead read))
        {
            read.Letters.CopyTo(room[_length..]);
            _length += read.Letters.Length;
            room[_length++] = TextBlock.Separator;
            read.Name.CopyTo(names.Append(read.Name.Length));
            _frames?.Add(read.Entry);
            _recordNumber++;
        }
    }

    [MethodImpl(Kernel.Inline)]
    private void EndRecord(KeywordSet names)
    {
        names.Add(cursor.Name);
        _frames?.Add(((SequenceParser)cursor).Frame);
        Reserve();
        _buffer[_length++] = TextBlock.Separator;
        if (!_isInsideRecord)
        {
            _recordNumber++;
            _recordOffset = 0;
            _repeated.Clear();
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddLetters(int recordStart)
    {
        while (cursor.HasLetters())
        {
            long limit = LengthToCutAt(recordStart);
            if (_length >= limit)
            {
                KeepOverlap(_buffer.AsSpan(recordStart.._length));
                return;
            }

            int room = (int)Math.Min(Reserve(), limit - _length);
            _length += cursor.ReadLetters(_buffer.AsSpan(_length, Math.Max(room, Slack - 1)));
        }

        _isInsideRecord = false;
    }

    /// <summary>The length of the block at which the current record is cut.</summary>
    [MethodImpl(Kernel.Inline)]
    private long LengthToCutAt(int recordStart)
    {
        if (options.Overlap is not int overlap)
        {
            return long.MaxValue;
        }

        // A section is more than twice its overlap, so no letter is copied more than twice.
        long overlapBytes = cursor.IsAscii ? overlap : 4L * overlap;
        long shortestSection = Math.Max((2 * overlapBytes) + 1, Math.Min(ShortRecord, options.BlockSize));
        return Math.Max(options.BlockSize, recordStart + shortestSection);
    }

    private void KeepOverlap(ReadOnlySpan<byte> section)
    {
        int cut = TextBlock.StartOfLast(section, options.Overlap!.Value);
        _repeated.Clear();
        _repeated.Add(section[cut..]);
        _recordOffset += cursor.IsAscii ? cut : Encoding.UTF8.GetCharCount(section[..cut]);
        _isInsideRecord = true;
    }

    /// <summary>Makes room for a character or more, and returns the room before the separator's place.</summary>
    [MethodImpl(Kernel.Inline)]
    private int Reserve()
    {
        if (_buffer.Length - TextBlock.Padding - _length < Slack)
        {
            Grow();
        }

        return _buffer.Length - TextBlock.Padding - _length - 1;
    }

    private void Grow()
    {
        if (_length + Slack > TextBlock.LongestLength)
        {
            string name = Encoding.UTF8.GetString(cursor.Name);
            throw ReadErrors.RecordTooLong(origin.Name ?? "the input", name, gigabytes: 2);
        }

        long length = 2L * _length;
        if (cursor.BytesLeft is long left)
        {
            // Few large steps: pages that are never written cost nothing, while every step copies.
            long factor = _length < 1 << 22 ? 4 : 32;
            length = Math.Min(factor * _length, _length + left);
        }

        // What is left is only a guess, so every step gains an eighth at least.
        length = Math.Max(length, _length + (_length / 8L));
        byte[] larger = TextBlock.RentBuffer((int)Math.Min(length + Slack, TextBlock.LongestLength));
        _buffer.AsSpan(0, _length).CopyTo(larger);
        TextBlock.ReturnBuffer(_buffer);
        _buffer = larger;
    }
}
