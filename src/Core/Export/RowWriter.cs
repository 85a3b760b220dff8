using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>Writes rows of tab-separated columns as UTF-8, to one of a file's streams.</summary>
internal sealed class RowWriter(AtomicFile file, Stream stream)
{
    private const int FlushSize = 1 << 16;
    private const int LongestNumber = 20;

    private readonly ByteList _bytes = new();
    private long _flushed;

    /// <summary>The number of bytes written so far.</summary>
    public long Position => _flushed + _bytes.Length;

    /// <summary>Ends a column.</summary>
    [MethodImpl(Kernel.Inline)]
    public RowWriter Tab() => Add('\t');

    [MethodImpl(Kernel.Hot)]
    public RowWriter Add(char ascii)
    {
        _bytes.Reserve(1)[0] = (byte)ascii;
        _bytes.Advance(1);
        return this;
    }

    [MethodImpl(Kernel.Hot)]
    public RowWriter Add(ReadOnlySpan<byte> utf8)
    {
        _bytes.Add(utf8);
        return this;
    }

    [MethodImpl(Kernel.Hot)]
    public RowWriter Add(ReadOnlySpan<char> text)
    {
        _ = Ascii.FromUtf16(text, _bytes.Reserve(text.Length), out int asciiLength);
        _bytes.Advance(asciiLength);
        if (asciiLength < text.Length)
        {
            ReadOnlySpan<char> rest = text[asciiLength..];
            _bytes.Advance(Encoding.UTF8.GetBytes(rest, _bytes.Reserve(Encoding.UTF8.GetByteCount(rest))));
        }

        return this;
    }

    [MethodImpl(Kernel.Hot)]
    public RowWriter Add(long number)
    {
        _ = Utf8Formatter.TryFormat(number, _bytes.Reserve(LongestNumber), out int length);
        _bytes.Advance(length);
        return this;
    }

    [MethodImpl(Kernel.Hot)]
    public RowWriter AddReversed(ReadOnlySpan<char> ascii)
    {
        Span<byte> room = _bytes.Reserve(ascii.Length);
        _ = Ascii.FromUtf16(ascii, room, out int length);
        room[..length].Reverse();
        _bytes.Advance(length);
        return this;
    }

    [MethodImpl(Kernel.Hot)]
    public void EndRow()
    {
        Add('\n');
        if (_bytes.Length >= FlushSize)
        {
            Flush();
        }
    }

    public void Flush()
    {
        file.Guard(() => stream.Write(_bytes.Bytes));
        _flushed += _bytes.Length;
        _bytes.Clear();
    }
}
