using System.Buffers;
using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Some bytes of a binary block read in one encoding, as a block that any scanner takes. Whatever is no letter, or none
/// that is sought, becomes a separator.
/// </summary>
internal sealed class DecodedWindow : IDisposable
{
    private static readonly TextOrigin Origin = new(null, RecordKind.Lines, Alphabet.Text);

    private readonly byte[] _buffer;
    private readonly int _bytesPerPosition;

    // Where letters differ in size: for each character border of the text, its offset in the bytes.
    private int[]? _offsets;
    private int _length;
    private bool _isAscii = true;

    private DecodedWindow(int capacity, int bytesPerPosition)
    {
        _buffer = TextBlock.RentBuffer(capacity + 1);
        _bytesPerPosition = bytesPerPosition;
    }

    public TextBlock Text => new()
    {
        Buffer = _buffer,
        Length = _length + 1,
        Origin = Origin,
        IsAscii = _isAscii,
        FirstRecordNumber = 1,
    };

    public static DecodedWindow OfUtf8(ReadOnlySpan<byte> bytes, SoughtLetters sought)
    {
        var window = new DecodedWindow(bytes.Length, bytesPerPosition: 1);
        window.CopyAscii(bytes);
        window.RestoreLetters(bytes, sought.Utf8Leads);
        window.End(bytes.Length);
        return window;
    }

    /// <param name="bytes">Little-endian. An odd last byte is left out.</param>
    /// <param name="sought">Null for ASCII.</param>
    public static DecodedWindow OfUtf16(ReadOnlySpan<byte> bytes, SoughtLetters? sought)
    {
        int units = bytes.Length / 2;
        var window = new DecodedWindow(sought is null ? units : 3 * units, bytesPerPosition: 2);
        window.End(sought is null ? window.NarrowAscii(bytes) : window.Transcode(bytes, sought.Units));
        return window;
    }

    /// <summary>The offset in the bytes of a character border of the text.</summary>
    public int OffsetOf(long position) => _offsets?[position] ?? ((int)position * _bytesPerPosition);

    /// <summary>The first character border whose offset in the bytes is at least this one.</summary>
    public int PositionOf(int offset)
    {
        if (_offsets is null)
        {
            return Text.NextBorder((offset + _bytesPerPosition - 1) / _bytesPerPosition, _length);
        }

        // The bytes beyond the window's own are few, so this is a short walk.
        int position = _length;
        for (int earlier = _length - 1; earlier >= 0; earlier--)
        {
            if (TextBlock.IsContinuation(_buffer[earlier]))
            {
                continue;
            }

            if (_offsets[earlier] < offset)
            {
                break;
            }

            position = earlier;
        }

        return position;
    }

    public void Dispose()
    {
        TextBlock.ReturnBuffer(_buffer);
        if (_offsets is not null)
        {
            ArrayPool<int>.Shared.Return(_offsets);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static char UnitAt(ReadOnlySpan<byte> bytes, int offset) =>
        (char)BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);

    private void End(int length)
    {
        _length = length;
        _buffer[length] = TextBlock.Separator;
    }

    [MethodImpl(Kernel.Hot)]
    private void CopyAscii(ReadOnlySpan<byte> bytes)
    {
        var lastAscii = new Vector<byte>(0x7F);
        int done = 0;
        for (; done + Vector<byte>.Count <= bytes.Length; done += Vector<byte>.Count)
        {
            var some = new Vector<byte>(bytes[done..]);
            (some | Vector.GreaterThan(some, lastAscii)).CopyTo(_buffer, done);
        }

        for (; done < bytes.Length; done++)
        {
            _buffer[done] = bytes[done] < 0x80 ? bytes[done] : TextBlock.Separator;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void RestoreLetters(ReadOnlySpan<byte> bytes, SearchValues<byte> leads)
    {
        int done = 0;
        while (bytes[done..].IndexOfAny(leads) is >= 0 and int skipped)
        {
            done += skipped;
            if (Rune.DecodeFromUtf8(bytes[done..], out _, out int size) == OperationStatus.Done)
            {
                bytes.Slice(done, size).CopyTo(_buffer.AsSpan(done));
                _isAscii = false;
            }

            done += size;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private int NarrowAscii(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<ushort> units = MemoryMarshal.Cast<byte, ushort>(bytes);
        var lastAscii = new Vector<ushort>(0x7F);
        int done = 0;
        for (; BitConverter.IsLittleEndian && done + Vector<byte>.Count <= units.Length; done += Vector<byte>.Count)
        {
            var low = new Vector<ushort>(units[done..]);
            var high = new Vector<ushort>(units[(done + Vector<ushort>.Count)..]);
            low |= Vector.GreaterThan(low, lastAscii);
            high |= Vector.GreaterThan(high, lastAscii);
            Vector.Narrow(low, high).CopyTo(_buffer, done);
        }

        for (; done < units.Length; done++)
        {
            char unit = UnitAt(bytes, 2 * done);
            _buffer[done] = unit < 0x80 ? (byte)unit : TextBlock.Separator;
        }

        return done;
    }

    [MethodImpl(Kernel.Hot)]
    private int Transcode(ReadOnlySpan<byte> bytes, bool[] isSought)
    {
        int end = bytes.Length & ~1;
        int[] offsets = ArrayPool<int>.Shared.Rent((end / 2 * 3) + 1);
        int length = 0;
        int done = 0;
        while (done < end)
        {
            offsets[length] = done;
            if (isSought[UnitAt(bytes, done)] && TryDecode(bytes[done..], out Rune letter))
            {
                length += letter.EncodeToUtf8(_buffer.AsSpan(length));
                done += 2 * letter.Utf16SequenceLength;
                _isAscii &= letter.IsAscii;
                continue;
            }

            _buffer[length++] = TextBlock.Separator;
            done += 2;
            while (done < end && !isSought[UnitAt(bytes, done)])
            {
                done += 2;
            }
        }

        offsets[length] = end;
        _offsets = offsets;
        return length;
    }

    [MethodImpl(Kernel.Inline)]
    private static bool TryDecode(ReadOnlySpan<byte> bytes, out Rune letter) =>
        Rune.TryCreate(UnitAt(bytes, 0), out letter)
        || (bytes.Length >= 4 && Rune.TryCreate(UnitAt(bytes, 0), UnitAt(bytes, 2), out letter));
}
