using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Reading;

/// <summary>
/// Measures a FASTQ record that is four <i>plain</i> lines, as sequencers write them: "@r1 x¶ACGT¶+¶IIII¶". The name,
/// the letters and the quality are visible ASCII, none is empty, and the last two are equally long. Anything else is
/// left to <see cref="FastqParser"/>'s own reading, which gives the same for a plain record.
/// </summary>
/// <remarks>Each byte is looked at once, a vector at a time. No vector is read beyond the text.</remarks>
internal static unsafe class PlainFastq
{
    /// <summary>False if the text does not start with a plain record, or ends within a vector of it.</summary>
    [MethodImpl(Kernel.Inline)]
    public static bool TryMeasure(ReadOnlySpan<byte> text, VectorWidth width, out PlainRead read)
    {
        read = default;
        return width switch
        {
            VectorWidth.Bits512 => TryMeasure<Lanes512<byte>>(text, ref read),
            VectorWidth.Bits256 => TryMeasure<Lanes256<byte>>(text, ref read),
            VectorWidth.Bits128 => TryMeasure<Lanes128<byte>>(text, ref read),
            _ => false,
        };
    }

    [MethodImpl(Kernel.Hot)]
    private static bool TryMeasure<TLanes>(ReadOnlySpan<byte> text, ref PlainRead read)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        if (text is not [(byte)'@', ..])
        {
            return false;
        }

        int nameEnd = EndOfWord<TLanes>(text, 1);
        if (nameEnd <= 1 || text[nameEnd] is not (TextBlock.Separator or (byte)' ' or (byte)'\t'))
        {
            return false;
        }

        int letters = StartOfNextLine<TLanes>(text, nameEnd);
        int lettersEnd = letters < 0 ? -1 : EndOfWord<TLanes>(text, letters);
        if (lettersEnd <= letters
            || text[letters] is (byte)'+' or (byte)'@'
            || text[lettersEnd..] is not [TextBlock.Separator, (byte)'+', _, ..])
        {
            return false;
        }

        int quality = StartOfNextLine<TLanes>(text, lettersEnd + 2);
        int qualityEnd = quality < 0 ? -1 : EndOfWord<TLanes>(text, quality);
        if (qualityEnd - quality != lettersEnd - letters || text[qualityEnd] != TextBlock.Separator)
        {
            return false;
        }

        read = new PlainRead(text[..(qualityEnd + 1)], nameEnd, letters, lettersEnd, quality);
        return true;
    }

    /// <summary>The first byte from here on that is not visible ASCII, or -1.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int EndOfWord<TLanes>(ReadOnlySpan<byte> text, int from)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        fixed (byte* start = text)
        {
            for (int at = from; at <= text.Length - TLanes.Count; at += TLanes.Count)
            {
                TLanes ranks = TLanes.Load(start + at) - TLanes.Broadcast((byte)'!');
                TLanes others = TLanes.LessThan(TLanes.Broadcast('~' - '!'), ranks);
                if (others.HasTopBit)
                {
                    return at + BitOperations.TrailingZeroCount(others.TopBits());
                }
            }
        }

        return -1;
    }

    /// <summary>The byte after the first line end from here on, or -1.</summary>
    [MethodImpl(Kernel.Inline)]
    private static int StartOfNextLine<TLanes>(ReadOnlySpan<byte> text, int from)
        where TLanes : unmanaged, ILanes<TLanes, byte>
    {
        if (text[from] == TextBlock.Separator)
        {
            return from + 1;
        }

        fixed (byte* start = text)
        {
            for (int at = from; at <= text.Length - TLanes.Count; at += TLanes.Count)
            {
                TLanes ends = TLanes.EqualTo(TLanes.Load(start + at), TLanes.Broadcast(TextBlock.Separator));
                if (ends.HasTopBit)
                {
                    return at + BitOperations.TrailingZeroCount(ends.TopBits()) + 1;
                }
            }
        }

        return -1;
    }
}
