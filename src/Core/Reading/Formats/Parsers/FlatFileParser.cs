using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Streams what GenBank and EMBL share. An entry has a first line with its name and length, lines of annotation that
/// start with keywords, a keyword after which the letters come, and <c>//</c>.
/// </summary>
/// <remarks>
/// Entries stand alone, so a faulty one is reported and the next is read. Only a cut ends the file.
/// </remarks>
internal abstract class FlatFileParser(ParserInput input, FlatFileKeywords keywords)
    : SequenceParser(input.Window, keywords.FindSequences(input.Window.Sample) ?? Alphabet.Dna)
{
    private readonly EntryFaults _faults = new(input.Window.Name, input.Reporter);
    private readonly IReporter _reporter = input.Reporter;
    private bool _hintsAtCircular = input.Options.HintsAtCircular;
    private bool _hasStarted;
    private bool _isInLetters;
    private bool _isAtLineStart;
    private long? _statedLength;
    private long _length;

    /// <summary>The current entry's name, so far.</summary>
    protected ByteList EntryName { get; } = new();

    private ByteList EntryDescription { get; } = new();

    public override bool NextRecord()
    {
        try
        {
            while (TakeFirstLine())
            {
                if (TakeAnnotation() && HasLetters())
                {
                    return true;
                }

                _faults.Add(
                    FormatErrors.NoSequenceId,
                    () => FormatErrors.EntryWithoutSequence(Window.Name, NameText, LastLineNumber));
            }
        }
        catch (StringIndexException)
        {
            _faults.ReportUnlisted();
            throw;
        }

        _faults.ReportUnlisted();
        return false;
    }

    [MethodImpl(Kernel.Hot)]
    public override bool HasLetters()
    {
        while (_isInLetters)
        {
            if (Window.Text.IsEmpty && !Window.Extend())
            {
                EndAtEndOfFile();
            }
            else if (_isAtLineStart && IsAtNextEntry())
            {
                EndLetters();
            }
            else if (IsLetter(Window.Text[0]))
            {
                _isAtLineStart = false;
                return true;
            }
            else
            {
                TakeOtherCharacter();
            }
        }

        return false;
    }

    /// <summary>Reads no further than the line's end, since the next line may start another entry.</summary>
    [MethodImpl(Kernel.Hot)]
    public override int ReadLetters(Span<byte> destination)
    {
        ReadOnlySpan<byte> text = Window.Text;
        int read = 0;
        int written = 0;
        for (; read < text.Length && written < destination.Length; read++)
        {
            if (IsLetter(text[read]))
            {
                destination[written++] = text[read];
            }
            else if (text[read] != ' ')
            {
                break;
            }
        }

        Window.Skip(read);
        _length += written;
        return written;
    }

    /// <summary>Adds the name on an entry's first line to <see cref="EntryName"/>.</summary>
    protected abstract void ReadFirstLine(ReadOnlySpan<byte> value);

    /// <summary>Takes a line of annotation. The keyword is empty if the line is indented under another.</summary>
    protected abstract void ReadAnnotation(ReadOnlySpan<byte> keyword, ReadOnlySpan<byte> value);

    protected void AddDescription(ReadOnlySpan<byte> words)
    {
        // No real description comes near this, and a damaged file must not fill the memory.
        const int LongestDescription = 1 << 20;
        if (EntryDescription.Length < LongestDescription)
        {
            EntryDescription.Add(" "u8);
            EntryDescription.Add(words);
        }
    }

    [MethodImpl(Kernel.Inline)]
    private static bool IsLetter(byte value) =>
        char.IsAsciiLetter((char)value) || value is (byte)'-' or (byte)'.' or (byte)'*';

    /// <summary>Takes the lines up to the next entry's first, and that too; false at the end of the file.</summary>
    private bool TakeFirstLine()
    {
        bool hasReported = false;
        while (Window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            // Joining files without a last line end puts the next entry right after the slashes.
            line = Layout.Trim(Layout.Trim(line).TrimStart((byte)'/'));
            if (Layout.IsEmptyOrComment(line))
            {
                continue;
            }

            ReadOnlySpan<byte> keyword = Layout.TakeWord(ref line);
            if (keyword.SequenceEqual(keywords.Entry))
            {
                StartEntry(line);
                return true;
            }

            // A release file has a title above its first entry. Any other text may be an entry that lost its start.
            if (!hasReported && (_hasStarted || keyword.SequenceEqual(keywords.Letters)))
            {
                hasReported = true;
                AddFault("this text belongs to no entry, and is skipped", isLineTaken: true);
            }
        }

        return false;
    }

    private void StartEntry(ReadOnlySpan<byte> value)
    {
        _hasStarted = true;
        _length = 0;
        (_statedLength, Alphabet) = FlatFileKeywords.StatedSize(value);
        EntryName.Clear();
        EntryDescription.Clear();
        ReadFirstLine(value);
        if (_hintsAtCircular && value.IndexOf(" circular"u8) >= 0)
        {
            _hintsAtCircular = false;
            _reporter.Doubt(SequenceDoubts.CircularAsLinear(Window.Name));
        }
    }

    /// <summary>Takes the lines up to the letters; false if the entry ends before any.</summary>
    private bool TakeAnnotation()
    {
        while (Window.FindLineEnd() is >= 0 and int length)
        {
            ReadOnlySpan<byte> keyword = FlatFileKeywords.Split(Window.Text[..length], out ReadOnlySpan<byte> value);
            if (keyword.SequenceEqual(keywords.Entry))
            {
                NameRecord();
                return false;
            }

            if (keyword.StartsWith("//"u8))
            {
                NameRecord();
                Window.Skip(keyword.Length == 2 ? length + 1 : 0);
                return false;
            }

            Window.Skip(length + 1);
            if (keyword.SequenceEqual(keywords.Letters))
            {
                NameRecord();
                _isInLetters = true;
                _isAtLineStart = true;
                return true;
            }

            ReadAnnotation(keyword, value);
        }

        NameRecord();
        throw FormatErrors.CutEntry(Window.Name, NameText, LastLineNumber);
    }

    private void NameRecord()
    {
        EntryName.Add(EntryDescription.Bytes);
        SetHeader(EntryName.Bytes);
    }

    /// <summary>Whether the line at hand is an entry's first, which follows the letters if <c>//</c> is lost.</summary>
    private bool IsAtNextEntry()
    {
        if (Window.Text[0] != keywords.Entry[0])
        {
            return false;
        }

        int length = Window.FindLineEnd();
        ReadOnlySpan<byte> keyword = FlatFileKeywords.Split(Window.Text[..length], out ReadOnlySpan<byte> value);
        return keyword.SequenceEqual(keywords.Entry) && !value.IsEmpty;
    }

    [MethodImpl(Kernel.Hot)]
    private void TakeOtherCharacter()
    {
        ReadOnlySpan<byte> text = Window.Text;
        int layout = 0;
        while (layout < text.Length && text[layout] is (byte)' ' or (>= (byte)'0' and <= (byte)'9'))
        {
            layout++;
        }

        _isAtLineStart = text[0] == TextBlock.Separator;
        if (layout > 0 || _isAtLineStart)
        {
            Window.Skip(Math.Max(layout, 1));
        }
        else if (Layout.BlankLength(text) is > 0 and int blank)
        {
            Window.Skip(blank);
        }
        else if (text[0] == '/')
        {
            EndLetters();
        }
        else
        {
            Rune.DecodeFromUtf8(text, out Rune other, out int length);
            AddFault($"the sequence of '{NameText}' holds U+{other.Value:X4}, which is skipped");
            Window.Skip(length);
        }
    }

    /// <summary>A last entry may lack its <c>//</c> if it has all its letters.</summary>
    private void EndAtEndOfFile()
    {
        _isInLetters = false;
        if (_length != _statedLength)
        {
            _faults.ReportUnlisted();
            throw FormatErrors.CutEntry(Window.Name, NameText, LastLineNumber);
        }
    }

    private void EndLetters()
    {
        _isInLetters = false;
        if (_length > 0 && _statedLength is long stated && stated != _length)
        {
            AddFault($"the entry '{NameText}' states {stated} letters but has {_length}");
        }
    }

    private void AddFault(string fault, bool isLineTaken = false) => _faults.Add(FormatErrors.InvalidRecordId, () =>
    {
        long line = isLineTaken ? LastLineNumber : Window.LineNumber;
        return FormatErrors.BadEntry(Window.Name, keywords.FormatName, line, fault);
    });
}
