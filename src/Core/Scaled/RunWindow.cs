using System.Runtime.CompilerServices;
using System.Text;
using StringIndex.Approximate;
using StringIndex.Primitives;
using StringIndex.Text;

namespace StringIndex.Scaled;

/// <summary>The whole runs that overlap a part of a block, and some more after them. One thread owns it.</summary>
internal sealed class RunWindow(LetterRules rules, VectorWidth width)
{
    private const int RecordEnd = -1;

    private readonly LetterCodes _letters = LetterCodes.For(rules);
    private readonly int[] _symbolOfByte = [.. Enumerable.Range(0, 256).Select(code => code < 0x80 ? LetterCodes.For(rules).OfText(code) : RecordEnd)];
    private int[] _symbols = [];
    private int[] _starts = [];
    private int[] _offsets = [];
    private byte[] _codes = [];
    private bool _isAscii;
    private (TextBlock? Block, int Start, int End) _insideOf;

    public int Count { get; private set; }

    /// <summary>A letter for each run, for the exact engine, with padding. Symbols beyond ASCII share bytes.</summary>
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
        int first = StartOfRun(bytes, from), end = EndOfRun(bytes, to - 1), mostRuns = to - from + moreRuns + 2;
        _insideOf = EndOfRun(bytes, from) == end ? (block, first, end) : default;
        for (int run = 0; run < moreRuns && end < bytes.Length && bytes[end - 1] != TextBlock.Separator; run++)
        {
            end = EndOfRun(bytes, end);
        }

        Span<int> starts = Scratch.Reserve(ref _starts, mostRuns + TextBlock.Padding);
        Span<byte> codes = Scratch.Reserve(ref _codes, mostRuns + TextBlock.Padding);
        _isAscii = block.IsAscii;
        Count = _isAscii ? SplitAscii(bytes[..end], first, codes, starts) : Split(bytes[..end], first, Scratch.Reserve(ref _symbols, mostRuns), starts);
        for (int run = 0; !_isAscii && run < Count; run++)
        {
            codes[run] = rules.IsDna ? bytes[_offsets[starts[run]]] : CodeOf(_symbols[run]);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private int SplitAscii(ReadOnlySpan<byte> bytes, int at, Span<byte> codes, Span<int> starts)
    {
        (codes[0], starts[0]) = (bytes[at], at++);
        int count = 1 + AsciiRuns.Split(bytes, ref at, rules, codes[1..], starts[1..], width);
        for (; at < bytes.Length; at++)
        {
            (codes[count], starts[count]) = (bytes[at], at);
            count += _symbolOfByte[bytes[at]] != _symbolOfByte[bytes[at - 1]] ? 1 : 0;
        }

        starts[count] = bytes.Length;
        return count;
    }

    [MethodImpl(Kernel.Hot)]
    private int Split(ReadOnlySpan<byte> bytes, int at, Span<int> symbols, Span<int> starts)
    {
        Span<int> offsets = Scratch.Reserve(ref _offsets, bytes.Length - at + 1);
        int count = 0, position = 0;
        for (int size; at < bytes.Length; at += size, position++)
        {
            (symbols[count], starts[count], offsets[position]) = (SymbolAt(bytes, at, out size), position, at);
            count += count == 0 || symbols[count] != symbols[count - 1] ? 1 : 0;
        }

        (starts[count], offsets[position]) = (position, at);
        return count;
    }

    [MethodImpl(Kernel.Inline)]
    private int SymbolAt(ReadOnlySpan<byte> bytes, int at, out int size)
    {
        size = 1;
        return bytes[at] is < 0x80 or TextBlock.Separator ? _symbolOfByte[bytes[at]]
            : Rune.DecodeFromUtf8(bytes[at..], out Rune letter, out size) is var _ ? _letters.OfText(letter.Value) : RecordEnd;
    }

    [MethodImpl(Kernel.Hot)]
    private int StartOfRun(ReadOnlySpan<byte> bytes, int at)
    {
        int symbol = SymbolAt(bytes, at, out _);
        while (at > 0 && StartOfLetter(bytes, at - 1) is var before && SymbolAt(bytes, before, out int size) == symbol)
        {
            at = size == 1 ? bytes[..before].LastIndexOfAnyExcept(bytes[before]) + 1 : before;
        }

        return at;
    }

    [MethodImpl(Kernel.Hot)]
    private int EndOfRun(ReadOnlySpan<byte> bytes, int at)
    {
        at = StartOfLetter(bytes, at);
        for (int symbol = SymbolAt(bytes, at, out _); at < bytes.Length && SymbolAt(bytes, at, out int size) == symbol;)
        {
            at = size > 1 ? at + size : bytes[at..].IndexOfAnyExcept(bytes[at]) is >= 0 and int same ? at + same : bytes.Length;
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
