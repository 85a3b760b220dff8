using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>
/// Circular search for any scanner: write each record three times, and keep the matches that start in the middle copy.
/// Each then has a full turn of context on both sides.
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
                "CircularRecordTooLong", ErrorKind.LimitsExceeded,
                $"A record of {block.Origin.Path ?? "the input"} is too long for -Circular, which takes up to {LargestBlock:N0} bytes.",
                block.Origin.Path));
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

    /// <summary>Takes sorted hits of an unrolled block.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void KeepOneTurn(RecordCursor cursor, HitBuffer hits)
    {
        int kept = 0;
        Span<Hit> all = hits.Hits;
        foreach (Hit hit in all)
        {
            cursor.AdvanceTo(hit.Start);
            int turn = (cursor.RecordEnd - cursor.RecordStart) / Copies;
            if ((uint)(hit.Start - cursor.RecordStart - turn) < (uint)turn && hit.Length <= turn)
            {
                all[kept++] = hit;
            }
        }

        hits.Truncate(kept);
    }
}
