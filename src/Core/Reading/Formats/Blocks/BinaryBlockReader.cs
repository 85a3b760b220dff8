using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Cuts a file's decompressed bytes into sections of one record of <see cref="RecordKind.Bytes"/>. The options' overlap
/// counts bytes here.
/// </summary>
internal sealed class BinaryBlockReader(InputFile file, ReadOptions options, IReporter reporter) : IBlockReader
{
    private readonly TextOrigin _origin = new(file.Path, RecordKind.Bytes, Alphabet.Text) { Entry = file.Entry };
    private readonly byte[] _overlap = new byte[options.Overlap ?? 0];
    private StringIndexException? _fault;
    private long _offset;
    private bool _isAtEnd;

    public TextBlock? Next()
    {
        TextBlock? block = _isAtEnd ? null : ReadSection();
        return block is null && _fault is not null ? throw _fault : block;
    }

    private TextBlock? ReadSection()
    {
        int size = Math.Max(options.BlockSize, (2 * _overlap.Length) + 1);
        byte[] buffer = TextBlock.RentBuffer(size + 1);
        int repeated = _offset > 0 ? _overlap.Length : 0;
        _overlap.AsSpan(0, repeated).CopyTo(buffer);
        int length = repeated + Fill(buffer.AsSpan(repeated..size));
        file.ReportDoubt(reporter);
        if (length == 0)
        {
            TextBlock.ReturnBuffer(buffer);
            return null;
        }

        buffer[length] = TextBlock.Separator;
        var block = new TextBlock
        {
            Buffer = buffer,
            Length = length + 1,
            Origin = _origin,
            IsAscii = true,
            FirstRecordNumber = 1,
            FirstRecordOffset = _offset,
            RepeatedLength = _isAtEnd ? 0 : _overlap.Length + 1,
            FractionRead = file.FractionRead,
        };
        if (!_isAtEnd)
        {
            buffer.AsSpan(length - _overlap.Length, _overlap.Length).CopyTo(_overlap);
            _offset += length - _overlap.Length;
        }

        return block;
    }

    private int Fill(Span<byte> room)
    {
        int length = 0;
        try
        {
            while (length < room.Length && !_isAtEnd)
            {
                int read = file.ReadUndecoded(room[length..]);
                length += read;
                _isAtEnd = read == 0;
            }
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            _isAtEnd = true;
            _fault = file.Explain(failure, line: 1);
        }

        return length;
    }
}
