using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Consecutive records of one origin. Its path and their names are strings of the record table.</summary>
/// <param name="FirstRecord">From 0, in the whole text.</param>
/// <param name="FirstNumber">From 1, in the origin: a line number or an ordinal.</param>
/// <param name="PathString">Empty for no path. If the records have names, those are the next strings.</param>
/// <param name="Kind">A <see cref="RecordKind"/>.</param>
internal readonly record struct Segment(long FirstRecord, long FirstNumber, long PathString, long Kind);

/// <summary>Where each record of an index's text lies, where it came from and what it is called.</summary>
/// <param name="alphabet">That of the whole text.</param>
/// <param name="starts">The first position of each record, and then the text's length.</param>
/// <param name="segments">In order of their first records.</param>
/// <param name="stringStarts">Where each string begins, and then where the last ends.</param>
/// <param name="strings">Paths and names in UTF-8, end to end.</param>
/// <param name="members">
/// The ascending numbers of the segments that come from archives, or null if none does. The name of each one's member
/// is the string before its path.
/// </param>
internal sealed unsafe class RecordTable(
    Alphabet alphabet,
    ReadOnlyArray<uint> starts,
    ReadOnlyArray<Segment> segments,
    ReadOnlyArray<uint> stringStarts,
    ReadOnlyArray<byte> strings,
    ReadOnlyArray<uint>? members)
{
    private const string MembersSection = "text.members";

    private readonly TextOrigin?[] _origins = new TextOrigin?[segments.Length];
    private readonly RecordListing? _listing = alphabet == Alphabet.Dna ? new RecordListing() : null;

    public long Count { get; } = starts.Length - 1;

    /// <summary>For counting the pages that a search reads.</summary>
    public ReadOnlyArray<uint> Starts => starts;

    /// <summary>The origins that are documents, by segment. They cannot be saved, so no index has any.</summary>
    public Dictionary<int, TextOrigin>? Documents { get; init; }

    /// <summary>The ordinal of the last record that was given as a string, or 0.</summary>
    public long LastStringOrdinal
    {
        get
        {
            for (int segment = _origins.Length - 1; segment >= 0; segment--)
            {
                if (segments[segment].Kind == (long)RecordKind.Lines && StringAt(segments[segment].PathString).IsEmpty)
                {
                    return NumberOf(segment, EndOfSegment(segment) - 1);
                }
            }

            return 0;
        }
    }

    public static RecordTable Open(IndexReader reader, Alphabet alphabet)
    {
        const string Fault = "its table of records is inconsistent";
        ReadOnlyArray<uint> starts = reader.Array<uint>("text.records");
        ReadOnlyArray<uint> stringStarts = reader.Array<uint>("text.stringStarts");
        ReadOnlyArray<Segment> segments = reader.Array<Segment>("text.segments");
        reader.Require(starts.Length > 0 && starts[0] == 0, Fault);
        reader.Require(stringStarts.Length > 0 && segments.Length < Array.MaxLength, Fault);
        reader.RequireAll(starts.Length - 1, (first, count) => RisesStrictly(starts.Span(first, count + 1)), Fault);
        reader.RequireAscending(stringStarts, Fault);

        // From the last segment back, each must end where the next begins, and have strings for its path and names.
        long stringCount = stringStarts.Length - 1;
        long end = starts.Length - 1;
        for (long i = segments.Length - 1; i >= 0; i--)
        {
            Segment segment = segments[i];
            reader.Require(segment is { FirstRecord: >= 0, Kind: 0 or 1, PathString: >= 0 }, Fault);
            reader.Require(segment.FirstRecord < end, Fault);
            long names = segment.Kind == (long)RecordKind.Sequences ? end - segment.FirstRecord : 0;
            reader.Require(segment.PathString < stringCount - names, Fault);
            end = segment.FirstRecord;
        }

        reader.Require(end == 0, Fault);
        ReadOnlyArray<byte> strings = reader.Array<byte>("text.strings", stringStarts[stringCount]);
        ReadOnlyArray<uint>? members = reader.Has(MembersSection) ? reader.Array<uint>(MembersSection) : null;
        for (long i = 0; members is not null && i < members.Length; i++)
        {
            reader.Require(members[i] < segments.Length && segments[members[i]].PathString > 0, Fault);
        }

        return new RecordTable(alphabet, starts, segments, stringStarts, strings, members);
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("text.records", starts);
        writer.Write("text.segments", segments);
        writer.Write("text.stringStarts", stringStarts);
        writer.Write("text.strings", strings);
        if (members is not null)
        {
            writer.Write(MembersSection, members);
        }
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
    public int SegmentOf(long record) =>
        (int)Bisection.First(1, _origins.Length, new StartsAfter(segments, record)) - 1;

    /// <summary>The first record after a segment.</summary>
    public long EndOfSegment(int segment) => segment + 1 < _origins.Length ? segments[segment + 1].FirstRecord : Count;

    public TextOrigin OriginOf(int segment) =>
        _origins[segment] ??= Documents?.GetValueOrDefault(segment) ?? ReadOrigin(segment);

    [MethodImpl(Kernel.Inline)]
    public long NumberOf(int segment, long record) =>
        segments[segment].FirstNumber + record - segments[segment].FirstRecord;

    /// <summary>For sequences only.</summary>
    public ReadOnlySpan<byte> NameOf(int segment, long record) =>
        StringAt(segments[segment].PathString + 1 + record - segments[segment].FirstRecord);

    /// <summary>Fills the listing that the origins share, once. Null outside DNA.</summary>
    [MethodImpl(Kernel.Hot)]
    public RecordListing? List()
    {
        if (_listing is not { IsFilled: false })
        {
            return _listing;
        }

        var names = new ArrayBufferWriter<byte>();
        var lengths = new List<long>();
        for (int segment = 0; segment < _origins.Length; segment++)
        {
            bool hasNames = segments[segment].Kind == (long)RecordKind.Sequences;
            for (long record = segments[segment].FirstRecord; hasNames && record < EndOfSegment(segment); record++)
            {
                names.Write(NameOf(segment, record));
                names.Write([TextBlock.Separator]);
                lengths.Add(EndOf(record) - StartOf(record));
            }
        }

        _listing.Fill(names.WrittenMemory, [.. lengths]);
        return _listing;
    }

    /// <summary>How many of the ascending values are below a limit.</summary>
    /// <remarks>
    /// Every hit is placed by this search, among perhaps millions of lines, so unlike <see cref="Bisection"/> it has no
    /// branch to mispredict. The range that it reads only shrinks within the array, whatever the values are.
    /// </remarks>
    [MethodImpl(Kernel.Hot)]
    public static long CountBelow(ReadOnlyArray<uint> values, long limit)
    {
        if (values.Length == 0)
        {
            return 0;
        }

        uint* low = values.Pointer;
        for (long count = values.Length; count > 1;)
        {
            long half = count >> 1;
            long onesIfBelow = (low[half] - limit) >> 63;
            low += half & onesIfBelow;
            count -= half;
        }

        return low - values.Pointer + (*low < limit ? 1 : 0);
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

    private TextOrigin ReadOrigin(int number)
    {
        Segment segment = segments[number];
        ReadOnlySpan<byte> path = StringAt(segment.PathString);
        bool isMember = members is not null && CountBelow(members, number + 1L) > CountBelow(members, number);
        return new TextOrigin(path.IsEmpty ? null : Encoding.UTF8.GetString(path), (RecordKind)segment.Kind, alphabet)
        {
            Entry = isMember ? Encoding.UTF8.GetString(StringAt(segment.PathString - 1)) : null,
            Listing = _listing,
        };
    }

    private ReadOnlySpan<byte> StringAt(long index) =>
        strings.Span(stringStarts[index], (int)(stringStarts[index + 1] - stringStarts[index]));

    private readonly struct StartsAfter(ReadOnlyArray<Segment> segments, long record) : IBisectionTest
    {
        [MethodImpl(Kernel.Inline)]
        public bool Holds(long index) => segments[index].FirstRecord > record;
    }
}
