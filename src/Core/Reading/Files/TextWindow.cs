using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// A sliding view of an input as valid UTF-8 in which every line, the last too, ends in one
/// <see cref="TextBlock.Separator"/>. Encodings and line ends stop here: the readers of lines, sequences and patterns
/// know nothing of them.
/// </summary>
internal sealed class TextWindow : IDisposable
{
    /// <summary>A line must fit in a string.</summary>
    public const int LongestLine = 1_000_000_000;

    public const int FirstSampleLength = 1 << 16;

    private const int LongestSample = 1 << 24;

    private readonly InputFile _file;
    private readonly ReadOptions _options;
    private readonly IReporter _reporter;

    /// <summary>A CR or part of a character, kept until the next read shows what follows it.</summary>
    private readonly byte[] _held = new byte[3];
    private int _heldLength;

    /// <summary>Format and alphabet are told from this many bytes, whatever the block size.</summary>
    private int _sampleLength = FirstSampleLength;

    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private long _lineEnds;
    private long _bytesRead;
    private bool _isInsideLine;
    private bool _isAtEnd;
    private StringIndexException? _fault;

    private TextWindow(InputFile file, ReadOptions options, IReporter reporter)
    {
        _file = file;
        _options = options;
        _reporter = reporter;
    }

    public string Path => _file.Path;

    /// <summary>The input's name within the file at <see cref="Path"/>, or null if it is the whole file.</summary>
    public string? Entry => _file.Entry;

    /// <summary>What messages call the input.</summary>
    public string Name => _file.Name;

    /// <summary>For the formats that have no lines. Their window reads nothing itself.</summary>
    public InputFile File => _file;

    public bool IsTwoBit => _file.IsTwoBit;

    /// <summary>The input is a pipe whose writer had nothing more, so reading on may take any time.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>
    /// What has been read and not yet taken. It ends between characters, and any other call may move it.
    /// </summary>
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
    public double? FractionRead =>
        _file.FractionRead * Math.Max(0, 1 - ((double)Text.Length / Math.Max(1, _bytesRead)));

    /// <summary>A guess at the bytes not yet taken, for sizing buffers.</summary>
    public long? BytesLeft => _isAtEnd ? Text.Length : _file.BytesLeft + Text.Length;

    public static TextWindow Open(
        string path, ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        Open(InputFile.Open(path, options, cancellation), options, reporter);

    /// <summary>The window owns <paramref name="file"/> from here on.</summary>
    public static TextWindow Open(InputFile file, ReadOptions options, IReporter reporter)
    {
        var window = new TextWindow(file, options, reporter);
        try
        {
            if (options.Format is not (InputFormat.Binary or InputFormat.Document))
            {
                window.ReadSample();
            }

            return window;
        }
        catch
        {
            window.Dispose();
            throw;
        }
    }

    /// <summary>Turns each line end of valid UTF-8 into one separator, in place. Returns the new length.</summary>
    public static int MarkLineEnds(Span<byte> raw, ref long lineEnds, VectorWidth width)
    {
        if (raw.Contains((byte)'\r'))
        {
            byte[] copy = TextBlock.RentBuffer(raw.Length);
            raw.CopyTo(copy);
            raw = raw[..ByteKernels.CopyWithoutCrBeforeLf(copy.AsSpan(0, raw.Length), raw, width)];
            TextBlock.ReturnBuffer(copy);
        }

        ByteKernels.MarkAllLines(raw, ref lineEnds, width);
        return raw.Length;
    }

    public TextOrigin OriginOf(RecordKind kind, Alphabet alphabet) => new(Path, kind, alphabet) { Entry = Entry };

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

    /// <summary>
    /// Lengthens <see cref="Text"/>; false at the file's end. A fault is thrown only when all text before it has been
    /// shown.
    /// </summary>
    public bool Extend()
    {
        int length = Text.Length;
        while (!_isAtEnd && Text.Length == length)
        {
            ReadMore();
        }

        if (Text.Length == length && _fault is not null)
        {
            throw _fault;
        }

        return Text.Length > length;
    }

    /// <inheritdoc cref="InputFile.FractionOfPath"/>
    public double? FractionOfPath(double? fractionRead) => _file.FractionOfPath(fractionRead);

    /// <summary>
    /// Extends <see cref="Text"/> over its first line and returns that line's length, or -1 at the file's end.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public int FindLineEnd()
    {
        int length = Text.IndexOf(TextBlock.Separator);
        return length >= 0 ? length : ExtendToLineEnd();
    }

    /// <summary>Takes one line, which stays valid until the next call.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool TryTakeLine(out ReadOnlySpan<byte> line)
    {
        int length = FindLineEnd();
        line = Text[..Math.Max(length, 0)];
        _start += length + 1;
        return length >= 0;
    }

    /// <summary>
    /// Takes the first bytes of <see cref="Text"/> in a buffer for the caller to own, copying only the smaller part.
    /// </summary>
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
        while (!_isAtEnd && Text.Length < _sampleLength && !(IsPaused && IsPlainlyLines()))
        {
            ReadMore();
        }
    }

