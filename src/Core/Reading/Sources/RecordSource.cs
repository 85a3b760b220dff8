using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>Sequence records in memory. Neighbours with the same file and alphabet share an origin.</summary>
internal sealed class RecordSource(IReadOnlyList<SequenceRecord> records) : TextSource
{
    public override IEnumerable<TextBlock> ReadBlocks(ReadOptions options, IReporter reporter, CancellationToken cancellation)
    {
        for (int first = 0, end = 0; first < records.Count; first = end)
        {
            SequenceRecord leader = records[first];
            long letters = 0;
            for (; end < records.Count && records[end].Path == leader.Path && records[end].Alphabet == leader.Alphabet; end++)
            {
                letters += records[end].Length + 1;
            }

            var origin = new TextOrigin(leader.Path, RecordKind.Sequences, options.Alphabet == Alphabet.Auto ? leader.Alphabet : options.Alphabet);
            var reader = new SequenceBlockReader(new Cursor(records, first, end, letters), origin, options, first + 1);
            while (TryNext(reader, reporter, cancellation) is TextBlock block)
            {
                yield return block.WithLastLength(records[(int)block.FirstRecordNumber + block.Names!.Count - 2].Length);
            }
        }
    }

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

    private sealed class Cursor(IReadOnlyList<SequenceRecord> records, int next, int end, long lettersLeft) : ISequenceCursor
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
            _name.Advance(Encoding.UTF8.GetBytes(record.Name, _name.Reserve(Encoding.UTF8.GetByteCount(record.Name))));
            (_sequence, _lettersRead, IsAscii) = (record.Sequence, 0, true);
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
