using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Gives back the first <paramref name="length"/> positions of an index's text as blocks. A cut record ends there.</summary>
internal sealed class IndexTextReader(IndexText text, long length, ReadOptions options)
{
    private readonly RecordTable _records = text.Records;

    public IEnumerable<TextBlock> ReadBlocks(IReporter reporter, CancellationToken cancellation)
    {
        for (long start = 0; start < length;)
        {
            cancellation.ThrowIfCancellationRequested();
            long first = _records.RecordAt(start);
            int segment = _records.SegmentOf(first);
            TextOrigin origin = _records.OriginOf(segment);
            long last = Math.Min(_records.RecordAt(Math.Min(start + options.BlockSize, length - 1)), _records.EndOfSegment(segment)) - 1;
            last = Math.Max(first, last);
            long end = Math.Min(_records.EndOf(last), length), next = end + 1;
            if (options.Overlap is int overlap && origin.Kind == RecordKind.Sequences && end - start > Math.Max(options.BlockSize, (2L * overlap) + 1))
            {
                end = start + Math.Max(options.BlockSize, (2L * overlap) + 1);
                next = end - overlap;
            }

            if (text.ByteCount(start, end - start) < TextBlock.LongestLength)
            {
                yield return Read(segment, first, last, start, end, next).WithLastLength(text.UnitsInRecord(last));
            }
            else
            {
                string name = origin.Kind == RecordKind.Sequences ? Encoding.UTF8.GetString(_records.NameOf(segment, first)) : "";
                reporter.Error(ReadErrors.RecordTooLong(origin.Path ?? "the index", name, gigabytes: 2));
            }

            start = next;
        }
    }

    private TextBlock Read(int segment, long first, long last, long start, long end, long next)
    {
        int bytes = (int)text.ByteCount(start, end - start);
        byte[] buffer = TextBlock.RentBuffer(bytes + 1);
        text.CopyLetters(start, (int)(end - start), buffer.AsSpan(0, bytes));
        buffer[bytes] = TextBlock.Separator;

        TextOrigin origin = _records.OriginOf(segment);
        KeywordSet? names = origin.Kind == RecordKind.Sequences ? new KeywordSet((int)(last - first + 1)) : null;
        for (long record = first; names is not null && record <= last; record++)
        {
            names.Add(_records.NameOf(segment, record));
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
