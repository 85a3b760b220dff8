using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Scaled;

/// <summary>Finds where runs start, a vector at a time: the letters are compared with those one place earlier.</summary>
internal static unsafe class AsciiRuns
{
    private static readonly byte[] BaseOfNibble = [.. Enumerable.Range(0, 64).Select(i => "\0a\0ctu\0g\0\0\0\0\0\0\0\0"u8[i & 15])];

    /// <summary>
    /// Adds the first letter and the offset of each run that starts from <paramref name="at"/> on, which is not 0, and moves that on as
    /// far as whole vectors reach, in the text and in both lists.
    /// </summary>
    public static int Split(ReadOnlySpan<byte> text, ref int at, LetterRules rules, Span<byte> letters, Span<int> starts, VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => Split<Lanes512<byte>>(text, ref at, rules, letters, starts),
        VectorWidth.Bits256 => Split<Lanes256<byte>>(text, ref at, rules, letters, starts),
        VectorWidth.Bits128 => Split<Lanes128<byte>>(text, ref at, rules, letters, starts),
        _ => 0,
    };

    [MethodImpl(Kernel.Hot)]
    private static int Split<TLanes>(ReadOnlySpan<byte> text, ref int from, LetterRules rules, Span<byte> letters, Span<int> starts)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        int count = 0, at = from, room = Math.Min(letters.Length, starts.Length) - TLanes.Count;
        fixed (byte* source = text, table = BaseOfNibble, letterList = letters)
        fixed (int* startList = starts)
        {
            TLanes bases = TLanes.Load(table), caseBit = TLanes.Broadcast(rules.CaseSensitive ? (byte)0 : (byte)0x20);
            for (bool isDna = rules.IsDna; at <= text.Length - TLanes.Count && count <= room; at += TLanes.Count)
            {
                TLanes changes = ~TLanes.EqualTo(Symbols(TLanes.Load(source + at), isDna, bases, caseBit), Symbols(TLanes.Load(source + at - 1), isDna, bases, caseBit));
                ulong lanes = changes.TopBits();
                if (typeof(TLanes) == typeof(Lanes512<byte>) && Avx512Vbmi2.IsSupported)
                {
                    Compress(Unsafe.BitCast<TLanes, Vector512<byte>>(changes), source, at, letterList + count, startList + count);
                    count += BitOperations.PopCount(lanes);
                    continue;
                }

                for (; lanes != 0; lanes &= lanes - 1, count++)
                {
                    letterList[count] = source[startList[count] = at + BitOperations.TrailingZeroCount(lanes)];
                }
            }
        }

        from = at;
        return count;
    }

    /// <summary>Equal bytes for the letters of one run: without case if that is ignored, U as T, and 0 for what is no base.</summary>
    [MethodImpl(Kernel.Inline)]
    private static TLanes Symbols<TLanes>(TLanes letters, bool isDna, TLanes bases, TLanes caseBit)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        if (!isDna)
        {
            return letters | (TLanes.LessThan(letters - TLanes.Broadcast((byte)'A'), TLanes.Broadcast(26)) & caseBit);
        }

        TLanes lower = letters | TLanes.Broadcast(0x20), isBase = TLanes.EqualTo(TLanes.LookUpBytes(bases, letters & TLanes.Broadcast(15)), lower);
        return (((letters | caseBit) + TLanes.EqualTo(lower, TLanes.Broadcast((byte)'u'))) & isBase) | TLanes.EqualTo(letters, TLanes.Broadcast(TextBlock.Separator));
    }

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
