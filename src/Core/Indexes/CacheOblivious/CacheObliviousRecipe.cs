using StringIndex.Indexes.Trees;

namespace StringIndex.Indexes.CacheOblivious;

/// <summary>What both layouts have, and the trees of one of them.</summary>
internal sealed record CacheObliviousParts(
    StringDictionary Dictionary, JoinIndex Joins, ErrataTree? Errata, Checkpoints? Checkpoints, CopyNotes Notes);

/// <summary>Builds the index of the paper's Theorem 1 (the errata layout) or Theorem 2 (check-points).</summary>
internal sealed class CacheObliviousRecipe(
    int maxDistance, CacheObliviousLayout layout, int spacing = Checkpoints.DefaultSpacing) : IndexRecipe
{
    public const string KindName = "CacheOblivious";
    public const int LargestDistance = 8;

    /// <summary>The suffix array with its inverse, common prefixes and keys; the nodes; and scratch space.</summary>
    private const int FixedBytesPerPosition = 28 + 28 + 40;

    /// <summary>Past this, the cells of the join alone could not be numbered.</summary>
    private const long LongestText = 200_000_000;

    public override string Kind => KindName;

    public override IndexAdvice Alternative => layout == CacheObliviousLayout.Errata
        ? new IndexAdvice.UseCheckpointLayout()
        : new IndexAdvice.BuildForFewerErrors();

    public override long EstimateBytes(TextShape shape)
    {
        long fixedBytes = FixedBytesPerPosition * shape.Length;
        double joinBytes = sizeof(uint) * JoinIndex.CellsFor(shape.Length);
        double treeBytes = layout == CacheObliviousLayout.Errata
            ? sizeof(uint) * ErrataTree.CellsWithPlacesFor(shape.Length, maxDistance)
            : Checkpoints.BytesFor(shape.Length, spacing, maxDistance);
        return long.CreateSaturating(fixedBytes + joinBytes + treeBytes);
    }

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        if (text.Length > LongestText)
        {
            throw CellHeap.TooLarge();
        }

        SortedText sorted = SortedText.Build(text, build);
        var memory = new MemoryBudget(build, FixedBytesPerPosition * text.Length, EstimateBytes(text.Shape));
        JoinIndex joins = JoinIndex.Build(CommonAncestors.Build(sorted, build), memory);
        bool isErrata = layout == CacheObliviousLayout.Errata;
        CopyNotes notes = CopyNotes.For(maxDistance, text.Length);
        var parts = new CacheObliviousParts(
            StringDictionary.Build(sorted, build),
            joins,
            isErrata ? BuildErrata(joins.Ancestors, notes, memory) : null,
            isErrata ? null : Checkpoints.Build(joins.Ancestors, spacing, maxDistance, notes, memory),
            notes);
        return new CacheObliviousIndex(text, parts, maxDistance, build.Memory);
    }

    private ErrataTree BuildErrata(CommonAncestors ancestors, CopyNotes notes, MemoryBudget memory)
    {
        int length = (int)ancestors.Text.Length;
        var heap = new CellHeap(memory, ErrataTree.CellsWithPlacesFor(length, maxDistance));
        var builder = new ErrataBuilder(ancestors, heap, notes);
        List<ulong> allSuffixes = new(length);
        for (uint rank = 0; rank < length; rank++)
        {
            allSuffixes.Add(builder.Original(rank, owner: 0));
        }

        return builder.Build(allSuffixes, maxDistance);
    }
}
