using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Blocks of whole lines. The window's buffer becomes the block's, so only a last, unfinished line is copied.
/// </summary>
internal sealed class LineBlockReader(TextWindow window, TextOrigin origin, int blockSize) : IBlockReader
{
    private long _lineNumber = 1;

    public TextBlock? Next()
    {
        int firstLine = window.FindLineEnd();
        if (firstLine < 0)
        {
            return null;
        }

        // A block holds the lines that fit its size, or else one long line.
        int longest = Math.Min(window.Text.Length, Math.Max(blockSize, firstLine + 1));
        int length = window.Text[..longest].LastIndexOf(TextBlock.Separator) + 1;
        var block = new TextBlock
        {
            IsAscii = window.IsAscii,
            Buffer = window.TakeBuffer(length),
            Length = length,
            Origin = origin,
            FirstRecordNumber = _lineNumber,
            FractionRead = window.FractionRead,
            IsBeforePause = window.IsPaused,
        };
        _lineNumber = window.LineNumber;
        return block;
    }
}
