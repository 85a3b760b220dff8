using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Streams FASTA, so a sequence line may have any length. A <c>&gt;</c> starts a header even inside a line, where
/// joining files without a last line end puts it.
/// </summary>
internal sealed class FastaParser(ParserInput input, Alphabet alphabet) : SequenceParser(input.Window, alphabet)
{
    /// <summary>How much of a line tells a row of an alignment from a comment.</summary>
    private const int RowSample = 25;

    private static readonly SearchValues<byte> CodonRow = SearchValues.Create("!-ACGTUNacgtun"u8);

    private readonly VectorWidth _width = input.Options.Width;
    private bool _hasStarted;
    private bool _isAtRecordStart;
    private bool _isAtWordStart;

    /// <summary>
    /// Whether text that starts a word with <c>#</c> or <c>!</c> is a comment. In a codon alignment <c>!</c> marks a
    /// frameshift, so a long run of letters and gaps is none.
    /// </summary>
    public static bool StartsComment(ReadOnlySpan<byte> text) => text[0] switch
    {
        (byte)'#' => true,
        (byte)'!' => text.Length < RowSample || text[..RowSample].ContainsAnyExcept(CodonRow),
        _ => false,
    };

    [MethodImpl(Kernel.Hot)]
    public override bool NextRecord()
    {
        _isAtRecordStart = true;
        _isAtWordStart = true;
        if (!_hasStarted)
        {
            _hasStarted = true;
            return TakeFirstHeader("FASTA", '>');
        }

        if (!Window.TryTakeLine(out ReadOnlySpan<byte> header))
        {
            return false;
        }

        SetHeader(header[1..]);
        return true;
    }

    [MethodImpl(Kernel.Hot)]
    public override bool HasLetters()
    {
        while (!Window.Text.IsEmpty || Window.Extend())
        {
            byte next = Window.Text[0];
            if (char.IsAsciiLetter((char)next))
            {
                return true;
            }

            if (next == '>')
            {
                return false;
            }

            if (!SkipLayoutOrComment(next))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Kernel.Hot)]
    public override int ReadLetters(Span<byte> destination)
    {
        ReadOnlySpan<byte> text = Window.Text;
        (int read, int written, bool isPlain) = FastaLetters.Copy(text, destination, Alphabet, _width);
        if (read == 0)
        {
            // The kernel stops at this character, and HasLetters found that it belongs to the sequence.
            Rune.DecodeFromUtf8(text, out Rune letter, out read);
            text[..read].CopyTo(destination);
            written = read;
            isPlain = false;
            IsAscii &= letter.IsAscii;
        }

        if (!isPlain)
        {
            Watch?.ExamineLines(text[..read]);
        }

        if (_isAtRecordStart)
        {
            _isAtRecordStart = false;
            Watch?.ExamineRecordStart(text);
        }

        _isAtWordStart = IsBlankOrLineEnd(text[read - 1]);
        Window.Skip(read);
        return written;
    }

    [MethodImpl(Kernel.Inline)]
    private static bool IsBlankOrLineEnd(byte value) => value is <= (byte)' ' or TextBlock.Separator;

    /// <summary>False if the next character is part of the sequence.</summary>
    [MethodImpl(Kernel.Hot)]
    private bool SkipLayoutOrComment(byte next)
    {
        if (Layout.Includes(next))
        {
            Window.Skip(1);
            _isAtWordStart = IsBlankOrLineEnd(next);
            return true;
        }

        if (next == ';' || (_isAtWordStart && Layout.IsCommentMark(next) && StartsComment(PeekRow())))
        {
            Window.TryTakeLine(out _);
            _isAtWordStart = true;
            return true;
        }

        int blank = Layout.BlankLength(Window.Text);
        Window.Skip(blank);
        _isAtWordStart |= blank > 0;
        return blank > 0;
    }

    /// <summary>The text from here on, long enough for <see cref="StartsComment"/> wherever a read has ended.</summary>
    private ReadOnlySpan<byte> PeekRow()
    {
        bool hasMore = true;
        while (hasMore && Window.Text.Length < RowSample && !Window.Text.Contains(TextBlock.Separator))
        {
            hasMore = Window.Extend();
        }

        return Window.Text;
    }
}
