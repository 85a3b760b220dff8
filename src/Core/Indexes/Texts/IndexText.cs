using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>What every text is made of, besides its letters.</summary>
/// <param name="Rules">The alphabet and case that the codes were made for.</param>
/// <param name="Records">The records.</param>
/// <param name="Astral">The ascending positions of the characters that take two UTF-16 units.</param>
/// <param name="IsAscii">Every character is one byte of UTF-8.</param>
internal sealed record TextFrame(LetterRules Rules, RecordTable Records, ReadOnlyArray<uint> Astral, bool IsAscii);

/// <summary>
/// An index's own text. A structure sees one code a position: a character, or the blank that follows each record. The
/// original letters, names and line numbers are kept too, so the source files may be gone.
/// </summary>
internal abstract class IndexText(TextFrame frame) : TextSource
{
    /// <summary>In the text: a record's end or, in DNA, anything but a base. It matches nothing.</summary>
    public const byte Blank = TextBlock.Separator;

    /// <summary>In a pattern: a character that the text lacks.</summary>
    public const byte Absent = Blank - 1;

    /// <summary>Leaves structures room to add to a 32-bit position, and to use the largest values as marks.</summary>
    public const long MaxLength = uint.MaxValue - (1L << 20);

    public const int LongestString = 1_000_000_000;

    public LetterRules Rules => frame.Rules;

    public RecordTable Records { get; } = frame.Records;

    /// <summary>In positions, so with one blank a record.</summary>
    public long Length { get; } = frame.Records.StartOf(frame.Records.Count);

    public bool IsAscii { get; } = frame.IsAscii;

    /// <summary>Letters have the codes below this.</summary>
    public abstract int CodeCount { get; }

    /// <summary>Different letters may share a code, so hits need checking against the true letters.</summary>
    public abstract bool IsLossy { get; }

    /// <summary>
    /// The text was saved with another case table, which gave some of its letters other codes than ours would. Its
    /// letters are right, but neither its codes nor a structure over them may answer a search.
    /// </summary>
    public bool HasForeignCase { get; protected set; }

    public TextShape Shape => new(Rules.Alphabet, Length, Records.Count, CodeCount);

    public static IndexText Open(IndexReader reader)
    {
        var alphabet = (Alphabet)reader.Number("text.alphabet", (long)Alphabet.Text, (long)Alphabet.Protein);
        bool caseSensitive = reader.Number("text.caseSensitive", 0, 1) == 1;
        var rules = new LetterRules(alphabet, caseSensitive);
        RecordTable records = RecordTable.Open(reader, alphabet);
        ReadOnlyArray<uint> astral = reader.Array<uint>("text.astral");
        bool isAscii = reader.Number("text.ascii", 0, 1) == 1;
        var frame = new TextFrame(rules, records, astral, isAscii);
        long length = records.StartOf(records.Count);
        reader.Require(length <= MaxLength, "its text is too long");
        return rules.IsDna ? DnaText.Open(reader, frame, length) : ByteText.Open(reader, frame, length);
    }

    public virtual void Save(IndexWriter writer)
    {
        writer.Write("text.alphabet", (long)Rules.Alphabet);
        writer.Write("text.caseSensitive", Rules.CaseSensitive ? 1 : 0);
        writer.Write("text.ascii", IsAscii ? 1 : 0);
        writer.Write("text.astral", frame.Astral);
        Records.Save(writer);
    }

    public abstract byte CodeAt(long position);

    public abstract void CopyCodes(long start, Span<byte> destination);

    /// <summary>The variants as structures take them: sets of bases for DNA, else one code a character.</summary>
    public abstract KeywordSet Encode(PatternSet patterns);

    /// <summary>The size of a range as UTF-8.</summary>
    public abstract long ByteCount(long start, long count);

    /// <summary>Fills <see cref="ByteCount"/> bytes with the original letters and the records' separators.</summary>
    public abstract void CopyLetters(long start, int count, Span<byte> utf8);

    /// <summary>The original letters of a range within one record.</summary>
    public string ReadString(long start, long count)
    {
        long size = ByteCount(start, count);
        if (size > LongestString)
        {
            throw IndexErrors.StringTooLong(count);
        }

        byte[] utf8 = new byte[size];
        CopyLetters(start, (int)count, utf8);
        return Encoding.UTF8.GetString(utf8);
    }

    /// <summary>Starts loading what <see cref="CopyLetters"/> will read.</summary>
    public abstract void PrefetchLetters(long start);

    /// <summary>The size of a range in UTF-16 units.</summary>
    [MethodImpl(Kernel.Inline)]
    public long UnitCount(long start, long count)
    {
        if (IsAscii)
        {
            return count;
        }

        long astralBefore = RecordTable.CountBelow(frame.Astral, start);
        return count + RecordTable.CountBelow(frame.Astral, start + count) - astralBefore;
    }

    public long UnitsInRecord(long record) =>
        UnitCount(Records.StartOf(record), Records.EndOf(record) - Records.StartOf(record));

    public MatchPlace PlaceOf(long record)
    {
        int segment = Records.SegmentOf(record);
        TextOrigin origin = Records.OriginOf(segment);
        bool hasName = origin.Kind == RecordKind.Sequences;
        string? name = hasName ? Encoding.UTF8.GetString(Records.NameOf(segment, record)) : null;
        return new MatchPlace(origin, name) { Length = UnitsInRecord(record) };
    }

    public override IEnumerable<TextBlock> ReadBlocks(
        ReadOptions options, IReporter reporter, CancellationToken cancellation) =>
        new IndexTextReader(this, Length, options).ReadBlocks(reporter, cancellation);
}

/// <summary>What a memory estimate may depend on.</summary>
/// <param name="Alphabet">Never Auto.</param>
/// <param name="Length">In positions, so with one blank a record.</param>
/// <param name="RecordCount">Empty records count too.</param>
/// <param name="CodeCount">4 for DNA.</param>
internal readonly record struct TextShape(Alphabet Alphabet, long Length, long RecordCount, int CodeCount);
