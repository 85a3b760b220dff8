using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// The passes that turn a file's bytes into a block's. Each is linear, works a vector at a time and finishes byte by
/// byte, so none reads or writes outside its spans.
/// </summary>
internal static unsafe class ByteKernels
{
    /// <summary>
    /// Turns LF into the separator, in place, and returns the bytes done: it stops at the first CR, NUL or non-ASCII
    /// byte. A comparison gives 0xFF in each equal lane, which is the separator itself, so marking is one OR.
    /// </summary>
    public static int MarkPlainLines(Span<byte> text, ref long lines, VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => MarkLines<Lanes512<byte>>(text, ref lines, onlyPlain: true, vectors: true),
        VectorWidth.Bits256 => MarkLines<Lanes256<byte>>(text, ref lines, onlyPlain: true, vectors: true),
        _ => MarkLines<Lanes128<byte>>(text, ref lines, onlyPlain: true, vectors: width != VectorWidth.None),
    };

    /// <summary>Turns every LF and CR of valid UTF-8 into the separator, in place.</summary>
    public static void MarkAllLines(Span<byte> text, ref long lines, VectorWidth width) => _ = width switch
    {
        VectorWidth.Bits512 => MarkLines<Lanes512<byte>>(text, ref lines, onlyPlain: false, vectors: true),
        VectorWidth.Bits256 => MarkLines<Lanes256<byte>>(text, ref lines, onlyPlain: false, vectors: true),
        _ => MarkLines<Lanes128<byte>>(text, ref lines, onlyPlain: false, vectors: width != VectorWidth.None),
    };

    /// <summary>Copies the text without the CR of each CRLF, and returns the bytes written.</summary>
    public static int CopyWithoutCrBeforeLf(
        ReadOnlySpan<byte> text, Span<byte> destination, VectorWidth width) => width switch
        {
            VectorWidth.Bits512 => CopyWithoutCrBeforeLf<Lanes512<byte>>(text, destination, vectors: true),
            VectorWidth.Bits256 => CopyWithoutCrBeforeLf<Lanes256<byte>>(text, destination, vectors: true),
            _ => CopyWithoutCrBeforeLf<Lanes128<byte>>(text, destination, vectors: width != VectorWidth.None),
        };

    /// <summary>
    /// The offset of a short word, or -1. It is for what runs on every file of a tree: the runtime profiles its own
    /// search during the first seconds of use, and on several threads that makes it many times slower.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static int IndexOf(ReadOnlySpan<byte> text, ReadOnlySpan<byte> word)
    {
        int at = 0;
        int starts = text.Length - word.Length + 1;
        var first = new Vector<byte>(word[0]);
        var last = new Vector<byte>(word[^1]);
        fixed (byte* start = text)
        {
            while (at < starts)
            {
                for (; at <= starts - Vector<byte>.Count; at += Vector<byte>.Count)
                {
                    Vector<byte> firsts = Vector.Equals(Vector.Load(start + at), first);
                    Vector<byte> lasts = Vector.Equals(Vector.Load(start + at + word.Length - 1), last);
                    if ((firsts & lasts) != Vector<byte>.Zero)
                    {
                        at += Vector.IndexOfWhereAllBitsSet(firsts & lasts);
                        break;
                    }
                }

                for (int end = Math.Min(starts, at + Vector<byte>.Count); at < end; at++)
                {
                    int same = 0;
                    while (same < word.Length && start[at + same] == word[same])
                    {
                        same++;
                    }

                    if (same == word.Length)
                    {
                        return at;
                    }
                }
            }
        }

        return -1;
    }

    [MethodImpl(Kernel.Hot)]
    private static int MarkLines<TLanes>(Span<byte> text, ref long lines, bool onlyPlain, bool vectors)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        int at = 0, count = 0;
        fixed (byte* start = text)
        {
            TLanes lf = TLanes.Broadcast((byte)'\n'), cr = TLanes.Broadcast((byte)'\r');
            TLanes one = TLanes.Broadcast(1);
            for (int last = vectors ? text.Length - TLanes.Count : -1; at <= last; at += TLanes.Count)
            {
                TLanes bytes = TLanes.Load(start + at);
                TLanes returns = TLanes.EqualTo(bytes, cr);

                // Taking one away sets the top bit of a NUL.
                if (onlyPlain && (bytes | returns | (bytes - one)).HasTopBit)
                {
                    break;
                }

                TLanes ends = TLanes.EqualTo(bytes, lf) | returns;
                (bytes | ends).Store(start + at);
                count += BitOperations.PopCount(ends.TopBits());
            }
        }

        for (; at < text.Length && !(onlyPlain && text[at] is 0 or (byte)'\r' or >= 0x80); at++)
        {
            if (text[at] is (byte)'\n' or (byte)'\r')
            {
                text[at] = TextBlock.Separator;
                count++;
            }
        }

        lines += count;
        return at;
    }

    [MethodImpl(Kernel.Hot)]
    private static int CopyWithoutCrBeforeLf<TLanes>(ReadOnlySpan<byte> text, Span<byte> destination, bool vectors)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        destination = destination[..text.Length];
        int read = 0, written = 0;
        fixed (byte* source = text, target = destination)
        {
            TLanes lf = TLanes.Broadcast((byte)'\n'), cr = TLanes.Broadcast((byte)'\r');
            for (int last = vectors ? text.Length - (2 * TLanes.Count) : -1; read <= last; read += TLanes.Count)
            {
                Debug.Assert(written <= read);
                TLanes drop = TLanes.EqualTo(TLanes.Load(source + read), cr)
                    & TLanes.EqualTo(TLanes.Load(source + read + 1), lf);
                written += Squeeze(source + read, drop, target + written);
            }
        }

        for (; read < text.Length; read++)
        {
            if (text[read] != '\r' || read + 1 == text.Length || text[read + 1] != '\n')
            {
                destination[written++] = text[read];
            }
        }

        return written;
    }

    /// <summary>
    /// Copies one vector without the lanes in <paramref name="drop"/> and returns the bytes kept. It may touch two
    /// vectors' worth on both sides: after each dropped byte, the rest is stored again one place further left.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public static int Squeeze<TLanes>(byte* source, TLanes drop, byte* target)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        ulong dropped = drop.TopBits();
        int kept = TLanes.Count - BitOperations.PopCount(dropped);
        if (typeof(TLanes) == typeof(Lanes512<byte>) && Avx512Vbmi2.IsSupported)
        {
            Vector512<byte> keep = Unsafe.BitCast<TLanes, Vector512<byte>>(~drop);
            Avx512Vbmi2.Compress(Vector512<byte>.Zero, keep, Vector512.Load(source)).Store(target);
            return kept;
        }

        TLanes.Load(source).Store(target);
        for (; dropped != 0; dropped &= dropped - 1)
        {
            int next = BitOperations.TrailingZeroCount(dropped) + 1;
            TLanes.Load(source + next).Store(--target + next);
        }

        return kept;
    }
}
