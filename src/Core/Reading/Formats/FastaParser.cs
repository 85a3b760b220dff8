using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Streams FASTA, so a sequence line may have any length. A <c>&gt;</c> starts a header even inside a line, where joining
/// files without a last line end puts it.
/// </summary>
internal sealed class FastaParser(TextWindow window, VectorWidth width) : SequenceParser(window)
{
    private bool _hasStarted;

    [MethodImpl(Kernel.Hot)]
    public override bool NextRecord()
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            return TakeFirstHeader("FASTA", '>');
        }

        if (!Window.TryTakeLine(out ReadOnlySpan<byte> header))
        {
            return false;
        }

        SetHeader(header);
        return true;
    }

    [MethodImpl(Kernel.Hot)]
    public override bool HasLetters()
    {
        while (!Window.Text.IsEmpty || Window.Extend())
        {
            byte next = Window.Text[0];
            if (ByteKernels.IsLayout(next))
            {
                Window.Skip(1);
            }
            else if (next == ';')
            {
                Window.TryTakeLine(out _);
            }
            else if (next < 0x80 || !SkipWideBlank())
            {
                return next != '>';
            }
        }

        return false;
    }

    [MethodImpl(Kernel.Hot)]
    public override int ReadLetters(Span<byte> destination)
    {
        ReadOnlySpan<byte> text = Window.Text;
        (int read, int written) = ByteKernels.CopyLetters(text, destination, width);
        if (read == 0)
        {
            Rune.DecodeFromUtf8(text, out _, out read);
            text[..read].CopyTo(destination);
            written = read;
            IsAscii = false;
        }

        Window.Skip(read);
        return written;
    }

    /// <summary>Sequences pasted from a web page hold no-break and zero-width spaces.</summary>
    private bool SkipWideBlank()
    {
        Rune.DecodeFromUtf8(Window.Text, out Rune letter, out int length);
        bool isBlank = ContentSniffer.IsBlank(letter);
        Window.Skip(isBlank ? length : 0);
        return isBlank;
    }
}
