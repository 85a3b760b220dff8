using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>
/// A window at one byte a character, so that filters can count errors in bytes. An ASCII block is used in place. In
/// any other, the characters beyond ASCII share 127 codes, which can only make a filter pass more.
/// </summary>
internal sealed class CodedWindow(LetterRules rules)
{
    private byte[] _codes = [];
    private byte[] _copy = [];
    private int[] _offsets = [];
    private bool _isCopy;

    /// <summary>The codes up to <see cref="End"/>. Those before <see cref="Start"/> are not the window's.</summary>
    public PaddedSpan Codes => new(_codes, End);

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>
    /// The variants in the same codes, to be compared in their rules' <see cref="KeywordMode"/>. A class stays a
    /// <see cref="PatternSet.ClassMark"/>.
    /// </summary>
    public static KeywordSet Encode(PatternSet patterns)
    {
        KeywordSet keywords = patterns.Keywords;
        if (Ascii.IsValid(keywords.Bytes.AsSpan(0, keywords.TotalLength)))
        {
            return keywords;
        }

        var coded = new KeywordSet(keywords.Count, keywords.TotalLength);
        for (int variant = 0; variant < keywords.Count; variant++)
        {
            if (patterns.WildcardsOf(variant) is { } letters)
            {
                coded.Add(Array.ConvertAll(letters, letter => letter < 0 ? PatternSet.ClassMark : CodeOf(letter)));
                continue;
            }

            string text = Encoding.UTF8.GetString(keywords[variant]);
            coded.Add([.. text.EnumerateRunes().Select(letter => CodeOf(letter.Value))]);
        }

        return coded;
    }

    /// <summary>The block's offset of a position from <see cref="Start"/> to <see cref="End"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public int OffsetOf(int position) => _isCopy ? _offsets[position] : position;

    /// <summary>Takes the bytes between two character borders, and <paramref name="reach"/> more characters.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Read(TextBlock block, int from, int to, int reach)
    {
        int endIfAscii = (int)Math.Min(block.Length, (long)to + reach);
        _isCopy = !block.IsAscii;
        if (block.IsAscii)
        {
            _codes = block.Buffer;
            Start = from;
            End = endIfAscii;
            return;
        }

        ReadOnlySpan<byte> bytes = block.Bytes;
        int mostCodes = endIfAscii - from;
        Span<byte> codes = Scratch.Reserve(ref _copy, mostCodes + PaddedSpan.Padding);
        Span<int> offsets = Scratch.Reserve(ref _offsets, mostCodes + 1);
        int length = 0;
        int offset = from;
        while (offset < bytes.Length && (offset < to || reach > 0))
        {
            if (offset >= to)
            {
                reach--;
            }

            byte code = bytes[offset];
            int size = 1;
            if (code is >= 0x80 and not TextBlock.Separator)
            {
                Rune.DecodeFromUtf8(bytes[offset..], out Rune letter, out size);
                code = CodeOf(rules.Normalize(letter.Value));
            }

            codes[length] = code;
            offsets[length] = offset;
            length++;
            offset += size;
        }

        offsets[length] = offset;
        _codes = _copy;
        Start = 0;
        End = length;
    }

    /// <summary>No character gets the separator's code, 0xFF.</summary>
    [MethodImpl(Kernel.Inline)]
    private static byte CodeOf(int normalized) => (byte)(normalized < 0x80 ? normalized : 0x80 + (normalized % 127));
}
