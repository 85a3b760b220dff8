using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>
/// Gives back the first <paramref name="length"/> positions of an index's text as blocks. A cut record ends there.
/// </summary>
internal sealed class IndexTextReader(IndexText text, long length, ReadOptions options)
{
    private readonly RecordTable _records = text.Records;

    /// <summary>The start of the first record to read.</summary>
    public long Start { get; init; }

    public IEnumerable<TextBlock> ReadBlocks(IReporter reporter, CancellationToken cancellation)
    {
        for (long start = Start; start < length;)
        {
            cancellation.ThrowIfCancellationRequested();
            long first = _records.RecordAt(start);
            int segment = _records.SegmentOf(first);
            TextOrigin origin = _records.OriginOf(segment);

            // A block takes the whole records of one segment that fit, and at least one.
            long firstUnfitting = _records.RecordAt(Math.Min(start + options.BlockSize, length - 1));
            long last = Math.Max(first, Math.Min(firstUnfitting, _records.EndOfSegment(segment)) - 1);
            long end = Math.Min(_records.EndOf(last), length);
            long next = end + 1;
            if (options.Overlap is int overlap && origin.Kind == RecordKind.Sequences)
            {
                // A long sequence is cut into sections that overlap.
                long sectionLength = Math.Max(options.BlockSize, (2L * overlap) + 1);
                if (end - start > sectionLength)
                {
                    end = start + sectionLength;
                    next = end - overlap;
                }
            }

            if (text.ByteCount(start, end - start) < TextBlock.LongestLength)
            {
                yield return Read(segment, first, last, start, end, next).WithLastLength(text.UnitsInRecord(last));
            }
            else
            {
                bool hasName = origin.Kind == RecordKind.Sequences;
                string name = hasName ? Encoding.UTF8.GetString(_records.NameOf(segment, first)) : "";
                reporter.Error(ReadErrors.RecordTooLong(origin.Name ?? "the index", name, gigabytes: 2));
            }

            start = next;
        }
    }

    /// <summary>
    /// The records from first to last, as far as they lie from start up to end. The next block starts at next, which is
    /// before the end if the two overlap.
    /// </summary>
    private TextBlock Read(int segment, long first, long last, long start, long end, long next)
    {
        int bytes = (int)text.ByteCount(start, end - start);
        byte[] buffer = TextBlock.RentBuffer(bytes + 1);
        text.CopyLetters(start, (int)(end - start), buffer.AsSpan(0, bytes));
        buffer[bytes] = TextBlock.Separator;

        TextOrigin origin = _records.OriginOf(segment);
        KeywordSet? names = null;
        if (origin.Kind == RecordKind.Sequences)
        {
            names = new KeywordSet((int)(last - first + 1));
            for (long record = first; record <= last; record++)
            {
                names.Add(_records.NameOf(segment, record));
            }
        }

        return new TextBlock
        {
            Buffer = buffer,
            Length = bytes + 1,
            Origin = origin,
            IsAscii = bytes == end - start,
            FirstRecordNumber = _records.NumberOf(segment, first),
            Names = names,
            FirstRecordOffset = text.UnitCount(_records.StartOf(first), start - _records.StartOf(first)),
            RepeatedLength = next > end ? 0 : (int)text.ByteCount(next, end - next) + 1,
            FractionRead = (double)end / length,
        };
    }
}
