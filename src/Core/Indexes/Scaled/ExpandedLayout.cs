using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex.Indexes.Scaled;

/// <summary>
/// The index of Peng, Yang, Tseng and Hor, "An Efficient Preprocessing on the One-dimensional Real-scale Pattern Matching
/// Problem". A pattern matches at some scale exactly where it occurs in the <see cref="ScaledTexts"/>, so one range of their
/// suffix array decides. A run of the text may be in that range many times; range minima list each once, and give its scales.
/// </summary>
internal sealed class ExpandedLayout(RunTable runs, ScaleRounding builtRounding, ExpandedLayout.Arrays arrays) : IScaledLayout
{
    /// <summary>A letter, its suffix, its piece and its earlier rank; a piece; three tables of minima; and the sort's scratch.</summary>
    private const int BytesPerLetter = 13 + 8 + 9 + 2;

    public long SortedLength { get; } = arrays.Sorted.Symbols.Length;

    public static ExpandedLayout Build(RunTable runs, ScaleRounding rounding, IndexBuild build)
    {
        var texts = new ScaledTexts(runs, rounding, (length, isPartial) =>
        {
            build.RequireMemory((5 * runs.Count) + long.CreateSaturating((Int128)length * BytesPerLetter), isPartial);
            if (length > IndexText.MaxLength)
            {
                string limit = $"{IndexText.MaxLength:N0} letters of scaled texts";
                throw IndexErrors.TextTooLong(limit, new IndexAdvice.UseCompactLayout());
            }
        });
        MemoryArena memory = build.Memory;
        CancellationToken cancellation = build.Execution.Cancellation;
        build.Reporter.Verbose($"{texts.ScaleCount} scales give {texts.Length} letters of scaled texts.");
        LargeArray<byte> letters = memory.Allocate<byte>(texts.Length);
        LargeArray<uint> pieceOfLetter = memory.Allocate<uint>(texts.Length), earlier = memory.Allocate<uint>(texts.Length);
        LargeArray<Piece> pieces = memory.Allocate<Piece>(texts.PieceCount);
        texts.Write(letters, pieceOfLetter, pieces, cancellation);
        SuffixArray sorted = SuffixArray.Sort(letters, build);
        FindEarlierRanks(sorted.Suffixes, pieceOfLetter, pieces, earlier, runs.Count, build);
        return new ExpandedLayout(runs, rounding, new Arrays(
            sorted, pieceOfLetter, pieces, earlier,
            RangeMinima.Build(new ByValue(earlier), earlier.Length, memory, cancellation),
            RangeMinima.Build(new ByBound(runs, pieces, rounding, isLow: true), pieces.Length, memory, cancellation),
            RangeMinima.Build(new ByBound(runs, pieces, rounding, isLow: false), pieces.Length, memory, cancellation)));
    }

    public static ExpandedLayout Open(RunTable runs, ScaleRounding rounding, IndexReader reader)
    {
        ReadOnlyArray<byte> letters = reader.Array<byte>("scaledTexts");
        ReadOnlyArray<Piece> pieces = reader.Array<Piece>("pieces");
        ReadOnlyArray<uint> Column(string name) => reader.Array<uint>(name, letters.Length);
        RangeMinima Minima(string name, long length) => new(reader.Array<uint>(name, RangeMinima.EntriesFor(length)), length);
        return new ExpandedLayout(runs, rounding, new Arrays(
            new SuffixArray(letters, Column("suffixes")), Column("pieceOfLetter"), pieces, Column("earlier"),
            Minima("earliest", letters.Length), Minima("greatestLow", pieces.Length), Minima("leastHigh", pieces.Length)));
    }

    public bool Serves(ScaleRounding rounding) => rounding == builtRounding;

