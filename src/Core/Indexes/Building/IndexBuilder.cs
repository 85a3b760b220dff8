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

    /// <summary>Tells the bytes that are free in a folder. Tests put a small disk here.</summary>
    public Func<string, long?> FreeSpace { get; init; } = DiskSpace.FreeIn;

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
        string memory = need > MemoryLimit
            ? $"on disk, within {IndexErrors.Size(MemoryLimit)} of memory"
            : $"in about {IndexErrors.Size(need)}";
        _reporter.Verbose($"Building the {_recipe.Kind} index of {text.Length - text.Records.Count} characters "
            + $"as {text.Rules.Alphabet}, {memory}.");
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
                throw TooLarge(Sum(textBytes, bytes), isPartial, NeedOnDisk(text.Shape, scale: 1));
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
        DiskNeed need = _recipe.OnDisk?.DiskNeedOf(text) ?? default;
        RequireDiskSpace(file, writer.FileLength + need.SavedBytes + (onDisk is null ? 0 : need.ScratchBytes));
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

    /// <summary>An old file keeps its room until the new one is whole, so that is not counted as free.</summary>
    private void RequireDiskSpace(AtomicFile file, long need)
    {
        if (FreeSpace(Path.GetDirectoryName(file.RealPath)!) is long free && free < need)
        {
            throw IndexErrors.NoDiskSpace(file.GivenPath, need, free);
        }
    }

    /// <summary>
    /// All memory for a build on disk of a text that is so many times what has been read, or the largest number if
    /// there is no such build. So little may be left beside the text that reading it takes more than building does.
    /// </summary>
    private long NeedOnDisk(TextShape shape, double scale)
    {
        long buildBytes = _recipe.OnDisk?.LeastBytes(shape) ?? long.MaxValue;
        return Sum((long)(scale * Text.SizeInBytes), Math.Max(buildBytes, (long)(scale * Text.BytesToGrow)));
    }

    private StringIndexException TooLarge(long need, bool isPartial, long needOnDisk)
    {
        IndexAdvice alternative = OnDisk is not null ? new IndexAdvice.IndexFewerFiles() : _recipe.Alternative;
        if (OffersDestination && Destination is null && needOnDisk < need)
        {
            alternative = new IndexAdvice.BuildOnDisk(needOnDisk, isPartial, alternative);
        }

        return IndexErrors.MemoryLimitExceeded(_recipe.Kind, need, MemoryLimit, isPartial, alternative);
    }

    /// <summary>All memory for a text that is so many times what has been read, by the leanest way open.</summary>
    private long LeastNeed(TextShape shape, double scale)
    {
        long inMemory = Sum((long)(scale * Text.SizeInBytes), _recipe.EstimateBytes(shape));
        return OnDisk is null ? inMemory : Math.Min(inMemory, NeedOnDisk(shape, scale));
    }

    /// <summary>
    /// Only what has been read can refuse a build. The need that the message names is scaled up to the whole source.
    /// </summary>
    private void CheckGrowth(double? fractionRead)
    {
        TextShape shape = Text.Shape;
        if (LeastNeed(shape, scale: 1) <= MemoryLimit)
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
        bool isPartial = fractionRead is null || _recipe.IsEstimatePartial;
        throw TooLarge(LeastNeed(whole, scale), isPartial, NeedOnDisk(whole, scale));
    }
}
