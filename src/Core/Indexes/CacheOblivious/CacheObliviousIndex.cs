using StringIndex.Indexes;
using StringIndex.Indexes.CacheOblivious;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>Which suffixes a cache-oblivious index puts in errata trees.</summary>
public enum CacheObliviousLayout
{
    /// <summary>All of them: the fewest reads, and the most space.</summary>
    Errata,

    /// <summary>Those at regular check-points, and the text before each.</summary>
    Checkpoint,
}

/// <summary>
/// An index whose searches touch few pages of any size, from Hon, Lam, Shah, Tam and Vitter, "Cache-oblivious index for
/// approximate string matching".
/// </summary>
public sealed class CacheObliviousIndex : TextIndex
{
    internal CacheObliviousIndex(IndexText text, CacheObliviousParts parts, int maxDistance, MemoryArena memory)
        : base(text, memory)
    {
        Parts = parts;
        MaxDistance = maxDistance;
    }

    public override string Kind => CacheObliviousRecipe.KindName;

    public CacheObliviousLayout Layout =>
        Parts.Errata is null ? CacheObliviousLayout.Checkpoint : CacheObliviousLayout.Errata;

    /// <summary>A search with more errors is scanned.</summary>
    public int MaxDistance { get; }

    /// <summary>In characters; null in the errata layout.</summary>
    public int? CheckpointSpacing => Parts.Checkpoints?.Spacing;

    /// <summary>The points of the range search; null in the errata layout.</summary>
    public long? ConnectingPairCount => Parts.Checkpoints?.Pairs.Count;

    internal CacheObliviousParts Parts { get; }

    internal static CacheObliviousIndex Open(IndexText text, IndexReader reader)
    {
        int maxDistance = (int)reader.Number("maxDistance", 0, CacheObliviousRecipe.LargestDistance);
        var layout = (CacheObliviousLayout)reader.Number("layout", 0, (long)CacheObliviousLayout.Checkpoint);
        bool isErrata = layout == CacheObliviousLayout.Errata;
        StringDictionary dictionary = StringDictionary.Open(text, reader, "");
        var parts = new CacheObliviousParts(
            dictionary,
            JoinIndex.Open(dictionary.Text, reader),
            isErrata ? ErrataTree.Open(reader, "errata", maxDistance) : null,
            isErrata ? null : Checkpoints.Open(text, reader, maxDistance),
            CopyNotes.Open(reader, maxDistance));
        reader.ExpectRandomReadsFrom("symbols");
        return new CacheObliviousIndex(text, parts, maxDistance, reader.Memory);
    }

    internal override IndexPlan? Plan(IndexJob job) =>
        job.MaxDistance <= MaxDistance ? new SearchPlan(this, job) : null;

    internal override void Save(IndexWriter writer)
    {
        writer.Write("maxDistance", MaxDistance);
        writer.Write("layout", (long)Layout);
        Parts.Notes.Save(writer);
        Parts.Dictionary.Save(writer, "");
        Parts.Joins.Save(writer);
        Parts.Errata?.Save(writer, "errata");
        Parts.Checkpoints?.Save(writer);
    }

    private sealed class SearchPlan(CacheObliviousIndex index, IndexJob job) : IndexPlan
    {
        public override string Engine => index.Layout.ToString();

        public override IndexSearcher CreateSearcher() => job.PageSize > 0
            ? new CacheObliviousSearcher<PageMeter>(index, job, new PageMeter(job.PageSize))
            : new CacheObliviousSearcher<NoMeter>(index, job, default);
    }
}
