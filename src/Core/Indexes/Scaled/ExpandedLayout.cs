using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex.Indexes.Scaled;

/// <summary>
/// The index of section 3 of Peng, Yang, Tseng and Hor, "An Efficient Preprocessing on the One-dimensional Real-scale
/// Pattern Matching Problem". A pattern matches at some scale exactly where it occurs in the <see cref="ScaledTexts"/>,
/// so one range of their suffix array decides. A run of the text may be in that range many times; range minima list
/// each once (Lemma 6), and give its scales (Lemma 7). So a search is a binary search, O(m log n), and constant time
/// for each matching run, from O(n²) space at worst (Theorem 5).
/// </summary>
internal sealed class ExpandedLayout(RunTable runs, ScaleRounding builtRounding, ExpandedLayout.Arrays arrays)
    : IScaledLayout
{
    /// <summary>A letter with its suffix, run and earlier rank; a shrunk run; tables of minima; scratch.</summary>
    private const int BytesPerLetter = 13 + 8 + 9 + 2;

    private const int BytesPerRun = 5;
    private const int RanksPerTask = 1 << 18;

    public long SortedLength { get; } = arrays.Sorted.Symbols.Length;

    public static ExpandedLayout Build(RunTable runs, ScaleRounding rounding, IndexBuild build)
    {
        var texts = new ScaledTexts(runs, rounding, RequireLength);
        MemoryArena memory = build.Memory;
        CancellationToken cancellation = build.Execution.Cancellation;
        build.Reporter.Verbose($"{texts.ScaleCount} scales give {texts.Length} letters of scaled texts.");
        LargeArray<byte> letters = memory.Allocate<byte>(texts.Length);
        LargeArray<uint> shrunkRunOfLetter = memory.Allocate<uint>(texts.Length);
        LargeArray<uint> earlier = memory.Allocate<uint>(texts.Length);
        LargeArray<ShrunkRun> shrunkRuns = memory.Allocate<ShrunkRun>(texts.ShrunkRunCount);
        var scaling = new ProgressMeter(build.Reporter, "Scaling the text");
        texts.Write(letters, shrunkRunOfLetter, shrunkRuns, scaling, cancellation);
        SuffixArray sorted = SuffixArray.Sort(letters, build);
        var progress = new ProgressMeter(build.Reporter, "Building the tables");
        FindEarlierRanks(
            sorted.Suffixes, shrunkRunOfLetter, shrunkRuns, earlier, runs.Count, build, progress.Part(0.4));
        var byLow = new ByBound(runs, shrunkRuns, rounding, isLow: true);
        var byHigh = new ByBound(runs, shrunkRuns, rounding, isLow: false);
        var arrays = new Arrays(
            sorted,
            shrunkRunOfLetter,
            shrunkRuns,
            earlier,
            RangeMinima.Build(new ByValue(earlier), earlier.Length, memory, progress.Part(0.2), cancellation),
            RangeMinima.Build(byLow, shrunkRuns.Length, memory, progress.Part(0.2), cancellation),
            RangeMinima.Build(byHigh, shrunkRuns.Length, memory, progress.Part(0.2), cancellation));
        return new ExpandedLayout(runs, rounding, arrays);

        void RequireLength(long length, bool isPartial)
        {
            long letterBytes = long.CreateSaturating((Int128)length * BytesPerLetter);
            build.RequireMemory((BytesPerRun * runs.Count) + letterBytes, isPartial);
            if (length > IndexText.MaxLength)
            {
                string limit = $"{IndexText.MaxLength:N0} letters of scaled texts";
                throw IndexErrors.TextTooLong(limit, new IndexAdvice.UseCompactLayout());
            }
        }
    }

    public static ExpandedLayout Open(RunTable runs, ScaleRounding rounding, IndexReader reader)
    {
        // The file format's word for a shrunk run is "piece".
        ReadOnlyArray<byte> letters = reader.Array<byte>("scaledTexts");
        ReadOnlyArray<ShrunkRun> shrunkRuns = reader.Array<ShrunkRun>("pieces");
        var arrays = new Arrays(
            new SuffixArray(letters, Column("suffixes")),
            Column("pieceOfLetter"),
            shrunkRuns,
            Column("earlier"),
            Minima("earliest", letters.Length),
            Minima("greatestLow", shrunkRuns.Length),
            Minima("leastHigh", shrunkRuns.Length));
        return new ExpandedLayout(runs, rounding, arrays);

        ReadOnlyArray<uint> Column(string name) => reader.Array<uint>(name, letters.Length);

        RangeMinima Minima(string name, long length) =>
            new(reader.Array<uint>(name, RangeMinima.EntriesFor(length)), length);
    }

    public bool Serves(ScaleRounding rounding) => rounding == builtRounding;

    /// <summary>
    /// The listing of Theorem 3. A rank is its run's first in the pattern's range exactly if the run's earlier rank
    /// lies before that range. If the least earlier rank of a part does not, the part holds no new run.
    /// </summary>
    public IEnumerable<RunMatch?> Find(byte[] letters, RunPattern pattern, ScaleRounding rounding)
    {
        (long FirstRank, long EndRank) all = arrays.Sorted.RanksOf(letters);
        var parts = new Stack<(long FirstRank, long EndRank)>([all]);
        while (parts.TryPop(out (long FirstRank, long EndRank) part))
        {
            if (part.FirstRank >= part.EndRank)
            {
                continue;
            }

            long rank = arrays.Earliest.IndexOfLeast(new ByValue(arrays.Earlier), part.FirstRank, part.EndRank);
            if (arrays.Earlier[rank] <= all.FirstRank)
            {
                yield return MatchAt(arrays.ShrunkRunOfLetter[arrays.Sorted.Suffixes[rank]], pattern);
                parts.Push((part.FirstRank, rank));
                parts.Push((rank + 1, part.EndRank));
            }
        }
    }

    public void Save(IndexWriter writer)
    {
        writer.Write("scaledTexts", arrays.Sorted.Symbols);
        writer.Write("suffixes", arrays.Sorted.Suffixes);
        writer.Write("pieceOfLetter", arrays.ShrunkRunOfLetter);
        writer.Write("pieces", arrays.ShrunkRuns);
        writer.Write("earlier", arrays.Earlier);
        writer.Write("earliest", arrays.Earliest.Table);
        writer.Write("greatestLow", arrays.GreatestLow.Table);
        writer.Write("leastHigh", arrays.LeastHigh.Table);
    }

    [MethodImpl(Kernel.Hot)]
    private static void FindEarlierRanks(
        ReadOnlyArray<uint> suffixes,
        LargeArray<uint> shrunkRunOfLetter,
        LargeArray<ShrunkRun> shrunkRuns,
        LargeArray<uint> earlier,
        long runCount,
        IndexBuild build,
        ProgressMeter progress)
    {
        // The array first takes each rank's run of the text, since those random reads can be shared among threads.
        Chunks.For(earlier.Length, RanksPerTask, build.Execution, progress, (firstRank, count) =>
        {
            for (long rank = firstRank; rank < firstRank + count; rank++)
            {
                earlier[rank] = shrunkRuns[shrunkRunOfLetter[suffixes[rank]]].Run;
            }
        });
        using LargeArray<uint> lastOfRun = LargeArray<uint>.Allocate(runCount);
        for (long rank = 0; rank < earlier.Length; rank++)
        {
            uint run = earlier[rank];
            earlier[rank] = lastOfRun[run];
            lastOfRun[run] = (uint)rank + 1;
        }
    }

    /// <summary>
    /// Takes the shrunk run where an occurrence starts. Its inner ones are exactly as long as the pattern's runs, so
    /// the two that bound the scale most can be looked up, in constant time (Lemma 7).
    /// </summary>
    private RunMatch? MatchAt(long first, RunPattern pattern)
    {
        ScaleRange inner = ScaleRange.All(builtRounding);
        if (pattern.Count > 2)
        {
            long last = first + pattern.Count - 1;
            var byLow = new ByBound(runs, arrays.ShrunkRuns, builtRounding, isLow: true);
            var byHigh = new ByBound(runs, arrays.ShrunkRuns, builtRounding, isLow: false);
            ShrunkRun low = arrays.ShrunkRuns[arrays.GreatestLow.IndexOfLeast(byLow, first + 1, last)];
            ShrunkRun high = arrays.ShrunkRuns[arrays.LeastHigh.IndexOfLeast(byHigh, first + 1, last)];
            inner = inner.AtLeast(low.Length, runs.LengthOf(low.Run)).AtMost(high.Length, runs.LengthOf(high.Run));
        }

        return RunMatch.Of(pattern, inner, runs, arrays.ShrunkRuns[first].Run);
    }

    /// <param name="Sorted">The scaled texts.</param>
    /// <param name="ShrunkRunOfLetter">For each of their letters.</param>
    /// <param name="ShrunkRuns">Their runs.</param>
    /// <param name="Earlier">
    /// For each rank, one more than the last rank before it with the same run of the text; 0 for none.
    /// </param>
    /// <param name="Earliest">Over <paramref name="Earlier"/>.</param>
    /// <param name="GreatestLow">Over the shrunk runs' lower bounds of scale: the paper's LOW.</param>
    /// <param name="LeastHigh">Over their upper bounds: the paper's UP.</param>
    internal sealed record Arrays(
        SuffixArray Sorted,
        ReadOnlyArray<uint> ShrunkRunOfLetter,
        ReadOnlyArray<ShrunkRun> ShrunkRuns,
        ReadOnlyArray<uint> Earlier,
        RangeMinima Earliest,
        RangeMinima GreatestLow,
        RangeMinima LeastHigh);

    /// <summary>Puts first the shrunk run that bounds the scale most, from below or from above.</summary>
    private readonly struct ByBound(
        RunTable runs, ReadOnlyArray<ShrunkRun> shrunkRuns, ScaleRounding rounding, bool isLow) : IElementOrder
    {
        [MethodImpl(Kernel.Inline)]
        public bool IsLess(long left, long right) =>
            isLow ? ScalesOf(left).Low > ScalesOf(right).Low : ScalesOf(left).High < ScalesOf(right).High;

        [MethodImpl(Kernel.Inline)]
        private ScaleRange ScalesOf(long index)
        {
            // An empty one is never inside a match, so any length that can be divided by will do.
            ShrunkRun shrunk = shrunkRuns[index];
            return ScaleRange.All(rounding).Exactly(Math.Max(1, shrunk.Length), runs.LengthOf(shrunk.Run));
        }
    }
}
