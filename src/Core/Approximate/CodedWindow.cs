using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Exact;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Approximate;

/// <summary>
/// A part of a block at one byte a character, so that filters can count errors in bytes. ASCII stays where it is. Other
/// characters share 127 codes, which can only make a filter pass more.
/// </summary>
internal sealed class CodedWindow(LetterRules rules)
{
    private byte[] _copy = [];
    private int[] _offsets = [];
    private bool _isCopy;

    /// <summary>With <see cref="TextBlock.Padding"/> after <see cref="End"/>.</summary>
    public byte[] Codes { get; private set; } = [];

    public int Start { get; private set; }

    public int End { get; private set; }

    /// <summary>The variants in the same codes, to be compared in the <see cref="KeywordMode"/> of their rules.</summary>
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
            coded.Add([.. Encoding.UTF8.GetString(keywords[variant]).EnumerateRunes().Select(letter => CodeOf(letter.Value))]);
        }

        return coded;
    }

    /// <summary>The block's offset of a position from <see cref="Start"/> to <see cref="End"/>.</summary>
    [MethodImpl(Kernel.Inline)]
    public int OffsetOf(int position) => _isCopy ? _offsets[position] : position;

    /// <summary>Takes the bytes from one character border to another, and <paramref name="reach"/> more characters.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Read(TextBlock block, int from, int to, int reach)
    {
        _isCopy = !block.IsAscii;
        if (block.IsAscii)
        {
            (Codes, Start, End) = (block.Buffer, from, (int)Math.Min(block.Length, (long)to + reach));
            return;
        }

        ReadOnlySpan<byte> bytes = block.Bytes;
        int most = (int)Math.Min(block.Length, (long)to + reach) - from, length = 0;
        Span<byte> codes = Scratch.Reserve(ref _copy, most + TextBlock.Padding);
        Span<int> offsets = Scratch.Reserve(ref _offsets, most + 1);
        for (int size; from < bytes.Length && (from < to || reach-- > 0); from += size)
        {
            (offsets[length], codes[length], size) = (from, bytes[from], 1);
            if (bytes[from] is >= 0x80 and not TextBlock.Separator)
            {
                Rune.DecodeFromUtf8(bytes[from..], out Rune letter, out size);
                codes[length] = CodeOf(rules.Normalize(letter.Value));
            }

            length++;
        }

        offsets[length] = from;
        (Codes, Start, End) = (_copy, 0, length);
    }

    [MethodImpl(Kernel.Inline)]
    private static byte CodeOf(int normalized) => (byte)(normalized < 0x80 ? normalized : 0x80 + (normalized % 127));
}
