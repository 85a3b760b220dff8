using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Scaled;

/// <summary>The whole runs that overlap a window, and some more after them. One thread owns it.</summary>
internal sealed class RunWindow(LetterRules rules, VectorWidth width)
{
    private const int RecordEnd = -1;

    private readonly LetterCodes _letters = LetterCodes.For(rules);
    private readonly int[] _symbolOfByte = SymbolsOfBytes(LetterCodes.For(rules));

    // For each run its symbol, unless the block is ASCII, and its start in characters. In an ASCII block a start is an
    // offset; in any other it counts from the first run, and the offsets are listed for each character.
    private int[] _symbols = [];
    private int[] _starts = [];
    private int[] _offsets = [];
    private byte[] _codes = [];
    private bool _isAscii;

    /// <summary>The last window's run, if it had only one.</summary>
    private (TextBlock? Block, int Start, int End) _insideOf;

    public int Count { get; private set; }

    /// <summary>A letter for each run, for the exact engine. Symbols beyond ASCII share bytes.</summary>
    public PaddedSpan Codes => new(_codes, Count);

    public View Runs => _isAscii ? new(_symbolOfByte, _codes, _starts) : new(_symbols, null, _starts);

    public static byte CodeOf(int symbol) => (byte)(symbol < 0x80 ? symbol : 0x80 + (symbol % 127));

    /// <summary>The block's offset of a position in characters.</summary>
    [MethodImpl(Kernel.Inline)]
    public int OffsetOf(long position) => _isAscii ? (int)position : _offsets[position];

    [MethodImpl(Kernel.Hot)]
    public void Read(TextBlock block, int from, int to, int moreRuns)
    {
        // All the windows inside one long run see the same runs, which must not be read again for each.
        if (ReferenceEquals(block, _insideOf.Block) && from >= _insideOf.Start && to <= _insideOf.End)
        {
            return;
        }

        ReadOnlySpan<byte> bytes = block.Bytes;
        int first = StartOfRun(bytes, from);
        int end = EndOfRun(bytes, to - 1);
        int mostRuns = to - from + moreRuns + 2;
        _insideOf = EndOfRun(bytes, from) == end ? (block, first, end) : default;
        for (int run = 0; run < moreRuns && end < bytes.Length && bytes[end - 1] != TextBlock.Separator; run++)
        {
            end = EndOfRun(bytes, end);
        }

        Span<int> starts = Scratch.Reserve(ref _starts, mostRuns + PaddedSpan.Padding);
        Span<byte> codes = Scratch.Reserve(ref _codes, mostRuns + PaddedSpan.Padding);
        _isAscii = block.IsAscii;
        if (_isAscii)
        {
            Count = SplitAscii(bytes[..end], first, codes, starts);
            return;
        }

        Count = Split(bytes[..end], first, Scratch.Reserve(ref _symbols, mostRuns), starts);
        for (int run = 0; run < Count; run++)
        {
            codes[run] = rules.IsDna ? bytes[_offsets[starts[run]]] : CodeOf(_symbols[run]);
        }
    }

    /// <summary>The only byte beyond ASCII that is looked up is the separator.</summary>
    private static int[] SymbolsOfBytes(LetterCodes letters) =>
        [.. Enumerable.Range(0, 256).Select(value => value < 0x80 ? letters.OfText(value) : RecordEnd)];

    [MethodImpl(Kernel.Hot)]
    private int SplitAscii(ReadOnlySpan<byte> bytes, int at, Span<byte> codes, Span<int> starts)
    {
        codes[0] = bytes[at];
        starts[0] = at;
        at++;
        int count = 1 + AsciiRuns.Split(bytes, ref at, rules, codes[1..], starts[1..], width);
        for (; at < bytes.Length; at++)
        {
            // Each letter is written as a run, and kept only if it starts one: a branch could not be predicted.
            codes[count] = bytes[at];
            starts[count] = at;
            count += _symbolOfByte[bytes[at]] != _symbolOfByte[bytes[at - 1]] ? 1 : 0;
        }

        starts[count] = bytes.Length;
        return count;
    }

    [MethodImpl(Kernel.Hot)]
    private int Split(ReadOnlySpan<byte> bytes, int at, Span<int> symbols, Span<int> starts)
    {
        Span<int> offsets = Scratch.Reserve(ref _offsets, bytes.Length - at + 1);
        int count = 0;
        int position = 0;
        while (at < bytes.Length)
        {
            symbols[count] = SymbolAt(bytes, at, out int size);
            starts[count] = position;
            offsets[position] = at;
            count += count == 0 || symbols[count] != symbols[count - 1] ? 1 : 0;
            at += size;
            position++;
        }

        starts[count] = position;
        offsets[position] = at;
        return count;
    }

    [MethodImpl(Kernel.Inline)]
    private int SymbolAt(ReadOnlySpan<byte> bytes, int at, out int size)
    {
        if (bytes[at] is < 0x80 or TextBlock.Separator)
        {
            size = 1;
            return _symbolOfByte[bytes[at]];
        }

        Rune.DecodeFromUtf8(bytes[at..], out Rune letter, out size);
        return _letters.OfText(letter.Value);
    }

    [MethodImpl(Kernel.Hot)]
    private int StartOfRun(ReadOnlySpan<byte> bytes, int at)
    {
        int symbol = SymbolAt(bytes, at, out _);
        while (at > 0)
        {
            int before = StartOfLetter(bytes, at - 1);
            if (SymbolAt(bytes, before, out int size) != symbol)
            {
                break;
            }

            // Repeats of one byte are passed over a vector at a time.
            at = size == 1 ? bytes[..before].LastIndexOfAnyExcept(bytes[before]) + 1 : before;
        }

        return at;
    }

    [MethodImpl(Kernel.Hot)]
    private int EndOfRun(ReadOnlySpan<byte> bytes, int at)
    {
        at = StartOfLetter(bytes, at);
        int symbol = SymbolAt(bytes, at, out _);
        while (at < bytes.Length && SymbolAt(bytes, at, out int size) == symbol)
        {
            if (size > 1)
            {
                at += size;
                continue;
            }

            int repeats = bytes[at..].IndexOfAnyExcept(bytes[at]);
            at = repeats >= 0 ? at + repeats : bytes.Length;
        }

        return at;
    }

    private static int StartOfLetter(ReadOnlySpan<byte> bytes, int at)
    {
        while (Excerpt.IsInsideLetter(bytes, at))
        {
            at--;
        }

        return at;
    }

    /// <summary>Symbols are listed by run or, given the runs' ASCII letters, by letter.</summary>
    internal readonly struct View(int[] symbols, byte[]? letters, int[] starts) : IRuns
    {
        public int SymbolOf(long run) => symbols[letters is null ? run : letters[run]];

        public long StartOf(long run) => starts[run];
    }
}
