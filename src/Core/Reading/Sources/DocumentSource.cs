using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Makes a <see cref="Document"/> of each string or record of a source that is no file.</summary>
internal sealed class DocumentSource(TextSource records) : TextSource
{
    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        ReadOptions asWholeTexts = options with { Alphabet = Alphabet.Text, Overlap = null };
        foreach (TextBlock block in records.ReadBlocks(asWholeTexts, reporter, cancellation))
        {
            int start = 0;
            for (int record = 0; start < block.Length; record++)
            {
                int length = block.Bytes[start..].IndexOf(TextBlock.Separator);
                string text = Encoding.UTF8.GetString(block.Buffer, start, length);
                TextBlock document = DocumentReader.ToBlock(text, block.Origin, block.FirstRecordNumber + record);
                yield return document with { Names = NameOf(block, record), FractionRead = block.FractionRead };
                start += length + 1;
            }

            TextBlock.ReturnBuffer(block.Buffer);
        }
    }

    private static KeywordSet? NameOf(TextBlock block, int record)
    {
        if (block.Names is null)
        {
            return null;
        }

        var name = new KeywordSet();
        name.Add(block.Names[record]);
        return name;
    }
}
