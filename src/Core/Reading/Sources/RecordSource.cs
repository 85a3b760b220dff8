using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Sequence records in memory. Neighbours with the same file and alphabet share an origin.</summary>
internal sealed class RecordSource(IReadOnlyList<SequenceRecord> records) : TextSource
{
    /// <summary>The piped object behind each record, if the call gives those back.</summary>
    public IReadOnlyList<PipedItem>? PipedItems { get; init; }

    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        int first = 0;
        while (first < records.Count)
        {
            SequenceRecord leader = records[first];
            int end = first;
            long letters = 0;
            while (end < records.Count && ShareOrigin(records[end], leader))
            {
                letters += records[end].Length + 1;
                end++;
            }

            TextOrigin origin = OriginOf(leader, options);
            var reader = new SequenceBlockReader(new Cursor(records, first, end, letters), origin, options, first + 1);
            while (TryNext(reader, reporter, cancellation) is TextBlock block)
            {
                // The block may end inside its last record, whose whole length only we know.
                int firstInBlock = (int)block.FirstRecordNumber - 1;
                SequenceRecord last = records[firstInBlock + block.Names!.Count - 1];
                yield return block.WithLastLength(last.Length);
            }

            first = end;
        }
    }

    [MethodImpl(Kernel.Hot)]
    public override TextBlock? ReadIfShort(int longest, ReadOptions options)
    {
        if (records is not [var record] || record.Length >= longest)
        {
            return null;
        }

        ReadOnlySpan<byte> letters = record.IsFromFile ? record.Whole.Letters : Encoding.UTF8.GetBytes(record.Sequence);
        ReadOnlySpan<byte> name =
            record.IsFromFile ? Layout.FirstWord(record.Whole.Header, out _) : Encoding.UTF8.GetBytes(record.Name);
        var names = new KeywordSet(1, name.Length);
        names.Add(name);
        byte[] buffer = TextBlock.RentBuffer(letters.Length + 1);
        letters.CopyTo(buffer);
        buffer[letters.Length] = TextBlock.Separator;
        return new TextBlock
        {
            Buffer = buffer,
            Length = letters.Length + 1,
            Origin = OriginOf(record, options),
            IsAscii = letters.Length == record.Length,
            FirstRecordNumber = 1,
            Names = names,
        };
    }

    private TextOrigin OriginOf(SequenceRecord record, ReadOptions options)
    {
        Alphabet alphabet = options.Alphabet == Alphabet.Auto ? record.Alphabet : options.Alphabet;
        return new(record.Path, RecordKind.Sequences, alphabet) { Entry = record.Entry, PipedItems = PipedItems };
    }

    private static bool ShareOrigin(SequenceRecord one, SequenceRecord other) =>
        one.Path == other.Path && one.Entry == other.Entry && one.Alphabet == other.Alphabet;

    private static TextBlock? TryNext(SequenceBlockReader reader, IReporter reporter, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return reader.Next();
        }
        catch (StringIndexException fault)
        {
            reporter.Error(fault);
            return null;
        }
    }

    private sealed class Cursor(IReadOnlyList<SequenceRecord> records, int next, int end, long lettersLeft)
        : ISequenceCursor
    {
        private readonly ByteList _name = new();
        private string _sequence = string.Empty;
        private int _lettersRead;

        public ReadOnlySpan<byte> Name => _name.Bytes;

        public bool IsAscii { get; private set; }

        public long? BytesLeft => lettersLeft;

        public double? FractionRead => (double)next / records.Count;

        [MethodImpl(Kernel.Hot)]
        public bool NextRecord()
        {
            if (next == end)
            {
                return false;
            }

            SequenceRecord record = records[next++];
            _name.Clear();
            int nameSize = Encoding.UTF8.GetByteCount(record.Name);
            Encoding.UTF8.GetBytes(record.Name, _name.Reserve(nameSize));
            _name.Advance(nameSize);
            _sequence = record.Sequence;
            _lettersRead = 0;
            IsAscii = true;
            return true;
        }

        public bool HasLetters() => _lettersRead < _sequence.Length;

        [MethodImpl(Kernel.Hot)]
        public int ReadLetters(Span<byte> destination)
        {
            Utf8.FromUtf16(_sequence.AsSpan(_lettersRead), destination, out int read, out int written);
            _lettersRead += read;
            lettersLeft -= read;
            IsAscii &= read == written;
            return written;
        }
    }
}
