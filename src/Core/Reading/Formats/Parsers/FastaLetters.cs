using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Copies FASTA sequence lines without their layout, up to the first <c>&gt;</c>, comment mark or character outside
/// ASCII: "1 ACG T¶TT¶&gt;b" gives "ACGTTT". It works a vector at a time and finishes byte by byte.
/// </summary>
/// <remarks>
/// Nearly all of a real file is <em>plain</em>: line ends, gaps, and the bases ACGTUN or, in protein, any letters. A
/// plain vector needs no other test, and text that is all plain gives no reason to doubt the format or the alphabet.
/// </remarks>
internal static unsafe class FastaLetters
{
    private const byte LowerCaseBit = 0x20;

    /// <summary>
    /// The plain characters of DNA, each at the place of its low four bits, which all differ. It is repeated to fill
    /// the widest vector. No byte with the lower-case bit set equals the filler.
    /// </summary>
    private static ReadOnlySpan<byte> BasesByLowBits =>
        "_a_ctu_g_____-n__a_ctu_g_____-n__a_ctu_g_____-n__a_ctu_g_____-n_"u8;

    [MethodImpl(Kernel.Hot)]
    public static (int Read, int Written, bool IsPlain) Copy(
        ReadOnlySpan<byte> text, Span<byte> destination, Alphabet alphabet, VectorWidth width)
    {
        bool isDna = alphabet == Alphabet.Dna;
        return width switch
        {
            VectorWidth.Bits512 => Copy<Lanes512<byte>>(text, destination, isDna, vectors: true),
            VectorWidth.Bits256 => Copy<Lanes256<byte>>(text, destination, isDna, vectors: true),
            _ => Copy<Lanes128<byte>>(text, destination, isDna, vectors: width != VectorWidth.None),
        };
    }

    [MethodImpl(Kernel.Hot)]
    private static (int Read, int Written, bool IsPlain) Copy<TLanes>(
        ReadOnlySpan<byte> text, Span<byte> destination, bool isDna, bool vectors)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        text = text[..Math.Min(text.Length, destination.Length)];
        int read = 0;
        int written = 0;
        bool isPlain = true;
        fixed (byte* source = text, target = destination, table = BasesByLowBits)
        {
            TLanes bases = TLanes.Load(table);
            ulong allLanes = ulong.MaxValue >> (64 - TLanes.Count);

            // Squeeze touches two vectors on each side. Both fit: the destination is as long as the text, and never
            // ahead of it.
            int last = vectors ? text.Length - (2 * TLanes.Count) : -1;
            for (; read <= last; read += TLanes.Count)
            {
                Debug.Assert(written <= read);
                TLanes bytes = TLanes.Load(source + read);
                TLanes lower = bytes | TLanes.Broadcast(LowerCaseBit);
                TLanes lineEnds = TLanes.EqualTo(bytes, TLanes.Broadcast(TextBlock.Separator));
                ulong ends = lineEnds.TopBits();
                int kept = ByteKernels.Squeeze(source + read, lineEnds, target + written);
                ulong plain = ends
                    | TLanes.EqualTo(lower, TLanes.LookUpBytes(bases, bytes & TLanes.Broadcast(0x0F))).TopBits();
                if (!isDna)
                {
                    plain |= TLanes.LessThan(lower - TLanes.Broadcast((byte)'a'), TLanes.Broadcast(26)).TopBits();
                }

                if (plain == allLanes)
                {
                    written += kept;
                    continue;
                }

                ulong others = ~plain;
                int first = BitOperations.TrailingZeroCount(others);
                if (source[read + first] == '>')
                {
                    int endsBefore = BitOperations.PopCount(ends & ((1UL << first) - 1));
                    return (read + first, written + first - endsBefore, isPlain);
                }

                TLanes layout = TLanes.EqualTo(bytes, TLanes.Broadcast(TextBlock.Separator)) | BlanksAndDigits(bytes);
                kept = ByteKernels.Squeeze(source + read, layout, target + written);
                ulong stops = Stops(bytes).TopBits() & ~ends;
                if (stops != 0)
                {
                    int stop = BitOperations.TrailingZeroCount(stops);
                    ulong before = (1UL << stop) - 1;
                    int dropped = BitOperations.PopCount(layout.TopBits() & before);
                    return (read + stop, written + stop - dropped, isPlain && (others & before) == 0);
                }

                isPlain = false;
                written += kept;
            }
        }

        for (; read < text.Length && !IsStop(text[read]); read++)
        {
            isPlain &= IsPlain(text[read], isDna);
            if (!Layout.Includes(text[read]))
            {
                destination[written++] = text[read];
            }
        }

        return (read, written, isPlain);
    }

    [MethodImpl(Kernel.Inline)]
    private static TLanes BlanksAndDigits<TLanes>(TLanes bytes)
        where TLanes : unmanaged, ILanes<TLanes, byte> =>
        TLanes.LessThan(bytes, TLanes.Broadcast(' ' + 1))
        | TLanes.LessThan(bytes - TLanes.Broadcast((byte)'0'), TLanes.Broadcast(10));

    /// <summary>Only the top bits count. A byte outside ASCII has its own set, and so has a line end.</summary>
    [MethodImpl(Kernel.Inline)]
    private static TLanes Stops<TLanes>(TLanes bytes)
        where TLanes : unmanaged, ILanes<TLanes, byte> =>
        bytes
        | TLanes.EqualTo(bytes, TLanes.Broadcast((byte)'>'))
        | TLanes.EqualTo(bytes, TLanes.Broadcast((byte)';'))
        | TLanes.EqualTo(bytes, TLanes.Broadcast((byte)'#'))
        | TLanes.EqualTo(bytes, TLanes.Broadcast((byte)'!'));

    [MethodImpl(Kernel.Inline)]
    private static bool IsStop(byte value) =>
        value is (byte)'>' or (>= 0x80 and not TextBlock.Separator) || Layout.IsCommentMark(value);

    [MethodImpl(Kernel.Inline)]
    private static bool IsPlain(byte value, bool isDna) =>
        (value | LowerCaseBit) == BasesByLowBits[value & 0x0F]
        || value == TextBlock.Separator
        || (!isDna && char.IsAsciiLetter((char)value));
}
