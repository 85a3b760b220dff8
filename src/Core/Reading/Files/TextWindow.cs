using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// A sliding view of a file as valid UTF-8 in which every line, the last too, ends in one <see cref="TextBlock.Separator"/>.
/// Encodings and line ends stop here: the readers of lines, sequences and patterns know nothing of them.
/// </summary>
internal sealed class TextWindow : IDisposable
{
    /// <summary>A line must fit in a string.</summary>
    public const int LongestLine = 1_000_000_000;

    private const int LongestSample = 1 << 24;

    private readonly InputFile _file;
    private readonly ReadOptions _options;
    private readonly IReporter _reporter;

    /// <summary>A CR or part of a character, kept until the next read shows what follows it.</summary>
    private readonly byte[] _held = new byte[3];
    private int _heldLength;

    /// <summary>Format and alphabet are told from this many bytes, whatever the block size.</summary>
    private int _sampleLength = 1 << 16;

    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private long _lineEnds;
    private long _bytesRead;
    private bool _isInsideLine;
    private bool _isAtEnd;
    private bool _hasWarned;
    private StringIndexException? _fault;

    private TextWindow(InputFile file, ReadOptions options, IReporter reporter) => (_file, _options, _reporter) = (file, options, reporter);

    public string Path => _file.Path;

    public bool IsTwoBit => _file.IsTwoBit;

    /// <summary>What has been read and not yet taken. It ends between characters, and any other call may move it.</summary>
    public ReadOnlySpan<byte> Text
    {
        [MethodImpl(Kernel.Inline)]
        get => new(_buffer, _start, _end - _start);
    }

    /// <summary>The start of the file, until something is taken.</summary>
    public ReadOnlySpan<byte> Sample => Text[..Math.Min(Text.Length, _sampleLength)];

    /// <summary>The number of the line in which <see cref="Text"/> starts.</summary>
    public long LineNumber => _lineEnds - Text.Count(TextBlock.Separator) + 1;

    /// <summary>True only if <see cref="Text"/> is ASCII but for its separators.</summary>
    public bool IsAscii { get; private set; } = true;

    /// <summary>Leaves out what has been read ahead and not yet taken.</summary>
    public double? FractionRead => _file.FractionRead * Math.Max(0, 1 - ((double)Text.Length / Math.Max(1, _bytesRead)));

    /// <summary>A guess at the bytes not yet taken, for sizing buffers.</summary>
    public long? BytesLeft => _isAtEnd ? Text.Length : _file.BytesLeft + Text.Length;

    public static TextWindow Open(string path, ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        var window = new TextWindow(new InputFile(path, options.Encoding, cancellation), options, reporter);
        try
        {
            window.ReadSample();
            if (window._file.Archive is { } archive)
            {
                reporter.Doubt(new Doubt(path, $"is a {archive} file, which is not unpacked: only its raw bytes are read."));
            }

            return window;
        }
        catch
        {
            window.Dispose();
            throw;
        }
    }

    /// <summary>False if the sample is the whole file, or as long as it may be.</summary>
    public bool WidenSample()
    {
        int before = Sample.Length;
        _sampleLength = Math.Min(4 * _sampleLength, LongestSample);
        ReadSample();
        return Sample.Length > before;
    }

    [MethodImpl(Kernel.Inline)]
    public void Skip(int count) => _start += count;

    /// <summary>Lengthens <see cref="Text"/>; false at the file's end. A fault is thrown only when all text before it has been shown.</summary>
    public bool Extend()
    {
        int length = Text.Length;
        while (!_isAtEnd && Text.Length == length)
        {
            ReadMore();
        }

        return Text.Length > length || (_fault is null ? false : throw _fault);
    }

    /// <summary>Extends <see cref="Text"/> over its first line and returns that line's length, or -1 at the file's end.</summary>
    [MethodImpl(Kernel.Inline)]
    public int FindLineEnd() => Text.IndexOf(TextBlock.Separator) is >= 0 and int length ? length : ExtendToLineEnd();

    /// <summary>Takes one line, which stays valid until the next call.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool TryTakeLine(out ReadOnlySpan<byte> line)
    {
        int length = FindLineEnd();
        line = Text[..Math.Max(length, 0)];
        _start += length + 1;
        return length >= 0;
    }

    /// <summary>Takes the first bytes of <see cref="Text"/> in a buffer for the caller to own, copying only the smaller part.</summary>
    public byte[] TakeBuffer(int length)
    {
        byte[] taken = _buffer;
        if (_start > 0 || length < Text.Length - length)
        {
            taken = TextBlock.RentBuffer(length);
            Text[..length].CopyTo(taken);
            _start += length;
            return taken;
        }

        ReadOnlySpan<byte> rest = Text[length..];
        _buffer = _isAtEnd && rest.IsEmpty ? [] : TextBlock.RentBuffer(Math.Max(rest.Length, _options.BlockSize));
        rest.CopyTo(_buffer);
        _end = rest.Length;
        IsAscii = IsAscii || Ascii.IsValid(rest);
        return taken;
    }

