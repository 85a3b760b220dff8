using StringIndex.Primitives;

namespace StringIndex.Indexes.Scaled;

internal sealed class ScaledRecipe(ScaleRounding rounding, ScaledLayout layout) : IndexRecipe
{
    public const string KindName = "Scaled";

    public override string Kind => KindName;

    public override IndexAdvice Alternative =>
        layout == ScaledLayout.Expanded ? new IndexAdvice.UseCompactLayout() : new IndexAdvice.ScanInstead();

    public override bool IsEstimatePartial => layout == ScaledLayout.Expanded;

    /// <summary>
    /// At most one run a position, with its letter, start and suffix. The expanded layout asks again, once it knows the
    /// runs' lengths.
    /// </summary>
    public override long EstimateBytes(TextShape shape) =>
        ((1 + 4 + 4) * shape.Length) + SuffixSort.ScratchBytes(shape.Length, byte.MaxValue + 1);

    public override TextIndex Build(IndexText text, IndexBuild build)
    {
        RunTable runs = RunTable.Build(text, build);
        IScaledLayout structure = layout == ScaledLayout.Expanded
            ? ExpandedLayout.Build(runs, rounding, build)
            : CompactLayout.Build(runs, build);
        return new ScaledIndex(text, runs, structure, rounding, build.Memory);
    }
}
