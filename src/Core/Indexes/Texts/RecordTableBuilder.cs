using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Makes a <see cref="RecordTable"/> while a text is read.</summary>
internal sealed class RecordTableBuilder
{
    private readonly LargeList<uint> _starts;
    private readonly LargeList<Segment> _segments;
    private readonly LargeList<uint> _stringStarts;
    private readonly LargeList<byte> _strings;
    private readonly Dictionary<int, TextOrigin> _documents = [];
    private readonly MemoryArena _memory;
    private LargeList<uint>? _members;
    private TextOrigin? _origin;
    private long _nextNumber;

    public RecordTableBuilder(MemoryArena memory)
    {
        _memory = memory;
        _starts = new LargeList<uint>(memory);
        _segments = new LargeList<Segment>(memory);
        _stringStarts = new LargeList<uint>(memory);
        _strings = new LargeList<byte>(memory);
        _starts.Add(0);
        _stringStarts.Add(0);
    }

    public long Count => _starts.Count - 1;

    public long SizeInBytes =>
        _starts.SizeInBytes + _segments.SizeInBytes + _stringStarts.SizeInBytes + _strings.SizeInBytes
        + (_members?.SizeInBytes ?? 0);

    /// <summary>Says where the next records come from. A new origin, or a gap in lines, starts a segment.</summary>
    public void Continue(TextOrigin origin, long firstNumber)
    {
        bool isSame =
            origin.IsSameFileAs(_origin) && origin.Kind == _origin!.Kind && origin.Document == _origin.Document;
        if (!isSame || (origin.Kind == RecordKind.Lines && firstNumber != _nextNumber))
        {
            if (origin.Document is not null)
            {
                _documents.Add((int)_segments.Count, origin);
            }

            if (origin.Entry is not null)
            {
                _members ??= new LargeList<uint>(_memory);
                _members.Add((uint)_segments.Count);
                AddString(Encoding.UTF8.GetBytes(origin.Entry));
            }

            _segments.Add(new Segment(Count, firstNumber, _stringStarts.Count - 1, (long)origin.Kind));
            AddString(Encoding.UTF8.GetBytes(origin.Path ?? ""));
            _origin = origin;
            _nextNumber = firstNumber;
        }
    }

    /// <summary>Adds a record whose blank is at <paramref name="end"/>. The name is ignored for lines.</summary>
    [MethodImpl(Kernel.Inline)]
    public void Add(long end, ReadOnlySpan<byte> name)
    {
        _starts.Add((uint)(end + 1));
        _nextNumber++;
        if (_origin!.Kind == RecordKind.Sequences)
        {
            AddString(name);
        }
    }

    public RecordTable Build(Alphabet alphabet) => new(
        alphabet,
        _starts.ToArray(),
        _segments.ToArray(),
        _stringStarts.ToArray(),
        _strings.ToArray(),
        _members?.ToArray())
    {
        Documents = _documents,
    };

    private void AddString(ReadOnlySpan<byte> text)
    {
        if (_strings.Count + text.Length > uint.MaxValue)
        {
            throw IndexErrors.TextTooLong("4 GB of record names");
        }

        _strings.Add(text);
        _stringStarts.Add((uint)_strings.Count);
    }
}
