using System.Text;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Decides whether a pattern file has the encoding that was given for the call. That encoding is meant first for the
/// files to search, and a list is often UTF-8 when they are not. So it applies only where the list's content leaves
/// its encoding in doubt.
/// </summary>
internal sealed class EncodingTrial : IReporter
{
    private bool _isInDoubt;

    /// <summary>Gives <paramref name="given"/> if the file should be read with it, and otherwise null.</summary>
    public static Encoding? Choose(string path, Encoding? given, CancellationToken cancellation)
    {
        // Under these two, a list's other bytes would be lost; a guess at least keeps them.
        if (given is null or UTF8Encoding or ASCIIEncoding)
        {
            return null;
        }

        // A pipe has no length, and can be read only once.
        if (!File.Exists(path) || LengthOf(path) == 0)
        {
            return null;
        }

        try
        {
            return new EncodingTrial().Fits(path, given, cancellation) ? given : null;
        }
        catch (StringIndexException)
        {
            // The reading that follows meets the same fault, and reports it.
            return null;
        }
    }

    public void Doubt(Doubt doubt) => _isInDoubt |= doubt.Advice is ReadAdvice.NameTheEncoding;

    public void Error(StringIndexException error)
    {
    }

    public void Warning(string message, Advice? advice = null)
    {
    }

    public void Verbose(string message)
    {
    }

    public void Progress(string status, double? fraction)
    {
    }

    private static long LengthOf(string path)
    {
        try
        {
            FileSystemInfo target = File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path);
            return target is FileInfo { Exists: true } file ? file.Length : 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return 0;
        }
    }

    private bool Fits(string path, Encoding given, CancellationToken cancellation)
    {
        const byte Escape = 0x1B;
        using var window = TextWindow.Open(path, new ReadOptions(), this, cancellation);
        bool hasNul = false;
        bool hasEscape = false;
        while (window.TryTakeLine(out ReadOnlySpan<byte> line))
        {
            hasNul |= line.Contains((byte)0);
            hasEscape |= line.Contains(Escape);
        }

        if (given is UnicodeEncoding or UTF32Encoding)
        {
            // In these a line end comes with a zero byte, so a list without one is in a code page.
            return hasNul;
        }

        // The ISO 2022 encodings pass for ASCII, but for the escapes that switch between their scripts.
        return _isInDoubt || hasEscape;
    }
}
