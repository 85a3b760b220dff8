using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Text or protein: a byte of code for each normalised character, and the original UTF-8.</summary>
/// <param name="frame">The records.</param>
/// <param name="codes">One a position.</param>
/// <param name="book">What the codes stand for.</param>
/// <param name="letters">The UTF-8, with a separator after each record.</param>
/// <param name="offsets">Where every <see cref="OffsetStep"/>th position lies in the UTF-8. Empty for ASCII.</param>
internal sealed unsafe class ByteText(
    TextFrame frame,
    ReadOnlyArray<byte> codes,
    CodeBook book,
    ReadOnlyArray<byte> letters,
    ReadOnlyArray<long> offsets) : IndexText(frame)
{
    public const int OffsetStep = 64;

    private readonly ReadOnlyArray<int> _characters = book.Characters!;

    public ReadOnlyArray<byte> Codes => codes;

    public override int CodeCount => book.CodeCount;

    public override bool IsLossy => book.IsLossy;

    private ReadOnlyArray<byte> Letters => letters;

    public static ByteText Open(IndexReader reader, TextFrame frame, long length)
    {
        var book = CodeBook.Open(reader);
        var text = new ByteText(
            frame,
            reader.Array<byte>("text.codes", length),
            book,
            reader.Array<byte>("text.letters", frame.IsAscii ? length : null),
            reader.Array<long>("text.offsets", frame.IsAscii ? 0 : (length / OffsetStep) + 1));
        reader.RequireAll(length, text.IsSound, "its letters and their codes are inconsistent");
        text.HasForeignCase = !CaseTableCheck.Agrees(text, book, reader);
        return text;
    }

    public override void Save(IndexWriter writer)
    {
        base.Save(writer);
        writer.Write("text.codes", codes);
        writer.Write(CodeBook.Section, _characters);
        writer.Write("text.letters", letters);
        writer.Write("text.offsets", offsets);
        CaseTableCheck.Save(this, writer);
    }

    [MethodImpl(Kernel.Inline)]
    public override byte CodeAt(long position) => codes[position];

    public override void CopyCodes(long start, Span<byte> destination) =>
        codes.Span(start, destination.Length).CopyTo(destination);

    [MethodImpl(Kernel.Hot)]
    public override KeywordSet Encode(PatternSet patterns)
    {
        KeywordSet keywords = patterns.Keywords;
        var coded = new KeywordSet(keywords.Count, keywords.TotalLength);
        byte[] variant = new byte[keywords.MaxLength];
        for (int number = 0; number < keywords.Count; number++)
        {
            int count = 0;
            for (ReadOnlySpan<byte> rest = keywords[number]; !rest.IsEmpty; count++)
            {
                Rune.DecodeFromUtf8(rest, out Rune letter, out int size);
                variant[count] = book.CodeOf(letter.Value);
                rest = rest[size..];
            }

            coded.Add(variant.AsSpan(0, count));
        }

        return coded;
    }

    /// <summary>Another text in this one's codes. A character that this one lacks becomes the absent code.</summary>
    [MethodImpl(Kernel.Hot)]
    public LargeArray<byte> Recode(ByteText other, MemoryArena memory)
    {
        LargeArray<byte> recoded = memory.Allocate<byte>(other.Length);
        ReadOnlyArray<byte> utf8 = other.Letters;
        long offset = 0;
        for (long position = 0; position < other.Length; position++)
        {
            int letter = utf8[offset];
            int size = SizeOf((byte)letter);
            if (size > 1)
            {
                Rune.DecodeFromUtf8(utf8.Span(offset, size), out Rune wide, out _);
                letter = wide.Value;
            }

            recoded[position] = utf8[offset] == TextBlock.Separator ? Blank : book.CodeOf(Rules.Normalize(letter));
            offset += size;
        }

        return recoded;
    }

    [MethodImpl(Kernel.Hot)]
    public override long ByteCount(long start, long count) => OffsetOf(start + count) - OffsetOf(start);

    [MethodImpl(Kernel.Hot)]
    public override void CopyLetters(long start, int count, Span<byte> utf8) =>
        letters.Span(OffsetOf(start), utf8.Length).CopyTo(utf8);

    public override void PrefetchLetters(long start) =>
        Prefetch.Line(letters.Pointer + (IsAscii ? start : offsets[start / OffsetStep]));

    /// <summary>The bytes of the character, or separator, that starts with a byte.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int SizeOf(byte first) => first switch
    {
        < 0xC0 or TextBlock.Separator => 1,
        < 0xE0 => 2,
        < 0xF0 => 3,
        _ => 4,
    };

    /// <summary>
    /// Whether a range has known codes, valid UTF-8 where the offsets say, and a blank exactly at each record's end.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private bool IsSound(long start, int count)
    {
        ReadOnlySpan<byte> range = codes.Span(start, count);
        ReadOnlySpan<byte> utf8 = letters.Span(OffsetOf(start), checked((int)ByteCount(start, count)));
        int recordEnds = 0;
        long record = Records.RecordAt(start);
        for (; record < Records.Count && Records.EndOf(record) < start + count; record++)
        {
            int end = (int)(Records.EndOf(record) - start);
            if (range[end] != Blank || (IsAscii && utf8[end] != Blank))
            {
                return false;
            }

            recordEnds++;
        }

        bool hasOtherBlanks = range.Count(Blank) != recordEnds || utf8.Count(Blank) != recordEnds;
        if (hasOtherBlanks || range.ContainsAnyInRange((byte)CodeCount, Absent))
        {
            return false;
        }

        return IsAscii ? !utf8.ContainsAnyInRange((byte)0x80, Absent) : HasSoundOffsets(start, range, utf8);
    }

    [MethodImpl(Kernel.Hot)]
    private bool HasSoundOffsets(long start, ReadOnlySpan<byte> range, ReadOnlySpan<byte> utf8)
    {
        long firstOffset = OffsetOf(start);
        int at = 0;
        for (int i = 0; i < range.Length; i++)
        {
            long position = start + i;
            if (position % OffsetStep == 0 && offsets[position / OffsetStep] != firstOffset + at)
            {
                return false;
            }

            int size = 1;
            bool isValid = range[i] == Blank
                ? utf8[at] == Blank
                : utf8[at] < 0x80 || Rune.DecodeFromUtf8(utf8[at..], out _, out size) == OperationStatus.Done;
            if (!isValid)
            {
                return false;
            }

            at += size;
        }

        return at == utf8.Length;
    }

    /// <summary>Where a position lies in the UTF-8.</summary>
    [MethodImpl(Kernel.Inline)]
    private long OffsetOf(long position) => IsAscii ? position : OffsetAmongWide(position);

    [MethodImpl(Kernel.Hot)]
    private long OffsetAmongWide(long position)
    {
        long step = position / OffsetStep;
        long offset = offsets[step];

        // A step of as many bytes as characters is all ASCII, and needs no walk.
        if (step + 1 < offsets.Length && offsets[step + 1] - offset == OffsetStep)
        {
            return offset + (position % OffsetStep);
        }

        for (long left = position % OffsetStep; left > 0; left--)
        {
            offset += SizeOf(letters[offset]);
        }

        return offset;
    }
}
