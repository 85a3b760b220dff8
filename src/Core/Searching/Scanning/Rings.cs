using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Circular search for any scanner: write each record three times, and keep the matches that start in the middle copy
/// (<see cref="OneTurn"/>). Each then has a full turn of context on both sides.
/// </summary>
internal static class Rings
{
    public const int Copies = 3;

    private const int LargestBlock = (int.MaxValue - (1 << 20)) / Copies;

    /// <summary>Takes over the block's buffer. Gives null, with an error, if the block is too large.</summary>
    public static TextBlock? Unroll(TextBlock block, IReporter reporter)
    {
        if (block.Length > LargestBlock)
        {
            reporter.Error(new StringIndexException(
                "CircularRecordTooLong",
                ErrorKind.LimitsExceeded,
                $"A record of {block.Origin.Name ?? "the input"} is too long for a circular search, "
                    + $"which takes up to {LargestBlock:N0} bytes.",
                block.Origin.Name));
            return null;
        }

        byte[] buffer = TextBlock.RentBuffer(block.Length * Copies);
        int length = 0;
        ReadOnlySpan<byte> records = block.Bytes[..^1];
        foreach (Range record in records.Split(TextBlock.Separator))
        {
            for (int copy = 0; copy < Copies; copy++)
            {
                records[record].CopyTo(buffer.AsSpan(length));
                length += records[record].Length;
            }

            buffer[length++] = TextBlock.Separator;
        }

        TextBlock.ReturnBuffer(block.Buffer);
        return block with { Buffer = buffer, Length = length };
    }
}
