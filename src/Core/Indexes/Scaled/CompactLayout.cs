using StringIndex.Primitives;
using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex.Indexes.Scaled;

/// <summary>
/// A suffix array of the runs' letters, whose occurrences are measured as a scan measures them. The time follows those
/// occurrences, which are many for a pattern of few runs; it is never more than a sort of them and one pass over the runs.
/// </summary>
internal sealed class CompactLayout(RunTable runs, ReadOnlyArray<uint> suffixes) : IScaledLayout
{
    public long SortedLength { get; } = runs.Count;

    public static CompactLayout Build(RunTable runs, IndexBuild build) => new(runs, SuffixArray.Sort(runs.Letters, build).Suffixes);

    public static CompactLayout Open(RunTable runs, IndexReader reader) => new(runs, reader.Array<uint>("suffixes", runs.Count));

    public bool Serves(ScaleRounding rounding) => true;

    public IEnumerable<RunMatch?> Find(byte[] letters, RunPattern pattern, ScaleRounding rounding)
    {
        (long first, long end) = new SuffixArray(runs.Letters, suffixes).RanksOf(Array.ConvertAll(pattern.Symbols.ToArray(), symbol => (byte)symbol));
        uint[] places = suffixes.Span(first, checked((int)Math.Max(0, end - first))).ToArray();
        Array.Sort(places);
        RunProgress progress = default;
        foreach (uint place in places)
        {
            yield return pattern.FitInner(runs, place, rounding, ref progress) is { } inner ? RunMatch.Of(pattern, inner, runs, place) : null;
        }
    }

    public void Save(IndexWriter writer) => writer.Write("suffixes", suffixes);
}
