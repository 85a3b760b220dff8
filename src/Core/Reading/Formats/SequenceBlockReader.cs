using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Packs sequences into blocks. Given an overlap it cuts a long one into pieces; otherwise the block grows to hold it.</summary>
internal sealed class SequenceBlockReader(ISequenceCursor cursor, TextOrigin origin, ReadOptions options, long firstRecordNumber = 1) : IBlockReader
{
    /// <summary>Room for the longest character, and for the separator after it.</summary>
    private const int Slack = 5;

    /// <summary>Reads up to this long are never cut. The default block size leaves room for one.</summary>
    private const int ShortRecord = 512;

    private readonly ByteList _repeated = new();
    private long _recordNumber = firstRecordNumber;
    private bool _isInsideRecord;
    private long _recordOffset;
    private KeywordSet? _names;
    private byte[] _buffer = [];
    private int _length;
    private StringIndexException? _fault;

    public TextBlock? Next()
    {
        if (_fault is not null)
        {
            throw _fault;
        }

        (long firstNumber, long firstOffset) = (_recordNumber, _recordOffset);
        if (!_isInsideRecord && !cursor.NextRecord())
        {
            return null;
        }

        KeywordSet names = _names = _names is null ? new() : new(_names.Count + 16, _names.TotalLength + 256);
        _buffer = TextBlock.RentBuffer((int)Math.Min(options.BlockSize, cursor.BytesLeft ?? long.MaxValue) + _repeated.Length + Slack);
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
                finished = _length;
            }
            while (!_isInsideRecord && _length < options.BlockSize && cursor.NextRecord());
        }
        catch (StringIndexException fault)
        {
            (_fault, _isInsideRecord) = (fault, false);

            // Earlier pieces of a broken sequence may be out already, so it is read up to the break. A whole one is dropped.
            if (options.Overlap is not null && (_length > finished || (finished == 0 && _recordOffset > 0)))
            {
                EndRecord(names);
                return isAscii && cursor.IsAscii;
            }

            _length = finished;
        }

        return isAscii;
    }

    [MethodImpl(Kernel.Inline)]
    private void EndRecord(KeywordSet names)
    {
        names.Add(cursor.Name);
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
            // A piece is at least twice its overlap, so no letter is copied more than twice.
            long limit = options.Overlap is int overlap
                ? Math.Max(options.BlockSize, recordStart + Math.Max(((cursor.IsAscii ? 2L : 8L) * overlap) + 1, Math.Min(ShortRecord, options.BlockSize)))
                : long.MaxValue;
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

    private void KeepOverlap(ReadOnlySpan<byte> piece)
    {
        int cut = TextBlock.StartOfLast(piece, options.Overlap!.Value);
        _repeated.Clear();
        _repeated.Add(piece[cut..]);
        _recordOffset += cursor.IsAscii ? cut : Encoding.UTF8.GetCharCount(piece[..cut]);
        _isInsideRecord = true;
    }

    /// <summary>Makes room for a character or more, and returns how much there is before the separator's place.</summary>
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
            throw ReadErrors.RecordTooLong(origin.Path ?? "the input", Encoding.UTF8.GetString(cursor.Name), gigabytes: 2);
        }

        // Few large steps: pages that are never written cost nothing, while every step copies.
        long length = cursor.BytesLeft is long left ? Math.Min((_length < 1 << 22 ? 4L : 32L) * _length, _length + left) : 2L * _length;
        byte[] larger = TextBlock.RentBuffer((int)Math.Min(Math.Max(length, _length + (_length / 8L)) + Slack, TextBlock.LongestLength));
        _buffer.AsSpan(0, _length).CopyTo(larger);
        TextBlock.ReturnBuffer(_buffer);
        _buffer = larger;
    }
}
