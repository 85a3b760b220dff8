using StringIndex.Primitives;
using StringIndex.Reading;

namespace StringIndex.Indexes;

/// <summary>
/// One build: it reads sources within a memory limit and then runs the recipe. Disposing it frees an unfinished index.
/// </summary>
internal sealed class IndexBuilder : IDisposable
{
    private readonly MemoryArena _memory = new();
    private readonly IndexRecipe _recipe;
    private readonly Execution _execution;
    private readonly IReporter _reporter;
    private long _lengthBeforeSource;
    private bool _isBuilt;

    public IndexBuilder(
        IndexRecipe recipe, ReadOptions options, bool caseSensitive, Execution execution, IReporter reporter)
    {
        _recipe = recipe;
        _execution = execution;
        _reporter = reporter;
        Text = new IndexTextBuilder(_memory, options, caseSensitive, execution, reporter) { Grown = CheckGrowth };
    }

    public long MemoryLimit { get; init; } = long.MaxValue;

    public IndexTextBuilder Text { get; }

    /// <summary>80% of the memory that the machine, or the container, has free.</summary>
    public static long DefaultMemoryLimit()
    {
        // The figures are those of the last collection, so make a small one.
        GC.Collect(0);
        GCMemoryInfo memory = GC.GetGCMemoryInfo();

        // In a container the "total" is only the managed heap's share; the threshold is then 90% of the real one.
        long total = memory.TotalAvailableMemoryBytes >= memory.HighMemoryLoadThresholdBytes
            ? memory.TotalAvailableMemoryBytes
            : memory.HighMemoryLoadThresholdBytes / 9 * 10;
        long free = Math.Max(total - memory.MemoryLoadBytes, total / 16);
        return free / 5 * 4;
    }

    public static TextIndex Build(
        IndexRecipe recipe,
        IEnumerable<TextSource> sources,
        ReadOptions options,
        bool caseSensitive,
        Execution execution,
        IReporter reporter)
    {
        using var builder = new IndexBuilder(recipe, options, caseSensitive, execution, reporter);
        builder.Add(sources);
        return builder.Build();
    }

    public void Add(IEnumerable<TextSource> sources)
    {
        foreach (TextSource source in sources)
        {
            _lengthBeforeSource = Text.Shape.Length;
            Text.Add(source);
        }
    }

    public TextIndex Build()
    {
        IndexText text = Text.Build();
        long textBytes = _memory.SizeInBytes;
        long estimate = _recipe.EstimateBytes(text.Shape);
        RequireMemory(estimate, _recipe.IsEstimatePartial);
        _reporter.Verbose($"Building the {_recipe.Kind} index of {text.Length - text.Records.Count} characters "
            + $"as {text.Rules.Alphabet}, in about {IndexErrors.Size(Sum(textBytes, estimate))}.");
        var build = new IndexBuild(_memory, _execution, _reporter, RequireMemory) { GrowingText = Text.Growing };
        TextIndex index = _recipe.Build(text, build);
        _memory.AddMemoryPressure();
        _isBuilt = true;
        return index;

        void RequireMemory(long bytes, bool isPartial)
        {
            if (Sum(textBytes, bytes) > MemoryLimit)
            {
                throw IndexErrors.MemoryLimitExceeded(_recipe, Sum(textBytes, bytes), MemoryLimit, isPartial);
            }
        }
    }

    public void Dispose()
    {
        if (!_isBuilt)
        {
            _memory.Dispose();
        }
    }

    /// <summary>Stops at the largest number, since an estimate may be that already.</summary>
    private static long Sum(long textBytes, long structureBytes) =>
        textBytes + Math.Min(structureBytes, long.MaxValue - textBytes);

    /// <summary>
    /// Only what has been read can refuse a build. The need that the message names is scaled up to the whole source.
    /// </summary>
    private void CheckGrowth(double? fractionRead)
    {
        TextShape shape = Text.Shape;
        if (Sum(Text.SizeInBytes, _recipe.EstimateBytes(shape)) <= MemoryLimit)
        {
            return;
        }

        double sourceLength = shape.Length - _lengthBeforeSource;
        if (fractionRead is > 0)
        {
            sourceLength /= fractionRead.Value;
        }

        double length = Math.Min(_lengthBeforeSource + sourceLength, IndexText.MaxLength);
        double scale = Math.Max(1, length / Math.Max(1, shape.Length));
        TextShape whole = shape with
        {
            Length = (long)(scale * shape.Length),
            RecordCount = (long)(scale * shape.RecordCount),
        };
        long need = Sum((long)(scale * Text.SizeInBytes), _recipe.EstimateBytes(whole));
        bool isPartial = fractionRead is null || _recipe.IsEstimatePartial;
        throw IndexErrors.MemoryLimitExceeded(_recipe, need, MemoryLimit, isPartial);
    }
}