    /// <summary>A rank is its run's first in the range exactly if the run's earlier rank lies before the range.</summary>
    public IEnumerable<RunMatch?> Find(byte[] letters, RunPattern pattern, ScaleRounding rounding)
    {
        (long First, long End) all = arrays.Sorted.RanksOf(letters);
        var parts = new Stack<(long First, long End)>([all]);
        while (parts.TryPop(out (long First, long End) part))
        {
            if (part.First < part.End && arrays.Earliest.IndexOfLeast(new ByValue(arrays.Earlier), part.First, part.End) is var rank && arrays.Earlier[rank] <= all.First)
            {
                yield return MatchAt(arrays.PieceOfLetter[arrays.Sorted.Suffixes[rank]], pattern);
                parts.Push((part.First, rank));
                parts.Push((rank + 1, part.End));
            }
        }
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("scaledTexts", arrays.Sorted.Symbols);
        writer.Write("suffixes", arrays.Sorted.Suffixes);
        writer.Write("pieceOfLetter", arrays.PieceOfLetter);
        writer.Write("pieces", arrays.Pieces);
        writer.Write("earlier", arrays.Earlier);
        writer.Write("earliest", arrays.Earliest.Table);
        writer.Write("greatestLow", arrays.GreatestLow.Table);
        writer.Write("leastHigh", arrays.LeastHigh.Table);
    }

    [MethodImpl(Kernel.Hot)]
    private static void FindEarlierRanks(
        ReadOnlyArray<uint> suffixes, LargeArray<uint> pieceOfLetter, LargeArray<Piece> pieces, LargeArray<uint> earlier, long runCount, IndexBuild build)
    {
        Chunks.For(earlier.Length, 1 << 18, build.Execution, (first, count) =>
        {
            for (long rank = first; rank < first + count; rank++)
            {
                earlier[rank] = pieces[pieceOfLetter[suffixes[rank]]].Run;
            }
        });
        using LargeArray<uint> lastOfRun = LargeArray<uint>.Allocate(runCount);
        for (long rank = 0; rank < earlier.Length; rank++)
        {
            uint run = earlier[rank];
            (earlier[rank], lastOfRun[run]) = (lastOfRun[run], (uint)rank + 1);
        }
    }

    /// <summary>The inner pieces are as long as the pattern's runs, so the two that bind can be looked up.</summary>
    private RunMatch? MatchAt(long piece, RunPattern pattern)
    {
        ScaleRange inner = ScaleRange.All(builtRounding);
        if (pattern.Count > 2)
        {
            Piece low = arrays.Pieces[arrays.GreatestLow.IndexOfLeast(new ByBound(runs, arrays.Pieces, builtRounding, isLow: true), piece + 1, piece + pattern.Count - 1)];
            Piece high = arrays.Pieces[arrays.LeastHigh.IndexOfLeast(new ByBound(runs, arrays.Pieces, builtRounding, isLow: false), piece + 1, piece + pattern.Count - 1)];
            inner = inner.AtLeast(low.Length, runs.LengthOf(low.Run)).AtMost(high.Length, runs.LengthOf(high.Run));
        }

        return RunMatch.Of(pattern, inner, runs, arrays.Pieces[piece].Run);
    }

    /// <param name="Sorted">The scaled texts.</param>
    /// <param name="PieceOfLetter">For each of their letters.</param>
    /// <param name="Pieces">Their runs.</param>
    /// <param name="Earlier">For each rank, one more than the last rank before it with the same run of the text; 0 for none.</param>
    /// <param name="Earliest">Over <paramref name="Earlier"/>.</param>
    /// <param name="GreatestLow">Over the pieces' lower bounds of scale.</param>
    /// <param name="LeastHigh">Over their upper bounds.</param>
    internal sealed record Arrays(
        SuffixArray Sorted, ReadOnlyArray<uint> PieceOfLetter, ReadOnlyArray<Piece> Pieces, ReadOnlyArray<uint> Earlier,
        RangeMinima Earliest, RangeMinima GreatestLow, RangeMinima LeastHigh);

    /// <summary>Puts first the piece that bounds the scale most. An empty piece is never inside a match.</summary>
    private readonly struct ByBound(RunTable runs, ReadOnlyArray<Piece> pieces, ScaleRounding rounding, bool isLow) : IElementOrder
    {
        [MethodImpl(Kernel.Inline)]
        public bool IsLess(long left, long right) => isLow ? ScalesOf(left).Low > ScalesOf(right).Low : ScalesOf(left).High < ScalesOf(right).High;

        [MethodImpl(Kernel.Inline)]
        private ScaleRange ScalesOf(long piece) => ScaleRange.All(rounding).Exactly(Math.Max(1, pieces[piece].Length), runs.LengthOf(pieces[piece].Run));
    }
}
