using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>A run of one letter that is neither a base nor N. An ASCII letter is stored in upper case.</summary>
internal record struct LetterRun(uint Start, uint Length, int Letter)
{
    public readonly long End => (long)Start + Length;
}

/// <summary>
/// DNA at two bits a base: A, C, G and T are 0 to 3. Kept aside are the blanks, lower case, U written for T, and the
/// letters of those blanks that are not N. "acNNRu" is packed as ACAAAT, with blanks 001110, lower case 110001,
/// U 000001 and one run of R.
/// </summary>
internal sealed unsafe class DnaText(
    TextFrame frame,
    ReadOnlyArray<ulong> words,
    SparseBits blanks,
    SparseBits lowerCase,
    SparseBits uracil,
    ReadOnlyArray<LetterRun> others) : IndexText(frame)
{
    /// <summary>How far outside the text 32 bases may be read: the padding, less the two words of a read.</summary>
    private const int Overhang = (4 * LargeArray.Padding) - 64;

    // For each byte of the packed text, its four bases as letters and as codes.
    private static readonly uint[] LettersOfByte = MakeTable("ACGT"u8);
    private static readonly uint[] CodesOfByte = MakeTable([0, 1, 2, 3]);

    /// <summary>
    /// The first base is in the top bits, so words compare as text does. A blank holds 0, as does the padding.
    /// </summary>
    public ReadOnlyArray<ulong> Words => words;

    public SparseBits Blanks => blanks;

    public override int CodeCount => 4;

    public override bool IsLossy => Rules.CaseSensitive;

    public static DnaText Open(IndexReader reader, TextFrame frame, long length)
    {
        ReadOnlyArray<LetterRun> others = reader.Array<LetterRun>("text.others");
        long endBefore = 0;
        for (long i = 0; i < others.Length; i++)
        {
            LetterRun run = others[i];
            bool isInPlace = run.Start >= endBefore && run.End < length;
            bool hasValidLetter = Rune.IsValid(run.Letter) && (run.Letter < 0x80 || !frame.IsAscii);
            reader.Require(isInPlace && hasValidLetter, "its runs of other letters are inconsistent");
            endBefore = run.End;
        }

        SparseBits blanks = SparseBits.Open(reader, "text.blanks", length);
        for (long record = 0; record < frame.Records.Count; record++)
        {
            reader.Require(blanks[frame.Records.EndOf(record)], "a record does not end with a blank");
        }

        // The unchecked reads of the bases rely on this length.
        ReadOnlyArray<ulong> words = reader.Array<ulong>("text.bases", (length + 31) / 32);
        SparseBits lowerCase = SparseBits.Open(reader, "text.lowerCase", length);
        SparseBits uracil = SparseBits.Open(reader, "text.uracil", length);
        return new DnaText(frame, words, blanks, lowerCase, uracil, others);
    }

    /// <summary>
    /// 32 bases from a position, unchecked: the caller keeps it within <see cref="Overhang"/> of the text.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public static ulong Bases32(ulong* words, long position)
    {
        // Two shifts to the right, because one by 64 would do nothing.
        int shift = 2 * ((int)position & 31);
        return (words[position >> 5] << shift) | (words[(position >> 5) + 1] >> 1 >> (63 - shift));
    }

    /// <inheritdoc cref="Bases32(ulong*, long)"/>
    [MethodImpl(Kernel.Inline)]
    public ulong Bases32(long position)
    {
        Debug.Assert(position >= -Overhang && position <= Length + Overhang);
        return Bases32(words.Pointer, position);
    }

    /// <summary>What lies outside the text does not count.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool HasBlank(long start, long count) => blanks.Any(start, count);

    /// <summary>The bits 01 in the place that each blank has in <see cref="Bases32(long)"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public ulong BlankMask32(long position)
    {
        // The bitmap has the first position lowest, and the packed text has it on top. Each step moves the lower half
        // of a field to the top of a field twice as wide, so it spreads and reverses at once.
        ulong bits = (uint)blanks.Bits64(position);
        bits = ((bits << 32) | (bits >> 16)) & 0x0000FFFF0000FFFF;
        bits = ((bits << 16) | (bits >> 8)) & 0x00FF00FF00FF00FF;
        bits = ((bits << 8) | (bits >> 4)) & 0x0F0F0F0F0F0F0F0F;
        bits = ((bits << 4) | (bits >> 2)) & 0x3333333333333333;
        return ((bits << 2) | (bits >> 1)) & 0x5555555555555555;
    }

    public override void Save(IndexWriter writer)
    {
        base.Save(writer);
        writer.Write("text.bases", words);
        blanks.Save(writer, "text.blanks");
        lowerCase.Save(writer, "text.lowerCase");
        uracil.Save(writer, "text.uracil");
        writer.Write("text.others", others);
    }

    [MethodImpl(Kernel.Inline)]
    public override byte CodeAt(long position)
    {
        if (blanks[position])
        {
            return Blank;
        }

        int shift = 62 - (2 * ((int)position & 31));
        return (byte)((words[position >> 5] >> shift) & 3);
    }

    [MethodImpl(Kernel.Hot)]
    public override void CopyCodes(long start, Span<byte> destination)
    {
        Unpack(start, destination, CodesOfByte);
        blanks.Stamp(start, destination, keep: 0, set: Blank);
    }

    public override KeywordSet Encode(PatternSet patterns) => patterns.Keywords;

    [MethodImpl(Kernel.Hot)]
    public override long ByteCount(long start, long count)
    {
        if (IsAscii)
        {
            return count;
        }

        long bytes = count;
        for (long i = FirstRunAfter(start); i < others.Length && others[i].Start < start + count; i++)
        {
            long extraBytes = new Rune(others[i].Letter).Utf8SequenceLength - 1;
            bytes += extraBytes * Overlap(others[i], start, count).Count;
        }

        return bytes;
    }

    [MethodImpl(Kernel.Hot)]
    public override void CopyLetters(long start, int count, Span<byte> utf8)
    {
        // One byte a letter comes first, at the end of the room, so that wider characters can spread to the left.
        Span<byte> letters = utf8[^count..];
        Unpack(start, letters, LettersOfByte);
        uracil.Stamp(start, letters, keep: 0, set: (byte)'U');
        if (blanks.Any(start, count))
        {
            RestoreBlanks(start, letters);
        }

        lowerCase.Stamp(start, letters, keep: 0xFF, set: 0x20);
        if (utf8.Length > count)
        {
            Widen(start, letters, utf8);
        }
    }

    public override void PrefetchLetters(long start) => Prefetch.Line(words.Pointer + (start >> 5));

    private static uint[] MakeTable(ReadOnlySpan<byte> symbols)
    {
        uint[] table = new uint[256];
        Span<byte> bytes = MemoryMarshal.AsBytes(table.AsSpan());
        for (int packed = 0; packed < table.Length; packed++)
        {
            for (int place = 0; place < 4; place++)
            {
                int code = (packed >> (6 - (2 * place))) & 3;
                bytes[(4 * packed) + place] = symbols[code];
            }
        }

        return table;
    }

    /// <summary>The part of a range that a run covers, counted from the range's start.</summary>
    private static (int Offset, int Count) Overlap(LetterRun run, long start, long count)
    {
        long from = Math.Max(run.Start, start);
        long to = Math.Min(run.End, start + count);
        return ((int)(from - start), (int)(to - from));
    }

    [MethodImpl(Kernel.Hot)]
    private void Unpack(long start, Span<byte> destination, uint[] table)
    {
        // The reads below are unchecked.
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Length - destination.Length);
        Span<uint> quads = MemoryMarshal.Cast<byte, uint>(destination);
        for (int first = 0; first < quads.Length; first += 8)
        {
            ulong bases = Bases32(start + (4L * first));
            int end = Math.Min(first + 8, quads.Length);
            for (int quad = first; quad < end; quad++)
            {
                quads[quad] = table[bases >> 56];
                bases <<= 8;
            }
        }

        uint rest = table[Bases32(start + (4L * quads.Length)) >> 56];
        for (int i = 4 * quads.Length; i < destination.Length; i++)
        {
            destination[i] = (byte)rest;
            rest >>= 8;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void RestoreBlanks(long start, Span<byte> letters)
    {
        long end = start + letters.Length;
        blanks.Stamp(start, letters, keep: 0, set: (byte)'N');
        for (long i = FirstRunAfter(start); i < others.Length && others[i].Start < end; i++)
        {
            (int offset, int count) = Overlap(others[i], start, letters.Length);
            letters.Slice(offset, count).Fill((byte)others[i].Letter);
        }

        for (long record = Records.RecordAt(start); record < Records.Count && Records.EndOf(record) < end; record++)
        {
            letters[(int)(Records.EndOf(record) - start)] = TextBlock.Separator;
        }
    }

    /// <summary>
    /// Moves <paramref name="letters"/>, the end of <paramref name="utf8"/>, to its start while writing out those
    /// beyond ASCII. The letters after the last of them are in their place already.
    /// </summary>
    private void Widen(long start, Span<byte> letters, Span<byte> utf8)
    {
        int read = 0;
        int written = 0;
        for (long i = FirstRunAfter(start); i < others.Length && others[i].Start < start + letters.Length; i++)
        {
            if (others[i].Letter >= 0x80)
            {
                (int offset, int count) = Overlap(others[i], start, letters.Length);
                letters[read..offset].CopyTo(utf8[written..]);
                written += offset - read;
                for (read = offset; read < offset + count; read++)
                {
                    written += new Rune(others[i].Letter).EncodeToUtf8(utf8[written..]);
                }
            }
        }
    }

    /// <summary>The first run that ends after a position.</summary>
    private long FirstRunAfter(long position) => Bisection.First(0, others.Length, new EndsAfter(others, position));

    private readonly struct EndsAfter(ReadOnlyArray<LetterRun> runs, long position) : IBisectionTest
    {
        [MethodImpl(Kernel.Inline)]
        public bool Holds(long index) => runs[index].End > position;
    }
}
