using System.Text;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// The lengths of a file's sequences that are read in sections. A match may be asked for its record's length before
/// the scan has reached the record's end, or after the scan was stopped; only then is the file read again.
/// </summary>
internal sealed class CutRecords(Func<IEnumerable<TextBlock>> readAgain)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<long, long?> _lengths = [];
    private long _blocksReadAgain;

    /// <summary>Takes each block in turn.</summary>
    public TextBlock Follow(TextBlock block)
    {
        if (block.Origin.Kind != RecordKind.Sequences)
        {
            return block;
        }

        bool continuesRecord = block.FirstRecordOffset > 0;
        bool endsFirstRecord = block.RepeatedLength == 0 || block.Names!.Count > 1;
        if (continuesRecord && endsFirstRecord)
        {
            ReadOnlySpan<byte> lastSection = block.Bytes[..block.Bytes.IndexOf(TextBlock.Separator)];
            lock (_gate)
            {
                _lengths[block.FirstRecordNumber] = block.FirstRecordOffset + Encoding.UTF8.GetCharCount(lastSection);
            }
        }

        long last = block.FirstRecordNumber + (block.Names?.Count ?? 0) - 1;
        return block.RepeatedLength == 0 ? block : block with { LengthOfUnfinished = () => LengthOf(last) };
    }

    private long? LengthOf(long record)
    {
        lock (_gate)
        {
            if (!_lengths.ContainsKey(record))
            {
                ReadPast(record);
                _lengths.TryAdd(record, null);
            }

            return _lengths[record];
        }
    }

    /// <summary>
    /// Each pass goes at least twice as far as the last, so all of them together read the file at most three times.
    /// </summary>
    private void ReadPast(long record)
    {
        long least = 2 * _blocksReadAgain;
        _blocksReadAgain = 0;
        try
        {
            foreach (TextBlock block in readAgain())
            {
                TextBlock.ReturnBuffer(Follow(block).Buffer);
                _blocksReadAgain++;
                if (_blocksReadAgain >= least && block.FirstRecordNumber > record)
                {
                    return;
                }
            }
        }
        catch (Exception error) when (error is StringIndexException or OperationCanceledException)
        {
            // The file is gone or damaged, or the search was stopped. What was not reached stays unknown.
        }
    }
}
