using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Reads FASTQ, wrapped or not. A quality line may start with <c>@</c> or <c>+</c>, so the quality ends where
/// it is as long as the sequence. A record is checked whole before any of its letters are given out.
/// </summary>
internal sealed class FastqParser(ParserInput input, Alphabet alphabet) : SequenceParser(input.Window, alphabet)
{
    private readonly VectorWidth _width = input.Options.Width;
    private readonly ByteList _letters = new();
    private readonly ByteList _plusLine = new();
    private readonly ByteList _quality = new();
    private int _lettersRead;
    private bool _hasStarted;

    public override WholeEntry Frame => base.Frame with { PlusLine = _plusLine.Bytes, Quality = _quality.Bytes };

    /// <summary>
    /// Takes the next record in one step, if it is plain and the window holds all of it. Otherwise nothing is taken,
    /// and <see cref="NextRecord"/> is needed. The read is valid until the next call, and never the current record.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public bool TryTakePlain(int mostLetters, out PlainRead read)
    {
        if (!PlainFastq.TryMeasure(Window.Text, _width, out read) || !_hasStarted || read.Letters.Length > mostLetters)
        {
            return false;
        }

        if (Watch is not null && !(Alphabet == Alphabet.Dna && GuessWatch.StartsWithBases(read.Letters)))
        {
            // The watch must see it.
            return false;
        }

        if (Window.Text[read.Lines.Length..] is not [(byte)'@', ..])
        {
            // The error about a stray line names the record before it, which must then be the current one.
            return false;
        }

        Window.Skip(read.Lines.Length);
        return true;
    }

    [MethodImpl(Kernel.Hot)]
    public override bool NextRecord()
    {
        bool hasHeader = _hasStarted ? TakeHeader() : TakeFirstHeader("FASTQ", '@');
        if (!hasHeader)
        {
            return false;
        }

        _hasStarted = true;
        _lettersRead = 0;
        TakeLetters();
        TakeQuality();
        return true;
    }

    [MethodImpl(Kernel.Hot)]
    public override bool HasLetters() => _lettersRead < _letters.Length;

    [MethodImpl(Kernel.Hot)]
    public override int ReadLetters(Span<byte> destination)
    {
        int count = Math.Min(destination.Length, _letters.Length - _lettersRead);
        _letters.Bytes.Slice(_lettersRead, count).CopyTo(destination);
        _lettersRead += count;
        return count;
    }

    /// <summary>A stray line of quality may start with <c>#</c> or <c>!</c> too, but it has no blank.</summary>
    private static bool IsComment(ReadOnlySpan<byte> line) =>
        line[0] == ';' || (Layout.IsCommentMark(line[0]) && line.Contains((byte)' '));

    [MethodImpl(Kernel.Hot)]
    private bool TakeHeader()
    {
        while (Window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            line = Layout.TrimStart(line);
            if (line is [(byte)'@', ..])
            {
                SetHeader(line[1..]);
                return true;
            }

            if (!line.IsEmpty && !IsComment(Layout.Trim(line)))
            {
                throw Invalid("is followed by a line that is not an '@' header");
            }
        }

        return false;
    }

    [MethodImpl(Kernel.Hot)]
    private void TakeLetters()
    {
        _letters.Clear();
        while (Window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            line = Layout.TrimStart(line);
            if (line is [(byte)'+', ..])
            {
                _plusLine.Clear();
                _plusLine.Add(line);
                return;
            }

            if (line is [(byte)'@', ..])
            {
                throw Invalid("has no '+' line");
            }

            AddLetters(Layout.Trim(line));
        }

        throw ReadErrors.CutFastq(Window.Name, NameText, LastLineNumber, "has no '+' line");
    }

    [MethodImpl(Kernel.Inline)]
    private void AddLetters(ReadOnlySpan<byte> line)
    {
        if (_letters.Length == 0)
        {
            Watch?.ExamineRecordStart(line, isTaken: true);
        }

        if (!GuessWatch.StartsWithBases(line))
        {
            Watch?.ExamineLines(line, isTaken: true);
        }

        AddWithoutBlanks(_letters, line);
    }

    [MethodImpl(Kernel.Hot)]
    private void TakeQuality()
    {
        _quality.Clear();
        while (_quality.Length < _letters.Length)
        {
            if (!Window.TryTakeLine(out ReadOnlySpan<byte> line))
            {
                throw ReadErrors.CutFastq(Window.Name, NameText, LastLineNumber, DescribeLengths(_quality.Length));
            }

            int before = _quality.Length;
            AddWithoutBlanks(_quality, line);
            if (_quality.Length > _letters.Length)
            {
                // A short quality runs on into the next header, which is no part of it.
                throw Invalid(DescribeLengths(before > 0 && line[0] == '@' ? before : _quality.Length));
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void AddWithoutBlanks(ByteList list, ReadOnlySpan<byte> line)
    {
        RequireRoom(list, line);
        while (line.IndexOfAnyExceptInRange((byte)'!', (byte)'~') is >= 0 and int other)
        {
            int blank = Layout.BlankLength(line[other..]);
            if (blank == 0)
            {
                throw Invalid("has a character that is not ASCII");
            }

            list.Add(line[..other]);
            line = line[(other + blank)..];
        }

        list.Add(line);
    }

    [MethodImpl(Kernel.Inline)]
    private void RequireRoom(ByteList list, ReadOnlySpan<byte> line)
    {
        if (line.Length > TextWindow.LongestLine - list.Length)
        {
            throw ReadErrors.RecordTooLong(Window.Name, NameText, gigabytes: 1);
        }
    }

    private string DescribeLengths(int qualityLength) =>
        $"has {_letters.Length} letters but {qualityLength} quality values";

    private StringIndexException Invalid(string fault) =>
        ReadErrors.BadFastq(Window.Name, LastLineNumber, $"the record '{NameText}' {fault}");
}
