using System.Numerics;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Indexes.Trees;

/// <summary>
/// A text as one string with all its suffixes in order, which is what trees of suffixes are made from. A suffix's
/// <i>rank</i> is its place in that order. A blank is the symbol after the letters, and the last one is the symbol
/// after that, so that no suffix is a prefix of another.
/// </summary>
internal sealed unsafe class SortedText(IndexText text, ReadOnlyArray<byte> symbols, ReadOnlyArray<uint> suffixes)
    : SuffixArray(symbols, suffixes)
{
    public const int ChunkLength = 1 << 18;

    /// <summary>The symbols below this are letters.</summary>
    public int LetterCount { get; } = text.CodeCount;

    public bool IsDna { get; } = text.Rules.IsDna;

    private static ReadOnlySpan<byte> PlainBases => [1, 2, 4, 8];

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
            long source = position < Length - 1 ? Length - 2 - position : position;
            reversed[position] = Symbols[source];
        }

        return new SortedText(text, reversed, Sort(reversed, build).Suffixes);
    }

    /// <summary>Whether a letter of an <see cref="IndexJob"/>'s variant matches a symbol.</summary>
    [MethodImpl(Kernel.Inline)]
    public bool Matches(byte letter, byte symbol)
    {
        // A letter of DNA is a set of bases, with a bit for each symbol.
        return symbol < LetterCount && (IsDna ? ((letter >> symbol) & 1) != 0 : letter == symbol);
    }

    /// <summary>The one symbol that a variant's letter matches, or -1 if there are none or several.</summary>
    [MethodImpl(Kernel.Inline)]
    public int SymbolOf(byte letter)
    {
        if (IsDna)
        {
            return BitOperations.IsPow2((uint)letter) ? BitOperations.Log2(letter) : -1;
        }

        return letter < LetterCount ? letter : -1;
    }

    /// <summary>The letters of a variant that are not one plain base; 0 outside DNA.</summary>
    public int CountAmbiguous(ReadOnlySpan<byte> letters) => IsDna ? letters.Length - letters.CountAny(PlainBases) : 0;

    /// <summary>The offset after the last such letter; 0 if there is none.</summary>
    public int EndOfAmbiguity(ReadOnlySpan<byte> letters) => IsDna ? letters.LastIndexOfAnyExcept(PlainBases) + 1 : 0;

    /// <summary>
    /// For each rank, the symbols that its suffix shares with the one before. Taken in text order these fall by at most
    /// one a step, so all of them take linear time: Kärkkäinen, Manzini and Puglisi, "Permuted longest-common-prefix
    /// array".
    /// </summary>
    public LargeArray<uint> CommonPrefixes(MemoryArena memory, Execution execution, ProgressMeter progress)
    {
        // Each part of the comparing starts from nothing, which is slow in a long repeat, so there are few.
        const int Parts = 16;
        int partLength = (int)(Length / Parts) + 1;
        using LargeArray<uint> byPosition = LargeArray<uint>.Allocate(Length);
        LargeArray<uint> byRank = memory.Allocate<uint>(Length);
        Chunks.For(Length, ChunkLength, execution, progress.Part(0.3), (firstRank, count) =>
            NotePredecessors(byPosition.Pointer, firstRank, firstRank + count));
        Chunks.For(Length, partLength, execution, progress.Part(0.4), (firstPosition, count) =>
            CompareWithPredecessors(byPosition.Pointer, firstPosition, firstPosition + count));
        Chunks.For(Length, ChunkLength, execution, progress.Part(0.3), (firstRank, count) =>
            Gather(byPosition, byRank, firstRank, count));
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

    /// <summary>
    /// Gives each position that of the suffix ranked before it. Rank 0 gets the last position, whose symbol no other
    /// suffix starts with.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void NotePredecessors(uint* predecessors, long firstRank, long endRank)
    {
        // Unchecked: only a build comes here, so the suffixes were just sorted, and each is a position of the text.
        uint* order = Suffixes.Pointer;
        for (long rank = firstRank; rank < endRank; rank++)
        {
            predecessors[order[rank]] = rank == 0 ? (uint)(Length - 1) : order[rank - 1];
        }
    }

    /// <summary>Replaces each position's predecessor by the number of symbols that the two suffixes share.</summary>
    [MethodImpl(Kernel.Hot)]
    private void CompareWithPredecessors(uint* values, long firstPosition, long endPosition)
    {
        const int Ahead = 12;
        byte* text = Symbols.Pointer;
        long common = 0;
        for (long position = firstPosition; position < endPosition; position++)
        {
            Prefetch.Line(text + values[Math.Min(position + Ahead, endPosition - 1)]);
            long other = values[position];
            common = position == Suffixes[0] ? 0 : Math.Max(common - 1, 0);

            // Unchecked: the unique last symbol ends every comparison, so a load starts within the text and ends at
            // most seven bytes into the array's padding.
            int equal = sizeof(ulong);
            while (equal == sizeof(ulong) && other != position)
            {
                ulong ours = Unsafe.ReadUnaligned<ulong>(text + position + common);
                ulong theirs = Unsafe.ReadUnaligned<ulong>(text + other + common);
                equal = BitOperations.TrailingZeroCount(ours ^ theirs) >> 3;
                common += equal;
            }

            values[position] = (uint)common;
        }
    }
}
