using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// A copy of a window with its letters beyond ASCII in upper case. A few letters change their UTF-8 length (ɐ has two
/// bytes and Ɐ three), so the copy remembers where, to map hits back.
/// </summary>
internal sealed class FoldedWindow : IDisposable
{
    private readonly int _from;

    // From each of these offsets in the copy on, the block's offset differs by the drift at the same index.
    private readonly List<int> _driftStarts = [];
    private readonly List<int> _drifts = [];

    public FoldedWindow(TextBlock block, int from, int to, int longestKeyword)
    {
        _from = from;

        // Folding makes a letter at most half as long again, or a third shorter.
        int end = block.NextBorder(to + (2L * longestKeyword), block.Length);
        Buffer = ArrayPool<byte>.Shared.Rent(end - from + ((end - from) / 2) + TextBlock.Padding);
        Append(block.Buffer, from, to);
        To = Length;
        Append(block.Buffer, to, end);
    }

    public byte[] Buffer { get; }

    public PaddedSpan Text => new(Buffer, Length);

    public int Length { get; private set; }

    /// <summary>Where the window ends in the copy. It starts at 0.</summary>
    public int To { get; }

    /// <summary>ASCII is folded by the engines, and scripts such as Chinese or Arabic have no case.</summary>
    public static bool IsNeededFor(KeywordSet keywords)
    {
        ReadOnlySpan<byte> rest = keywords.Bytes.AsSpan(0, keywords.TotalLength);
        while (rest.IndexOfAnyInRange((byte)0x80, byte.MaxValue) is >= 0 and int next)
        {
            Rune.DecodeFromUtf8(rest[next..], out Rune letter, out int size);
            if (Rune.GetUnicodeCategory(letter) != UnicodeCategory.OtherLetter)
            {
                return true;
            }

            rest = rest[(next + size)..];
        }

        return false;
    }

    public void MapBack(Span<Hit> hits)
    {
        foreach (ref Hit hit in hits)
        {
            int start = ToBlockOffset((int)hit.Start);
            hit = hit with { Start = start, Length = ToBlockOffset((int)hit.End) - start };
        }
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(Buffer);

    private int ToBlockOffset(int offset)
    {
        int index = _drifts.Count == 0 ? ~0 : CollectionsMarshal.AsSpan(_driftStarts).BinarySearch(offset);
        index = index >= 0 ? index : ~index - 1;
        return _from + offset + (index < 0 ? 0 : _drifts[index]);
    }

    [MethodImpl(Kernel.Hot)]
    private void Append(byte[] source, int from, int to)
    {
        const ulong TopBits = 0x8080808080808080;
        byte[] target = Buffer;
        int length = Length;
        while (from < to)
        {
            byte lead = source[from];
            if (lead is < 0x80 or TextBlock.Separator)
            {
                ulong eight = MemoryMarshal.Read<ulong>(source.AsSpan(from, sizeof(ulong)));
                MemoryMarshal.Write(target.AsSpan(length, sizeof(ulong)), eight);
                int step = (eight & TopBits) == 0 && from + sizeof(ulong) <= to ? sizeof(ulong) : 1;
                from += step;
                length += step;
            }
            else if (lead < 0xE0 && CaseFolding.Fold(((lead & 0x1F) << 6) | (source[from + 1] & 0x3F)) is < 0x800 and int upper)
            {
                target[length++] = (byte)(0xC0 | (upper >> 6));
                target[length++] = (byte)(0x80 | (upper & 0x3F));
                from += 2;
            }
            else
            {
                Rune.DecodeFromUtf8(source.AsSpan(from, 4), out Rune letter, out int size);
                int foldedSize = new Rune(CaseFolding.Fold(letter.Value)).EncodeToUtf8(target.AsSpan(length));
                from += size;
                length += foldedSize;
                if (foldedSize != size)
                {
                    _driftStarts.Add(length);
                    _drifts.Add(from - _from - length);
                }
            }
        }

        Length = length;
    }
}
