using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Scaled;

/// <summary>
/// Finds where runs start, a vector at a time. The letters are compared with those one place earlier, so in aabccc
/// the lanes 2 and 3 differ and start a run. The time is a few operations for each vector and one for each run.
/// </summary>
internal static unsafe class AsciiRuns
{
    private const byte CaseBit = 0x20;

    /// <summary>The one base, in lower case, that has each low nibble; repeated to fill the widest vector.</summary>
    private static readonly byte[] BaseOfNibble =
        [.. Enumerable.Range(0, 64).Select(i => "\0a\0ctu\0g\0\0\0\0\0\0\0\0"u8[i & 15])];

    /// <summary>
    /// Lists the first letter and the offset of each run that starts from <paramref name="at"/> on, and gives their
    /// number. It moves that offset on only as far as whole vectors fit in the text and in both lists, so it needs no
    /// padding, and leaves the rest to its caller.
    /// </summary>
    public static int Split(
        ReadOnlySpan<byte> text, ref int at, LetterRules rules, Span<byte> letters, Span<int> starts, VectorWidth width)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(at, 1);
        return width switch
        {
            VectorWidth.Bits512 => Split<Lanes512<byte>>(text, ref at, rules, letters, starts),
            VectorWidth.Bits256 => Split<Lanes256<byte>>(text, ref at, rules, letters, starts),
            VectorWidth.Bits128 => Split<Lanes128<byte>>(text, ref at, rules, letters, starts),
            _ => 0,
        };
    }

    [MethodImpl(Kernel.Hot)]
    private static int Split<TLanes>(
        ReadOnlySpan<byte> text, ref int from, LetterRules rules, Span<byte> letters, Span<int> starts)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        int count = 0;
        int at = from;
        int room = Math.Min(letters.Length, starts.Length) - TLanes.Count;
        bool isDna = rules.IsDna;
        fixed (byte* source = text, table = BaseOfNibble, letterList = letters)
        fixed (int* startList = starts)
        {
            TLanes bases = TLanes.Load(table);
            TLanes ignoredBit = TLanes.Broadcast(rules.CaseSensitive ? (byte)0 : CaseBit);

            // Safe: the offset is at least 1, and the condition leaves a whole vector in the text and in both lists.
            for (; at <= text.Length - TLanes.Count && count <= room; at += TLanes.Count)
            {
                TLanes here = Symbols(TLanes.Load(source + at), isDna, bases, ignoredBit);
                TLanes before = Symbols(TLanes.Load(source + at - 1), isDna, bases, ignoredBit);
                TLanes changes = ~TLanes.EqualTo(here, before);
                ulong lanes = changes.TopBits();
                if (typeof(TLanes) == typeof(Lanes512<byte>) && Avx512Vbmi2.IsSupported)
                {
                    Vector512<byte> mask = Unsafe.BitCast<TLanes, Vector512<byte>>(changes);
                    Compress(mask, source, at, letterList + count, startList + count);
                    count += BitOperations.PopCount(lanes);
                    continue;
                }

                for (; lanes != 0; lanes &= lanes - 1)
                {
                    int start = at + BitOperations.TrailingZeroCount(lanes);
                    startList[count] = start;
                    letterList[count] = source[start];
                    count++;
                }
            }
        }

        from = at;
        return count;
    }

    /// <summary>
    /// Equal bytes for the letters of one run: without case if that is ignored, and in DNA with U as T and 0 for what
    /// is neither a base nor a separator.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    private static TLanes Symbols<TLanes>(TLanes letters, bool isDna, TLanes bases, TLanes ignoredBit)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        if (!isDna)
        {
            TLanes isUpperCase = TLanes.LessThan(letters - TLanes.Broadcast((byte)'A'), TLanes.Broadcast(26));
            return letters | (isUpperCase & ignoredBit);
        }

        TLanes lower = letters | TLanes.Broadcast(CaseBit);
        TLanes isBase = TLanes.EqualTo(TLanes.LookUpBytes(bases, letters & TLanes.Broadcast(15)), lower);
        TLanes isSeparator = TLanes.EqualTo(letters, TLanes.Broadcast(TextBlock.Separator));

        // A lane that compares equal is -1, and T is the letter before U.
        TLanes isU = TLanes.EqualTo(lower, TLanes.Broadcast((byte)'u'));
        TLanes symbols = (letters | ignoredBit) + isU;
        return (symbols & isBase) | isSeparator;
    }

    /// <summary>Lists a vector's runs without a loop. It writes 64 elements of each list, however few count.</summary>
    [MethodImpl(Kernel.Inline)]
    private static void Compress(Vector512<byte> changes, byte* source, int at, byte* letters, int* starts)
    {
        Avx512Vbmi2.Compress(default, changes, Vector512.Load(source + at)).Store(letters);
        Vector512<byte> lanes = Avx512Vbmi2.Compress(default, changes, Vector512<byte>.Indices);
        Vector512<int> origin = Vector512.Create(at);
        (Avx512F.ConvertToVector512Int32(Avx512F.ExtractVector128(lanes, 0)) + origin).Store(starts);
        (Avx512F.ConvertToVector512Int32(Avx512F.ExtractVector128(lanes, 1)) + origin).Store(starts + 16);
        (Avx512F.ConvertToVector512Int32(Avx512F.ExtractVector128(lanes, 2)) + origin).Store(starts + 32);
        (Avx512F.ConvertToVector512Int32(Avx512F.ExtractVector128(lanes, 3)) + origin).Store(starts + 48);
    }
}
