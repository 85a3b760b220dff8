using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>Turns a window's sorted hits into match batches: finds each one's record and column, and keeps its text.</summary>
internal sealed class HitLocator(RecordCursor start, PatternSet? patterns, bool unrolled)
{
    private RecordCursor _cursor = start;
    private int _measuredRecord = -1;
    private int _unitsPerTurn;

    [MethodImpl(Kernel.Hot)]
    public List<MatchBatch> Locate(ReadOnlySpan<Hit> hits)
    {
        var batches = new List<MatchBatch>();
        while (!hits.IsEmpty)
        {
            var builder = new MatchBatchBuilder(patterns);
            hits = hits[Fill(builder, hits)..];
            batches.Add(builder.Build());
        }

        return batches;
    }

    [MethodImpl(Kernel.Hot)]
    private int Fill(MatchBatchBuilder builder, ReadOnlySpan<Hit> hits)
    {
        TextBlock block = _cursor.Block;
        ReadOnlySpan<byte> bytes = block.Bytes;
        bool isLines = block.Origin.Kind == RecordKind.Lines;
        bool sharesLines = isLines && !block.IsPooled;
        MatchRow row = default;
        if (isLines)
        {
            row.Place = builder.AddPlace(new MatchPlace(block.Origin, SharedLines: sharesLines ? block.Buffer : null));
        }

        // The batch's text ends with the block's bytes up to keptEnd, so overlapping values are stored once.
        int record = -1, keptEnd = 0, count = 0;
        for (; count < hits.Length && (!builder.IsFull || IsFreeToAdd(builder, hits[count], keptEnd)); count++)
        {
            Hit hit = hits[count];
            _cursor.AdvanceTo(hit.Start);
            if (_cursor.RecordIndex != record)
            {
                record = _cursor.RecordIndex;
                int recordLength = _cursor.RecordEnd - _cursor.RecordStart;
                row.LineNumber = block.FirstRecordNumber + record;
                if (!isLines)
                {
                    row.Place = builder.AddPlace(new MatchPlace(block.Origin, Encoding.UTF8.GetString(block.Names![record]))
                    {
                        Length = (record == 0 ? block.FirstRecordOffset : 0) + UnitsPerTurn(),
                        Unfinished = _cursor.RecordEnd == block.Length - 1 ? block.LengthOfUnfinished : null,
                    });
                }
                else
                {
                    int lineStart = sharesLines ? _cursor.RecordStart : builder.Keep(bytes.Slice(_cursor.RecordStart, recordLength)).Offset;
                    keptEnd = sharesLines ? keptEnd : _cursor.RecordEnd;
                    row.Line = new ByteRange(lineStart, unrolled ? recordLength / Rings.Copies : recordLength);
                }
            }

            if (hit.End > keptEnd)
            {
                builder.Keep(bytes[Math.Max(hit.Start, keptEnd)..hit.End]);
                keptEnd = hit.End;
            }

            row.Value = new ByteRange(builder.TextLength - (keptEnd - hit.Start), hit.Length);
            row.Start = _cursor.Column + 1 - (unrolled ? UnitsPerTurn() : 0);
            row.Length = _cursor.UnitsIn(hit.Start, hit.Length);
            row.Variant = hit.Variant;
            row.Distance = hit.Distance;
            row.EarlierStarts = hit.EarlierStarts;
            builder.Add(row);
        }

        return count;
    }

    /// <summary>A long line fills a batch by itself; starting a new batch for each of its hits would copy it each time.</summary>
    private static bool IsFreeToAdd(MatchBatchBuilder builder, Hit hit, int keptEnd) => builder.HasRoomForRow && hit.Start < keptEnd;

    private int UnitsPerTurn()
    {
        if (_measuredRecord != _cursor.RecordIndex)
        {
            _measuredRecord = _cursor.RecordIndex;
            _unitsPerTurn = _cursor.UnitsIn(_cursor.RecordStart, (_cursor.RecordEnd - _cursor.RecordStart) / (unrolled ? Rings.Copies : 1));
        }

        return _unitsPerTurn;
    }
}
