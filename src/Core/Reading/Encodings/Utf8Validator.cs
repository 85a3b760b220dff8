using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>
/// Checks UTF-8 a vector at a time, without a branch per character. Whether a byte is right depends only on the three
/// before it: it must be a continuation byte exactly when one of them starts a character that reaches it. In E2 82 41,
/// the 41 is two places after a three-byte start, so it is wrong. Four start bytes also narrow the range of the next,
/// which rules out overlong forms, surrogates and values above U+10FFFF. Linear.
/// </summary>
internal static unsafe class Utf8Validator
{
    private const int Context = 3;

    /// <summary>A little more than the widest vector and its context.</summary>
    private const int ShortestForVectors = 80;

    public static bool IsValid(ReadOnlySpan<byte> text, VectorWidth width) => width switch
    {
        _ when text.Length < ShortestForVectors => Utf8.IsValid(text),
        VectorWidth.Bits512 => IsValid<Lanes512<byte>>(text),
        VectorWidth.Bits256 => IsValid<Lanes256<byte>>(text),
        VectorWidth.Bits128 => IsValid<Lanes128<byte>>(text),
        _ => Utf8.IsValid(text),
    };

    [MethodImpl(Kernel.Hot)]
    private static bool IsValid<TLanes>(ReadOnlySpan<byte> text)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        int at = Context;
        TLanes faults = default;
        fixed (byte* start = text)
        {
            for (; at <= text.Length - TLanes.Count; at += TLanes.Count)
            {
                // The loads reach back by the context at most, and the loop's bound keeps their ends in the text.
                Debug.Assert(at >= Context);
                TLanes bytes = TLanes.Load(start + at), previous = TLanes.Load(start + at - 1);
                TLanes mustContinue = Above(previous, 0xBF)
                    | Above(TLanes.Load(start + at - 2), 0xDF)
                    | Above(TLanes.Load(start + at - 3), 0xEF);
                TLanes above9F = Above(bytes, 0x9F), above8F = Above(bytes, 0x8F);
                faults |= (mustContinue ^ Is(bytes & TLanes.Broadcast(0xC0), 0x80))
                    | Is(bytes & TLanes.Broadcast(0xFE), 0xC0) | Above(bytes, 0xF4)
                    | (Is(previous, 0xE0) & ~above9F) | (Is(previous, 0xED) & above9F)
                    | (Is(previous, 0xF0) & ~above8F) | (Is(previous, 0xF4) & above8F);
            }
        }

        // The vectors left out the first bytes, which have no context, and the last, which do not fill one.
        return faults.IsZero
            && Utf8.IsValid(text[..StartOfCharacter(text, 2 * Context)])
            && Utf8.IsValid(text[StartOfCharacter(text, at - 1)..]);

        [MethodImpl(Kernel.Inline)]
        static TLanes Above(TLanes bytes, byte value) => TLanes.LessThan(TLanes.Broadcast(value), bytes);

        [MethodImpl(Kernel.Inline)]
        static TLanes Is(TLanes bytes, byte value) => TLanes.EqualTo(bytes, TLanes.Broadcast(value));
    }

    private static int StartOfCharacter(ReadOnlySpan<byte> text, int at)
    {
        int start = at;
        while (start > at - Context && (text[start] & 0xC0) == 0x80)
        {
            start--;
        }

        return start;
    }
}
