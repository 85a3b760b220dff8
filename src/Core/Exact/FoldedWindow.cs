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
    private readonly byte[] _buffer;

    // From each of these offsets in the copy on, the block's offset differs by the drift at the same index.
    private readonly List<int> _driftStarts = [];
    private readonly List<int> _drifts = [];
    private int _length;

    public FoldedWindow(TextBlock block, int from, int to, int longestKeyword)
    {
        _from = from;

        // Folding makes a letter at most half as long again, or a third shorter.
        int end = block.NextBorder(to + (2L * longestKeyword), block.Length);
        int size = end - from;
        _buffer = ArrayPool<byte>.Shared.Rent(size + (size / 2) + PaddedSpan.Padding);
        Append(block.Buffer, from, to);
        To = _length;
        Append(block.Buffer, to, end);
    }

    /// <summary>The window, and enough after it for any keyword that starts in it.</summary>
    public PaddedSpan Text => new(_buffer, _length);

    /// <summary>Where the window ends in the copy. It starts at 0.</summary>
    public int To { get; }

    /// <summary>ASCII is folded by the engines, and scripts such as Chinese or Arabic have no case.</summary>
    public static bool IsNeededFor(KeywordSet keywords)
    {
        ReadOnlySpan<byte> rest = keywords.Bytes.AsSpan(0, keywords.TotalLength);
        while (true)
        {
            int next = rest.IndexOfAnyInRange((byte)0x80, byte.MaxValue);
            if (next < 0)
            {
                return false;
            }

            Rune.DecodeFromUtf8(rest[next..], out Rune letter, out int size);
            if (Rune.GetUnicodeCategory(letter) != UnicodeCategory.OtherLetter)
            {
                return true;
            }

            rest = rest[(next + size)..];
        }
    }

    public void MapBack(Span<Hit> hits)
    {
        foreach (ref Hit hit in hits)
        {
            int start = ToBlockOffset((int)hit.Start);
            hit = hit with { Start = start, Length = ToBlockOffset((int)hit.End) - start };
        }
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_buffer);

    private int ToBlockOffset(int offset)
    {
        if (_drifts.Count == 0)
        {
            return _from + offset;
        }

        // A search that fails gives the complement of the next larger entry's index.
        int found = CollectionsMarshal.AsSpan(_driftStarts).BinarySearch(offset);
        int lastReached = found >= 0 ? found : ~found - 1;
        int drift = lastReached < 0 ? 0 : _drifts[lastReached];
        return _from + offset + drift;
    }

    /// <summary>Reads and writes up to 7 bytes too many, in the padding of both buffers.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Append(byte[] source, int from, int to)
    {
        const ulong TopBits = 0x8080808080808080;
        byte[] target = _buffer;
        int length = _length;
        while (from < to)
        {
            byte lead = source[from];
            if (lead is < 0x80 or TextBlock.Separator)
            {
                // Eight bytes are copied. All count if they are ASCII, and otherwise only the first.
                ulong eight = MemoryMarshal.Read<ulong>(source.AsSpan(from, sizeof(ulong)));
                MemoryMarshal.Write(target.AsSpan(length, sizeof(ulong)), eight);
                int step = (eight & TopBits) == 0 && from + sizeof(ulong) <= to ? sizeof(ulong) : 1;
                from += step;
                length += step;
                continue;
            }

            // Greek, Cyrillic and accented Latin letters have two bytes in either case, and are worth a short cut.
            if (lead < 0xE0)
            {
                int upper = CaseFolding.Fold(((lead & 0x1F) << 6) | (source[from + 1] & 0x3F));
                if (upper < 0x800)
                {
                    target[length++] = (byte)(0xC0 | (upper >> 6));
                    target[length++] = (byte)(0x80 | (upper & 0x3F));
                    from += 2;
                    continue;
                }
            }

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

        _length = length;
    }
}
