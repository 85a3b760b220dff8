using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Consecutive records of one origin. Its path and its records' names are strings of the record table.</summary>
/// <param name="FirstRecord">From 0, in the whole text.</param>
/// <param name="FirstNumber">From 1, in the origin: a line number or an ordinal.</param>
/// <param name="PathString">Empty for no path. If the records have names, those are the next strings.</param>
/// <param name="Kind">A <see cref="RecordKind"/>.</param>
internal readonly record struct Segment(long FirstRecord, long FirstNumber, long PathString, long Kind);

/// <summary>Where each record of an index's text lies, where it came from and what it is called.</summary>
internal sealed unsafe class RecordTable(
    Alphabet alphabet, ReadOnlyArray<uint> starts, ReadOnlyArray<Segment> segments, ReadOnlyArray<uint> stringStarts, ReadOnlyArray<byte> strings)
{
    private readonly TextOrigin?[] _origins = new TextOrigin?[segments.Length];

    public long Count { get; } = starts.Length - 1;

    /// <summary>The ordinal of the last record that was given as a string, or 0.</summary>
    public long LastStringOrdinal => Enumerable.Range(0, _origins.Length)
        .Where(segment => OriginOf(segment) is { Path: null, Kind: RecordKind.Lines })
        .Select(segment => NumberOf(segment, EndOfSegment(segment) - 1))
        .LastOrDefault();

    public static RecordTable Open(IndexReader reader, Alphabet alphabet)
    {
        const string Fault = "its table of records is inconsistent";
        ReadOnlyArray<uint> starts = reader.Array<uint>("text.records"), stringStarts = reader.Array<uint>("text.stringStarts");
        ReadOnlyArray<Segment> segments = reader.Array<Segment>("text.segments");
        reader.Require(starts.Length > 0 && starts[0] == 0 && stringStarts.Length > 0 && segments.Length < Array.MaxLength, Fault);
        reader.RequireAll(starts.Length - 1, (first, count) => RisesStrictly(starts.Span(first, count + 1)), Fault);
        reader.RequireAscending(stringStarts, Fault);
        long end = starts.Length - 1;
        for (long i = segments.Length - 1; i >= 0; end = segments[i--].FirstRecord)
        {
            Segment segment = segments[i];
            long names = segment.Kind == (long)RecordKind.Sequences ? end - segment.FirstRecord : 0;
            reader.Require(segment is { FirstRecord: >= 0, Kind: 0 or 1, PathString: >= 0 } && segment.FirstRecord < end, Fault);
            reader.Require(segment.PathString < stringStarts.Length - 1 - names, Fault);
        }

        reader.Require(end == 0, Fault);
        return new RecordTable(alphabet, starts, segments, stringStarts, reader.Array<byte>("text.strings", stringStarts[stringStarts.Length - 1]));
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("text.records", starts);
        writer.Write("text.segments", segments);
        writer.Write("text.stringStarts", stringStarts);
        writer.Write("text.strings", strings);
    }

    /// <summary>For <see cref="Count"/> itself, the text's length.</summary>
    [MethodImpl(Kernel.Inline)]
    public long StartOf(long record) => starts[record];

    /// <summary>The position of the blank after the record.</summary>
    [MethodImpl(Kernel.Inline)]
    public long EndOf(long record) => starts[record + 1] - 1L;

    /// <summary>The record that a position of the text lies in or ends.</summary>
    [MethodImpl(Kernel.Inline)]
    public long RecordAt(long position) => CountBelow(starts, position + 1) - 1;

    [MethodImpl(Kernel.Hot)]
    public int SegmentOf(long record)
    {
        int low = 0;
        for (int count = _origins.Length; count > 1; count -= count / 2)
        {
            low += segments[low + (count / 2)].FirstRecord <= record ? count / 2 : 0;
        }

        return low;
    }

    /// <summary>The first record after a segment.</summary>
    public long EndOfSegment(int segment) => segment + 1 < _origins.Length ? segments[segment + 1].FirstRecord : Count;

    public TextOrigin OriginOf(int segment) => _origins[segment] ??= new TextOrigin(
        StringAt(segments[segment].PathString) is { IsEmpty: false } path ? Encoding.UTF8.GetString(path) : null, (RecordKind)segments[segment].Kind, alphabet);

    [MethodImpl(Kernel.Inline)]
    public long NumberOf(int segment, long record) => segments[segment].FirstNumber + record - segments[segment].FirstRecord;

    /// <summary>For sequences only.</summary>
    public ReadOnlySpan<byte> NameOf(int segment, long record) => StringAt(segments[segment].PathString + 1 + record - segments[segment].FirstRecord);

    /// <summary>How many of the ascending values are below a limit.</summary>
    [MethodImpl(Kernel.Hot)]
    public static long CountBelow(ReadOnlyArray<uint> values, long limit)
    {
        uint* low = values.Pointer;
        for (long count = values.Length; count > 1; count -= count >> 1)
        {
            low += (count >> 1) & ((low[count >> 1] - limit) >> 63);
        }

        return low - values.Pointer + (values.Length > 0 && *low < limit ? 1 : 0);
    }

    [MethodImpl(Kernel.Hot)]
    private static bool RisesStrictly(ReadOnlySpan<uint> values)
    {
        bool rises = true;
        for (int i = 1; i < values.Length; i++)
        {
            rises &= values[i - 1] < values[i];
        }

        return rises;
    }

    private ReadOnlySpan<byte> StringAt(long index) => strings.Span(stringStarts[index], (int)(stringStarts[index + 1] - stringStarts[index]));
}
