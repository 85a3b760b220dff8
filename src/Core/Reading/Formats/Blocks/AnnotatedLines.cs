using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// The lines of an annotated file, with one doubt when they reach a sequence. In GFF3 that is far from the start, or
/// never.
/// </summary>
internal sealed class AnnotatedLines(LineBlockReader lines, AnnotatedFormat format, ParserInput input) : IBlockReader
{
    private bool _hasDoubted;

    public TextBlock? Next()
    {
        TextBlock? block = lines.Next();
        if (!_hasDoubted && block is not null && format.FindSequences(block.Bytes) is Alphabet alphabet)
        {
            _hasDoubted = true;
            input.Reporter.Doubt(FormatDoubts.AnnotatedAsText(input.Window.Name, format.Name, alphabet));
        }

        return block;
    }
}
