using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>A run of one letter that is neither a base nor N. An ASCII letter is stored in upper case.</summary>
internal record struct LetterRun(uint Start, uint Length, int Letter);

/// <summary>
/// DNA at two bits a base: A, C, G and T are 0 to 3. Kept aside are the blanks, lower case, U written for T, and the
/// letters of those blanks that are not N. "acNNRu" is packed as ACAAAT, with blanks 001110, lower case 110001,
/// U 000001 and one run of R.
/// </summary>
internal sealed unsafe class DnaText(
    TextFrame frame, ReadOnlyArray<ulong> words, SparseBits blanks, SparseBits lowerCase, SparseBits uracil, ReadOnlyArray<LetterRun> others)
    : IndexText(frame)
{
    private static readonly uint[] LettersOfByte = MakeTable("ACGT"u8);
    private static readonly uint[] CodesOfByte = MakeTable([0, 1, 2, 3]);

    /// <summary>The first base is in the top bits, so words compare as text does. A blank holds 0, as does the padding.</summary>
    public ReadOnlyArray<ulong> Words => words;

    public SparseBits Blanks => blanks;

    public override int CodeCount => 4;

    public override bool IsLossy => Rules.CaseSensitive;

    public static DnaText Open(IndexReader reader, TextFrame frame, long length)
    {
        ReadOnlyArray<LetterRun> others = reader.Array<LetterRun>("text.others");
        for (long i = 0, end = 0; i < others.Length; end = (long)others[i].Start + others[i++].Length)
        {
            LetterRun run = others[i];
            reader.Require(
                run.Start >= end && (long)run.Start + run.Length < length && Rune.IsValid(run.Letter) && (run.Letter < 0x80 || !frame.IsAscii),
                "its runs of other letters are inconsistent");
        }

        SparseBits blanks = SparseBits.Open(reader, "text.blanks", length);
        for (long record = 0; record < frame.Records.Count; record++)
        {
            reader.Require(blanks[frame.Records.EndOf(record)], "a record does not end with a blank");
        }

        return new DnaText(
            frame, reader.Array<ulong>("text.bases", (length + 31) / 32), blanks,
            SparseBits.Open(reader, "text.lowerCase", length), SparseBits.Open(reader, "text.uracil", length), others);
    }

    /// <summary>32 bases from a position, which may lie up to 192 outside the text.</summary>
    [MethodImpl(Kernel.Inline)]
    public static ulong Bases32(ulong* words, long position)
    {
        int shift = 2 * ((int)position & 31);
        return (words[position >> 5] << shift) | (words[(position >> 5) + 1] >> 1 >> (63 - shift));
    }

    /// <inheritdoc cref="Bases32(ulong*, long)"/>
    [MethodImpl(Kernel.Inline)]
    public ulong Bases32(long position)
    {
        Debug.Assert(position >= -192 && position <= Length + 192);
        return Bases32(words.Pointer, position);
    }

    /// <summary>What lies outside the text does not count.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool HasBlank(long start, long count) => blanks.Any(start, count);

    /// <summary>The bits 01 in the place that each blank has in <see cref="Bases32(long)"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public ulong BlankMask32(long position)
    {
        // Each step moves the lower half of a field to the top of a field twice as wide, so it spreads and reverses at once.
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
    public override byte CodeAt(long position) => blanks[position] ? Blank : (byte)((words[position >> 5] >> (62 - (2 * ((int)position & 31)))) & 3);

    [MethodImpl(Kernel.Hot)]
    public override void CopyCodes(long start, Span<byte> destination)
    {
        Unpack(start, destination, CodesOfByte);
        blanks.Stamp(start, destination, 0, Blank);
    }

    public override KeywordSet Encode(PatternSet patterns) => patterns.Keywords;

    [MethodImpl(Kernel.Hot)]
    public override long ByteCount(long start, long count)
    {
        long bytes = count;
        for (long i = IsAscii ? others.Length : FirstRunAfter(start); i < others.Length && others[i].Start < start + count; i++)
        {
            bytes += (new Rune(others[i].Letter).Utf8SequenceLength - 1L) * Overlap(others[i], start, count).Count;
        }

        return bytes;
    }

    [MethodImpl(Kernel.Hot)]
    public override void CopyLetters(long start, int count, Span<byte> utf8)
    {
        Span<byte> letters = utf8[^count..];
        Unpack(start, letters, LettersOfByte);
        uracil.Stamp(start, letters, 0, (byte)'U');
        if (blanks.Any(start, count))
        {
            RestoreBlanks(start, letters);
        }

        lowerCase.Stamp(start, letters, 0xFF, 0x20);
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
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = symbols[((i / 4) >> (6 - (2 * (i % 4)))) & 3];
        }

        return table;
    }

    private static (int Offset, int Count) Overlap(LetterRun run, long start, long count)
    {
        long from = Math.Max(run.Start, start);
        return ((int)(from - start), (int)(Math.Min((long)run.Start + run.Length, start + count) - from));
    }

    [MethodImpl(Kernel.Hot)]
    private void Unpack(long start, Span<byte> destination, uint[] table)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start | (Length - start - destination.Length), nameof(start));
        Span<uint> quads = MemoryMarshal.Cast<byte, uint>(destination);
        for (int first = 0; first < quads.Length; first += 8)
        {
            ulong bases = Bases32(start + (4L * first));
            for (int quad = first, end = Math.Min(first + 8, quads.Length); quad < end; quad++, bases <<= 8)
            {
                quads[quad] = table[bases >> 56];
            }
        }

        uint rest = table[Bases32(start + (4L * quads.Length)) >> 56];
        for (int i = 4 * quads.Length; i < destination.Length; i++, rest >>= 8)
        {
            destination[i] = (byte)rest;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void RestoreBlanks(long start, Span<byte> letters)
    {
        long end = start + letters.Length;
        blanks.Stamp(start, letters, 0, (byte)'N');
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

    /// <summary>Moves <paramref name="letters"/>, the end of <paramref name="utf8"/>, to its start while writing out those beyond ASCII.</summary>
    private void Widen(long start, Span<byte> letters, Span<byte> utf8)
    {
        int read = 0, written = 0;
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
    private long FirstRunAfter(long position)
    {
        long low = 0;
        for (long high = others.Length; low < high;)
        {
            long middle = (low + high) / 2;
            (low, high) = (long)others[middle].Start + others[middle].Length <= position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
