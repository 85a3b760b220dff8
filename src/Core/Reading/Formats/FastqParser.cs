using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Reads FASTQ, wrapped or not. A quality line may start with <c>@</c> or <c>+</c>, so the quality ends where it is as long
/// as the sequence. A record is checked whole before any of its letters are given out.
/// </summary>
internal sealed class FastqParser(TextWindow window) : SequenceParser(window)
{
    private readonly ByteList _letters = new();
    private readonly ByteList _quality = new();
    private int _lettersRead;
    private bool _hasStarted;

    public override string Quality => Encoding.UTF8.GetString(_quality.Bytes);

    private string NameText => Encoding.UTF8.GetString(Name);

    private long LastLineNumber => Window.LineNumber - 1;

    [MethodImpl(Kernel.Hot)]
    public override bool NextRecord()
    {
        if (!(_hasStarted ? TakeHeader() : TakeFirstHeader("FASTQ", '@')))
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

    [MethodImpl(Kernel.Hot)]
    private bool TakeHeader()
    {
        while (Window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            line = TrimLine(line);
            if (line is [(byte)'@', ..])
            {
                SetHeader(line);
                return true;
            }

            if (line is not ([] or [(byte)';', ..]))
            {
                throw Invalid("is followed by a line that is no '@' header");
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
            line = TrimBlanks(line);
            if (line is [(byte)'+', ..])
            {
                return;
            }

            if (line is [(byte)'@', ..])
            {
                throw Invalid("has no '+' line");
            }

            AddWithoutBlanks(_letters, line);
        }

        throw ReadErrors.CutFastq(Window.Path, NameText, LastLineNumber, "has no '+' line");
    }

    [MethodImpl(Kernel.Hot)]
    private void TakeQuality()
    {
        _quality.Clear();
        while (_quality.Length < _letters.Length)
        {
            if (!Window.TryTakeLine(out ReadOnlySpan<byte> line))
            {
                throw ReadErrors.CutFastq(Window.Path, NameText, LastLineNumber, DescribeLengths(_quality.Length));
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
        if (line.Length > TextWindow.LongestLine - list.Length)
        {
            throw ReadErrors.RecordTooLong(Window.Path, NameText, gigabytes: 1);
        }

        while (line.IndexOfAnyExceptInRange((byte)'!', (byte)'~') is >= 0 and int other)
        {
            list.Add(line[..other]);
            Rune.DecodeFromUtf8(line[other..], out Rune letter, out int length);
            line = ContentSniffer.IsBlank(letter) ? line[(other + length)..] : throw Invalid("has a character that is not ASCII");
        }

        list.Add(line);
    }

    private string DescribeLengths(int qualityLength) => $"has {_letters.Length} letters but {qualityLength} quality values";

    private StringIndexException Invalid(string fault) => ReadErrors.BadFastq(Window.Path, LastLineNumber, $"the record '{NameText}' {fault}");
}
