using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Storage;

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

    /// <summary>The file to build into, which the caller disposes. The result is then mapped from it.</summary>
    public AtomicFile? Destination { get; init; }

    /// <summary>The caller could have given a destination, so an error may advise one.</summary>
    public bool OffersDestination { get; init; }

    public IndexTextBuilder Text { get; }

    private IDiskRecipe? OnDisk => Destination is null ? null : _recipe.OnDisk;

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
        RequireMemory(LeastBytes(text.Shape), _recipe.IsEstimatePartial);
        long need = Sum(textBytes, _recipe.EstimateBytes(text.Shape));
        _reporter.Verbose($"Building the {_recipe.Kind} index of {text.Length - text.Records.Count} characters "
            + $"as {text.Rules.Alphabet}, in about {IndexErrors.Size(Math.Min(need, MemoryLimit))}.");
        var build = new IndexBuild(_memory, _execution, _reporter, RequireMemory) { GrowingText = Text.Growing };
        if (Destination is { } file)
        {
            return BuildInto(file, text, build, need > MemoryLimit ? OnDisk : null);
        }

        TextIndex index = _recipe.Build(text, build);
        _memory.AddMemoryPressure();
        _isBuilt = true;
        return index;

        void RequireMemory(long bytes, bool isPartial)
        {
            if (Sum(textBytes, bytes) > MemoryLimit)
            {
                throw TooLarge(Sum(textBytes, bytes), isPartial);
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

    private TextIndex BuildInto(AtomicFile file, IndexText text, IndexBuild build, IDiskRecipe? onDisk)
    {
        using var writer = new IndexWriter(_recipe.Kind);
        text.Save(writer);
        if (onDisk is null)
        {
            _recipe.Build(text, build).Save(writer);
        }
        else
        {
            long allowedBytes = MemoryLimit - _memory.SizeInBytes;
            file.Guard(() => onDisk.Build(text, build, allowedBytes, file.CreateScratch(), writer));
        }

        file.Guard(() => writer.WriteTo(file.Stream, _reporter, _execution.Cancellation));
        file.Commit(_execution.Cancellation);
        _memory.Dispose();

        // The checksums have just been made. A stop comes too late now that the file is in place.
        return IndexFile.Open(file.GivenPath, verify: false, _execution with { Cancellation = default }, _reporter);
    }

    /// <summary>The least memory for the structure, by any way to build it that is open.</summary>
    private long LeastBytes(TextShape shape) =>
        Math.Min(_recipe.EstimateBytes(shape), OnDisk?.LeastBytes(shape) ?? long.MaxValue);

    private StringIndexException TooLarge(long need, bool isPartial)
    {
        bool couldUseDisk = OffersDestination && Destination is null && _recipe.OnDisk is not null;
        IndexAdvice alternative = OnDisk is not null ? new IndexAdvice.IndexFewerFiles() : _recipe.Alternative;
        alternative = couldUseDisk ? new IndexAdvice.BuildOnDisk(alternative) : alternative;
        return IndexErrors.MemoryLimitExceeded(_recipe.Kind, need, MemoryLimit, isPartial, alternative);
    }

    /// <summary>
    /// Only what has been read can refuse a build. The need that the message names is scaled up to the whole source.
    /// </summary>
    private void CheckGrowth(double? fractionRead)
    {
        TextShape shape = Text.Shape;
        if (Sum(Text.SizeInBytes, LeastBytes(shape)) <= MemoryLimit)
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
        long need = Sum((long)(scale * Text.SizeInBytes), LeastBytes(whole));
        bool isPartial = fractionRead is null || _recipe.IsEstimatePartial;
        throw TooLarge(need, isPartial);
    }
}
