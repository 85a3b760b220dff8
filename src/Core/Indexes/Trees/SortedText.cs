using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Trees;

/// <summary>
/// A text as one string with all its suffixes in order, which is what trees of suffixes are made from. A blank is the symbol
/// after the letters, and the last one is the symbol after that, so that no suffix is a prefix of another.
/// </summary>
internal sealed unsafe class SortedText(IndexText text, ReadOnlyArray<byte> symbols, ReadOnlyArray<uint> suffixes)
    : SuffixArray(symbols, suffixes)
{
    public const int ChunkLength = 1 << 18;

    /// <summary>The symbols below this are letters.</summary>
    public int LetterCount { get; } = text.CodeCount;

    public bool IsDna { get; } = text.Rules.IsDna;

    public static SortedText Build(IndexText text, IndexBuild build)
    {
        LargeArray<byte> symbols = build.Memory.Allocate<byte>(text.Length);
        Chunks.For(text.Length, ChunkLength, build.Execution, (start, count) =>
        {
            text.CopyCodes(start, symbols.Span(start, count));
            symbols.Span(start, count).Replace(IndexText.Blank, (byte)text.CodeCount);
        });
        if (text.Length > 0)
        {
            symbols[text.Length - 1]++;
        }

        return new SortedText(text, symbols, Sort(symbols, build).Suffixes);
    }

    /// <summary>The text backwards, but for its last symbol.</summary>
    public SortedText Reversed(IndexBuild build)
    {
        LargeArray<byte> reversed = build.Memory.Allocate<byte>(Length);
        for (long position = 0; position < Length; position++)
        {
            reversed[position] = Symbols[position < Length - 1 ? Length - 2 - position : position];
        }

        return new SortedText(text, reversed, Sort(reversed, build).Suffixes);
    }

    /// <summary>Whether a letter of an <see cref="IndexJob"/>'s variant matches a symbol.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool Matches(byte letter, byte symbol) => symbol < LetterCount && (IsDna ? ((letter >> symbol) & 1) != 0 : letter == symbol);

    /// <summary>The one symbol that a variant's letter matches, or -1 if there are none or several.</summary>
    [MethodImpl(Kernel.Inline)]
    public int SymbolOf(byte letter) => IsDna ? (BitOperations.IsPow2((uint)letter) ? BitOperations.Log2(letter) : -1) : letter < LetterCount ? letter : -1;

    /// <summary>
    /// For each rank, the symbols that its suffix shares with the one before. Taken in text order these fall by at most one
    /// a step, so all of them take linear time.
    /// </summary>
    public LargeArray<uint> CommonPrefixes(MemoryArena memory, Execution execution)
    {
        const int Parts = 16;
        using LargeArray<uint> byPosition = LargeArray<uint>.Allocate(Length);
        LargeArray<uint> byRank = memory.Allocate<uint>(Length);
        Chunks.For(Length, ChunkLength, execution, (first, count) => NotePredecessors(byPosition.Pointer, first, first + count));
        Chunks.For(Length, (int)(Length / Parts) + 1, execution, (first, count) => CompareWithPredecessors(byPosition.Pointer, first, first + count));
        Chunks.For(Length, ChunkLength, execution, (first, count) => Gather(byPosition, byRank, first, count));
        return byRank;
    }

    /// <summary>Puts values that are listed by position in the order of some ranks.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Gather(LargeArray<uint> byPosition, LargeArray<uint> byRank, long first, int count)
    {
        ReadOnlySpan<uint> positions = Suffixes.Span(first, count);
        Span<uint> values = byRank.Span(first, count);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = byPosition[positions[i]];
        }
    }

    /// <summary>The first suffix gets the last position, whose symbol no other suffix starts with.</summary>
    [MethodImpl(Kernel.Hot)]
    private void NotePredecessors(uint* predecessors, long first, long end)
    {
        uint* order = Suffixes.Pointer;
        for (long rank = first; rank < end; rank++)
        {
            predecessors[order[rank]] = rank == 0 ? (uint)(Length - 1) : order[rank - 1];
        }
    }

    /// <summary>The unique last symbol ends every comparison within the text.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CompareWithPredecessors(uint* values, long first, long end)
    {
        const int Ahead = 12;
        byte* text = Symbols.Pointer;
        for (long position = first, common = 0; position < end; position++)
        {
            Prefetch.Line(text + values[Math.Min(position + Ahead, end - 1)]);
            long other = values[position];
            common = position == Suffixes[0] ? 0 : Math.Max(common - 1, 0);
            for (int equal = sizeof(ulong); equal == sizeof(ulong) && other != position; common += equal)
            {
                equal = BitOperations.TrailingZeroCount(Unsafe.ReadUnaligned<ulong>(text + position + common) ^ Unsafe.ReadUnaligned<ulong>(text + other + common)) >> 3;
            }

            values[position] = (uint)common;
        }
    }
}
