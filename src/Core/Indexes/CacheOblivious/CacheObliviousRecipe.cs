using StringIndex.Indexes.Trees;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>What both layouts have, and the trees of one of them.</summary>
internal sealed record CacheObliviousParts(StringDictionary Dictionary, SuffixLoci Loci, ErrataTree? Errata, Checkpoints? Checkpoints);

internal sealed class CacheObliviousRecipe(int maxDistance, CacheObliviousLayout layout, int spacing = Checkpoints.DefaultSpacing) : IndexRecipe
{
    public const string KindName = "CacheOblivious";
    public const int LargestDistance = 8;

    /// <summary>The suffix array with its inverse, common prefixes and keys; the nodes; and the scratch of their builds.</summary>
    private const int FixedBytesPerPosition = 28 + 28 + 40;

    /// <summary>Past this, the cells of the join alone could not be numbered.</summary>
    private const long LongestText = 200_000_000;

    public override string Kind => KindName;

    public override IndexAdvice Alternative => layout == CacheObliviousLayout.Errata
        ? new IndexAdvice.UseCheckpointLayout()
        : new IndexAdvice.BuildForFewerErrors();

    public override long EstimateBytes(TextShape shape) => long.CreateSaturating(
        (FixedBytesPerPosition * shape.Length) + (sizeof(uint) * SuffixLoci.CellsFor(shape.Length)) + (layout == CacheObliviousLayout.Errata
            ? sizeof(uint) * ErrataTree.CellsFor(shape.Length, maxDistance)
            : Checkpoints.BytesFor(shape.Length, spacing, maxDistance)));

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        SortedText sorted = SortedText.Build(text.Length <= LongestText ? text : throw CellHeap.TooLarge(), build);
        var memory = new MemoryBudget(build, FixedBytesPerPosition * text.Length, EstimateBytes(text.Shape));
        SuffixLoci loci = SuffixLoci.Build(CommonAncestors.Build(sorted, build), memory);
        var parts = new CacheObliviousParts(
            StringDictionary.Build(sorted, build),
            loci,
            layout == CacheObliviousLayout.Errata ? BuildErrata(loci.Ancestors, memory) : null,
            layout == CacheObliviousLayout.Checkpoint ? Checkpoints.Build(loci.Ancestors, spacing, maxDistance, memory) : null);
        return new CacheObliviousIndex(text, parts, maxDistance, build.Memory);
    }

    private ErrataTree BuildErrata(CommonAncestors ancestors, MemoryBudget memory)
    {
        var builder = new ErrataBuilder(ancestors, new CellHeap(memory, ErrataTree.CellsFor(ancestors.Text.Length, maxDistance)));
        return builder.Build([.. Enumerable.Range(0, (int)ancestors.Text.Length).Select(rank => (ulong)rank << 32)], maxDistance);
    }
}