    /// <summary>
    /// True if the lines so far do not start a sequence file. Those of a log must be searched when they come, while
    /// sequences wait for a full sample.
    /// </summary>
    private bool IsPlainlyLines()
    {
        if (_options.Format != InputFormat.Auto)
        {
            return _options.Format == InputFormat.Text;
        }

        bool hasText = false;
        ReadOnlySpan<byte> lines = Text[..(Text.LastIndexOf(TextBlock.Separator) + 1)];
        foreach (Range range in lines.Split(TextBlock.Separator))
        {
            ReadOnlySpan<byte> line = lines[range].TrimStart(" \t"u8);
            if (line is [(byte)'>' or (byte)'@', ..] || line.StartsWith("LOCUS "u8) || line.StartsWith("ID   "u8))
            {
                return false;
            }

            hasText |= line is not ([] or [(byte)'#' or (byte)';' or (byte)'!', ..]);
        }

        return hasText;
    }

    private int ExtendToLineEnd()
    {
        const int LongestOrdinaryLine = 1 << 24;
        int length = ExtendToLineEnd(LongestOrdinaryLine);
        if (length >= 0 || Text.Length < LongestOrdinaryLine)
        {
            return length;
        }

        lock (_options.HugeLineGate ?? new Lock())
        {
            return ExtendToLineEnd(int.MaxValue);
        }
    }

    /// <summary>Gives -1 at the file's end, and once <see cref="Text"/> has reached the limit.</summary>
    private int ExtendToLineEnd(int limit)
    {
        for (int searched = Text.Length; searched < limit && Extend(); searched = Text.Length)
        {
            int found = Text[searched..].IndexOf(TextBlock.Separator);
            if ((found < 0 ? Text.Length : searched + found) > LongestLine)
            {
                throw ReadErrors.LineTooLong(_file.Name, LineNumber);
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
        if (_file.BytesLeft is long left)
        {
            // A small file gets a small buffer, with room to spare so that the same pass finds its end.
            wanted = (int)Math.Min(wanted, left + 64);
        }

        wanted += _heldLength;
        Span<byte> room = Reserve(wanted + 1)[..wanted];
        Exception? failure = Fill(room, out int length);
        Span<byte> raw = room[..length];
        _heldLength = _isAtEnd && failure is null ? 0 : LengthToHold(raw);
        raw[^_heldLength..].CopyTo(_held);

        long lineEndsBefore = _lineEnds;
        int plain = ByteKernels.MarkPlainLines(raw[..^_heldLength], ref _lineEnds, _options.Width);
        if (_file.IsPresumedUtf8 && failure is null && raw[plain..].Contains((byte)0))
        {
            _lineEnds = lineEndsBefore;
            GiveBack(raw, plain);
            return;
        }

        Append(raw[..^_heldLength], plain);
        if (failure is not null)
        {
            _fault = _file.Explain(failure, _lineEnds + 1);
        }
        else if (_isAtEnd && _isInsideLine)
        {
            Reserve(1)[0] = TextBlock.Separator;
            _end++;
            _lineEnds++;
        }

        _file.ReportDoubt(_reporter);
    }

    /// <summary>
    /// Puts the held bytes and then new ones into the room, and returns what ended the reading, if anything.
    /// </summary>
    private Exception? Fill(Span<byte> room, out int length)
    {
        _held.AsSpan(0, _heldLength).CopyTo(room);
        length = _heldLength;
        IsPaused = false;
        _file.RenewPatience();
        try
        {
            while (length < room.Length && !_isAtEnd && !IsPaused)
            {
                int read = _file.Read(room[length..]);
                length += read;
                _bytesRead += read;
                _isAtEnd = read == 0;
                IsPaused = !_isAtEnd && _file.WaitForPause();
            }

            return null;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            _isAtEnd = true;
            return exception;
        }
    }

    private int LengthToHold(ReadOnlySpan<byte> raw) =>
        !_isAtEnd && raw is [.., (byte)'\r'] ? 1 : Utf8Repair.UnfinishedLength(raw);

    /// <summary>
    /// Returns raw bytes to the file to be decoded anew. The first <paramref name="plain"/> of them have had their line
    /// feeds marked.
    /// </summary>
    private void GiveBack(Span<byte> raw, int plain)
    {
        raw[..plain].Replace(TextBlock.Separator, (byte)'\n');
        _file.Reconsider(raw, isInsideLine: _isInsideLine);
        _bytesRead -= raw.Length;
        _heldLength = 0;
        _isAtEnd = false;
        IsPaused = false;
    }

    /// <summary>
    /// Turns the raw bytes that lie just past <see cref="Text"/> into more of it. The first <paramref name="plain"/>
    /// of them are done already.
    /// </summary>
    private void Append(Span<byte> raw, int plain)
    {
        if (raw.IsEmpty)
        {
            return;
        }

        bool endsInMarkedLine = plain == raw.Length && raw[^1] == TextBlock.Separator;
        _isInsideLine = !endsInMarkedLine && raw[^1] is not ((byte)'\n' or (byte)'\r');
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

        _end += MarkLineEnds(raw, ref _lineEnds, _options.Width);
    }

    private Span<byte> Repair(ReadOnlySpan<byte> raw)
    {
        bool isGuess = _options.Encoding is null;
        if (isGuess)
        {
            _file.NoteInvalidUtf8();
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
        int length = Text.Length;
        int capacity = _buffer.Length - TextBlock.Padding;
        if (count > capacity - _end)
        {
            // Text longer than a block is one long line. Growing fourfold keeps the copying of it linear.
            int fourfold = (int)Math.Max(length, Math.Min(4L * length, LongestLine));
            int grown = length > _options.BlockSize ? fourfold : length;
            byte[] target = count <= capacity - length ? _buffer : TextBlock.RentBuffer(grown + count);
            Text.CopyTo(target);
            _start = 0;
            _end = length;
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
