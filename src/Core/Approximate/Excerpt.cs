using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// A stretch of one record as <see cref="LetterCodes"/>. A <i>position</i> counts the letters before it in the
/// excerpt, and an <i>offset</i> the bytes before it in the text.
/// </summary>
internal sealed class Excerpt(LetterCodes codes)
{
    private int[] _letters = [];
    private int[] _offsets = [];
    private int _start;
    private int _length;
    private bool _isAscii;

    public ReadOnlySpan<int> Letters => _letters.AsSpan(0, _length);

    /// <summary>The position of the first end asked for.</summary>
    public int First { get; private set; }

    /// <summary>The position of the last end asked for.</summary>
    public int Last { get; private set; }

    /// <summary>The text began before enough letters were found, and not with a separator.</summary>
    public bool RanOutOnLeft { get; private set; }

    [MethodImpl(Kernel.Inline)]
    public static bool IsInsideLetter(ReadOnlySpan<byte> text, int offset) =>
        offset < text.Length && TextBlock.IsContinuation(text[offset]);

    [MethodImpl(Kernel.Inline)]
    public int OffsetOf(int position) => _isAscii ? _start + position : _offsets[position];

    /// <summary>The hit between two positions.</summary>
    [MethodImpl(Kernel.Inline)]
    public Hit HitOf(int start, int end, int variant, int distance) =>
        new(OffsetOf(start), OffsetOf(end) - OffsetOf(start), variant, distance);

    /// <summary>
    /// Reads the letters between two character borders of one record and, as far as the record has them,
    /// <paramref name="before"/> letters before and <paramref name="after"/> letters after.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void Read(ReadOnlySpan<byte> text, int first, int last, int before, int after)
    {
        int start = Math.Max(0, first - before);
        int end = last;
        int lettersAfter = 0;
        for (; lettersAfter < after && end < text.Length && text[end] != TextBlock.Separator; lettersAfter++)
        {
            do
            {
                end++;
            }
            while (IsInsideLetter(text, end));
        }

        _isAscii = Ascii.IsValid(text[start..end]);
        if (!_isAscii)
        {
            // Perhaps only because of a separator, or of the record before it.
            start += text[start..first].LastIndexOf(TextBlock.Separator) + 1;
            _isAscii = Ascii.IsValid(text[start..end]);
        }

        if (_isAscii)
        {
            _start = start;
            _length = end - start;
            First = first - start;
            codes.EncodeAsciiText(text[start..end], Scratch.Reserve(ref _letters, _length));
        }
        else
        {
            Decode(text, first, before, end);
        }

        Last = _length - lettersAfter;
        RanOutOnLeft = _start == 0 && First < before;
    }

    [MethodImpl(Kernel.Hot)]
    private void Decode(ReadOnlySpan<byte> text, int first, int before, int end)
    {
        int offset = first;
        First = 0;
        while (First < before && offset > 0 && text[offset - 1] != TextBlock.Separator)
        {
            offset--;
            First += IsInsideLetter(text, offset) ? 0 : 1;
        }

        _start = offset;
        Span<int> letters = Scratch.Reserve(ref _letters, end - offset);
        Span<int> offsets = Scratch.Reserve(ref _offsets, end - offset + 1);
        int length = 0;
        while (offset < end)
        {
            Rune.DecodeFromUtf8(text[offset..], out Rune letter, out int size);
            offsets[length] = offset;
            letters[length] = codes.OfText(letter.Value);
            length++;
            offset += size;
        }

        offsets[length] = offset;
        _length = length;
    }
}