    public void Dispose()
    {
        _file.Dispose();
        ReplaceBuffer([]);
    }

    private void ReadSample()
    {
        while (!_isAtEnd && Text.Length < _sampleLength)
        {
            ReadMore();
        }
    }

    private int ExtendToLineEnd()
    {
        for (int searched = Text.Length; Extend(); searched = Text.Length)
        {
            int found = Text[searched..].IndexOf(TextBlock.Separator);
            if ((found < 0 ? Text.Length : searched + found) > LongestLine)
            {
                throw ReadErrors.LineTooLong(Path, LineNumber);
            }

            if (found >= 0)
            {
                return searched + found;
            }
        }

        return -1;
    }

    /// <summary>Reads up to the block size, or another block's worth if the text is already that long.</summary>
    private void ReadMore()
    {
        int wanted = Text.Length < _options.BlockSize ? _options.BlockSize - Text.Length : _options.BlockSize;
        wanted = _heldLength + (int)Math.Min(wanted, _file.BytesLeft + 64 ?? wanted);
        Span<byte> room = Reserve(wanted + 1)[..wanted];
        _held.AsSpan(0, _heldLength).CopyTo(room);
        int length = _heldLength;
        try
        {
            while (length < wanted && !_isAtEnd)
            {
                int read = _file.Read(room[length..]);
                length += read;
                _bytesRead += read;
                _isAtEnd = read == 0;
            }
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            _isAtEnd = true;
            Append(room[..(length - Utf8Repair.UnfinishedLength(room[..length]))]);
            _fault = _file.Explain(exception, _lineEnds + 1);
            return;
        }

        room = room[..length];
        _heldLength = _isAtEnd ? 0 : room[^1] == '\r' ? 1 : Utf8Repair.UnfinishedLength(room);
        room[^_heldLength..].CopyTo(_held);
        Append(room[..^_heldLength]);
        if (_isAtEnd && _isInsideLine)
        {
            Reserve(1)[0] = TextBlock.Separator;
            _end++;
            _lineEnds++;
        }
    }

    /// <summary>Turns the raw bytes that lie just past <see cref="Text"/> into more of it.</summary>
    private void Append(Span<byte> raw)
    {
        if (raw.IsEmpty)
        {
            return;
        }

        _isInsideLine = raw[^1] is not ((byte)'\n' or (byte)'\r');
        int plain = ByteKernels.MarkPlainLines(raw, ref _lineEnds, _options.Width);
        _end += plain;
        raw = raw[plain..];
        if (raw.IsEmpty)
        {
            return;
        }

        if (!Ascii.IsValid(raw))
        {
            IsAscii = false;
            raw = Utf8Validator.IsValid(raw, _options.Width) ? raw : Repair(raw);
        }

        if (raw.Contains((byte)'\r'))
        {
            byte[] copy = TextBlock.RentBuffer(raw.Length);
            raw.CopyTo(copy);
            raw = raw[..ByteKernels.CopyWithoutCrBeforeLf(copy.AsSpan(0, raw.Length), raw, _options.Width)];
            TextBlock.ReturnBuffer(copy);
        }

        ByteKernels.MarkAllLines(raw, ref _lineEnds, _options.Width);
        _end += raw.Length;
    }

    private Span<byte> Repair(ReadOnlySpan<byte> raw)
    {
        bool isGuess = _options.Encoding is null;
        if (isGuess && !_hasWarned && _file.Archive is null)
        {
            _hasWarned = true;
            const string Cause = "has bytes that are not UTF-8, which are read as Windows-1252.";
            _reporter.Doubt(new Doubt(Path, Cause, new ReadAdvice.NameTheEncoding()));
        }

        byte[] repaired = TextBlock.RentBuffer(raw.Length * Utf8Repair.Growth);
        int length = Utf8Repair.Repair(raw, repaired, asWindows1252: isGuess);
        Span<byte> room = Reserve(length)[..length];
        repaired.AsSpan(0, length).CopyTo(room);
        TextBlock.ReturnBuffer(repaired);
        return room;
    }

    /// <summary>The room past <see cref="Text"/>, made at least <paramref name="count"/> bytes long.</summary>
    private Span<byte> Reserve(int count)
    {
        int length = Text.Length, capacity = _buffer.Length - TextBlock.Padding;
        if (count > capacity - _end)
        {
            int grown = length > _options.BlockSize ? (int)Math.Max(length, Math.Min(4L * length, LongestLine)) : length;
            byte[] target = count <= capacity - length ? _buffer : TextBlock.RentBuffer(grown + count);
            Text.CopyTo(target);
            (_start, _end) = (0, length);
            if (target != _buffer)
            {
                ReplaceBuffer(target);
            }
        }

        return _buffer.AsSpan(_end..^TextBlock.Padding);
    }

    private void ReplaceBuffer(byte[] buffer)
    {
        if (_buffer.Length > 0)
        {
            TextBlock.ReturnBuffer(_buffer);
        }

        _buffer = buffer;
    }
}
