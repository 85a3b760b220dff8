using StringIndex.Indexes;
using StringIndex.Indexes.Scaled;
using StringIndex.Primitives;
using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>What a scaled index stores.</summary>
public enum ScaledLayout
{
    /// <summary>The letters of the runs, in linear space. It serves every rounding.</summary>
    Compact,

    /// <summary>The text at every scale that matters, for one rounding.</summary>
    Expanded,
}

/// <summary>An index for scaled matching.</summary>
public sealed class ScaledIndex : TextIndex
{
    private readonly RunTable _runs;

    internal ScaledIndex(
        IndexText text, RunTable runs, IScaledLayout structure, ScaleRounding rounding, MemoryArena memory)
        : base(text, memory)
    {
        _runs = runs;
        Structure = structure;
        Rounding = rounding;
        RunCount = runs.Count;
    }

    public override string Kind => ScaledRecipe.KindName;

    public ScaledLayout Layout => Structure is ExpandedLayout ? ScaledLayout.Expanded : ScaledLayout.Compact;

    /// <summary>The expanded layout answers only this rounding by its structure.</summary>
    public ScaleRounding Rounding { get; }

    /// <summary>The runs of one letter, counting each stretch of record ends and non-bases as one.</summary>
    public long RunCount { get; }

    /// <summary>The suffixes in the index: one a run, or one for each letter of the scaled texts.</summary>
    public long SuffixCount => Structure.SortedLength;

    internal IScaledLayout Structure { get; }

    internal static ScaledIndex Open(IndexText text, IndexReader reader)
    {
        RunTable runs = RunTable.Open(text, reader);
        var rounding = (ScaleRounding)reader.Number("rounding", 0, (long)ScaleRounding.Nearest);
        var layout = (ScaledLayout)reader.Number("layout", 0, (long)ScaledLayout.Expanded);
        IScaledLayout structure = layout == ScaledLayout.Expanded
            ? ExpandedLayout.Open(runs, rounding, reader)
            : CompactLayout.Open(runs, reader);
        return new ScaledIndex(text, runs, structure, rounding, reader.Memory);
    }

    /// <summary>Where different letters share a code, the runs of codes are not those of the text.</summary>
    internal override IndexPlan? PlanScaled(IndexJob job, ScaledQuery query) =>
        !Text.IsLossy && Structure.Serves(query.Rounding) ? new ScaledPlan(this, job, query) : null;

    internal override void Save(IndexWriter writer)
    {
        _runs.Save(writer);
        writer.Write("rounding", (long)Rounding);
        writer.Write("layout", (long)Layout);
        Structure.Save(writer);
    }
}
