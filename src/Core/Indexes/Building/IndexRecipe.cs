using StringIndex.Primitives;

namespace StringIndex.Indexes;

/// <summary>One kind of index with its options: what it will cost, and how to build it.</summary>
internal abstract class IndexRecipe
{
    public abstract string Kind { get; }

    /// <summary>What to use when this index does not fit in memory.</summary>
    public virtual IndexAdvice Alternative => new IndexAdvice.UseSmallerIndex();

    /// <summary>The estimate leaves out a large part that depends on the text's content.</summary>
    public virtual bool IsEstimatePartial => false;

    /// <summary>Null if the structure can only be built in memory.</summary>
    public virtual IDiskRecipe? OnDisk => null;

    /// <summary>
    /// The most bytes held at once while building, besides the text. It is asked after every block, so keep it cheap.
    /// </summary>
    public abstract long EstimateBytes(TextShape shape);

    public abstract TextIndex Build(IndexText text, IndexBuild build);
}

/// <summary>What a build may use.</summary>
/// <param name="Memory">Gives the index's arrays, and frees them if the build fails or is stopped.</param>
/// <param name="Execution">The threads to use, and the cancellation to obey.</param>
/// <param name="Reporter">For progress, on the calling thread only.</param>
/// <param name="RequireMemory">For a need that depends on the text's content.</param>
internal sealed record IndexBuild(
    MemoryArena Memory, Execution Execution, IReporter Reporter, MemoryCheck RequireMemory)
{
    public const string SortingStatus = "Sorting suffixes";

    /// <summary>What made the text, for an index that can be appended to.</summary>
    public GrowingText? GrowingText { get; init; }
}

/// <summary>Throws unless so many bytes, besides the text, are allowed.</summary>
/// <param name="bytes">The need.</param>
/// <param name="isPartial">The whole need is not known yet, and is greater.</param>
internal delegate void MemoryCheck(long bytes, bool isPartial);
