using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// A long sequence is read in <i>sections</i>: blocks that overlap by the query's <see cref="Margins"/>. Each start
/// belongs to the one section that holds its margins on both sides.
/// </summary>
internal static class Sections
{
    /// <summary>The bytes of a block at which its own matches start.</summary>
    public static (int From, int To) StartsOf(TextBlock block, Margins margins)
    {
        int from = block.FirstRecordOffset > 0 ? Skip(block, 0, margins.Before) : 0;
        int to = block.RepeatedLength > 0
            ? Skip(block, block.Length - block.RepeatedLength, margins.Before)
            : block.Length;
        return (from, to);
    }

    /// <summary>Whether the section after this block can be scanned without it.</summary>
    public static bool CanCutAfter(TextBlock block, Margins margins, IScanner scanner) =>
        block.RepeatedLength == 0
        || scanner.IsEnoughContext(block, block.Length - block.RepeatedLength, StartsOf(block, margins).To);

    /// <summary>Takes over both buffers. Null, after an error, if the two are too long together.</summary>
    public static TextBlock? Join(TextBlock first, TextBlock next, IReporter reporter)
    {
        int kept = first.Length - first.RepeatedLength;
        long length = (long)kept + next.Length;
        string path = first.Origin.Name ?? "the input";
        if (length > TextBlock.LongestLength)
        {
            reporter.Error(ReadErrors.RecordTooLong(path, Encoding.UTF8.GetString(next.Names![0]), gigabytes: 2));
            return null;
        }

        byte[] buffer = first.Buffer;
        if (length > buffer.Length - TextBlock.Padding)
        {
            try
            {
                // More sections may have to follow, and growing by a factor keeps the copying linear.
                buffer = TextBlock.RentBuffer((int)Math.Min(4 * length, TextBlock.LongestLength));
            }
            catch (OutOfMemoryException fault)
            {
                reporter.Error(ReadErrors.OutOfMemory(path, fault));
                return null;
            }

            first.Bytes[..kept].CopyTo(buffer);
            TextBlock.ReturnBuffer(first.Buffer);
        }

        next.Bytes.CopyTo(buffer.AsSpan(kept));
        TextBlock.ReturnBuffer(next.Buffer);
        for (int record = 1; record < next.Names!.Count; record++)
        {
            first.Names!.Add(next.Names[record]);
        }

        return next with
        {
            Buffer = buffer,
            Length = (int)length,
            IsAscii = first.IsAscii && next.IsAscii,
            FirstRecordNumber = first.FirstRecordNumber,
            FirstRecordOffset = first.FirstRecordOffset,
            Names = first.Names,
        };
    }

    private static int Skip(TextBlock block, int offset, int characters)
    {
        if (block.IsAscii)
        {
            return offset + characters;
        }

        for (int i = 0; i < characters; i++)
        {
            offset = block.NextBorder(offset + 1L, block.Length);
        }

        return offset;
    }
}
