using StringIndex.Primitives;
using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex.Indexes.Scaled;

/// <summary>
/// A suffix array of the runs' letters, whose occurrences are measured as a scan measures them. It is not in the paper.
/// The time follows those occurrences, which are many for a pattern of few runs; it is never more than a sort of them
/// and one pass over the runs.
/// </summary>
internal sealed class CompactLayout(RunTable runs, ReadOnlyArray<uint> suffixes) : IScaledLayout
{
    public long SortedLength { get; } = runs.Count;

    public static CompactLayout Build(RunTable runs, IndexBuild build) =>
        new(runs, SuffixArray.Sort(runs.Letters, build).Suffixes);

    public static CompactLayout Open(RunTable runs, IndexReader reader) =>
        new(runs, reader.Array<uint>("suffixes", runs.Count));

    public bool Serves(ScaleRounding rounding) => true;

    public IEnumerable<RunMatch?> Find(byte[] letters, RunPattern pattern, ScaleRounding rounding)
    {
        byte[] runLetters = Array.ConvertAll(pattern.Symbols.ToArray(), symbol => (byte)symbol);
        (long firstRank, long endRank) = new SuffixArray(runs.Letters, suffixes).RanksOf(runLetters);
        uint[] firstRuns = suffixes.Span(firstRank, checked((int)Math.Max(0, endRank - firstRank))).ToArray();

        // In text order, an occurrence can use what was measured for one that overlaps it.
        Array.Sort(firstRuns);
        RunProgress progress = default;
        foreach (uint firstRun in firstRuns)
        {
            ScaleRange? fit = pattern.FitInner(runs, firstRun, rounding, ref progress);
            yield return fit is { } inner ? RunMatch.Of(pattern, inner, runs, firstRun) : null;
        }
    }

    public void Save(IndexWriter writer) => writer.Write("suffixes", suffixes);
}
