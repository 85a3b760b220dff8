using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Indexes;

/// <summary>Makes an <see cref="IndexText"/> of any number of sources, which must agree on their alphabet.</summary>
internal sealed class IndexTextBuilder(
    MemoryArena memory, ReadOptions options, bool caseSensitive, Execution execution, IReporter reporter)
{
    private readonly ReadOptions _options = options with { Overlap = 0 };

    public GrowingText Growing { get; } = new(memory, options.Alphabet, caseSensitive, execution.Width);

    /// <summary>Runs after each block, with how much of its source is read. It may throw to end the build.</summary>
    public Action<double?>? Grown { get; set; }

    public TextShape Shape => Growing.Shape;

    public long SizeInBytes => Growing.SizeInBytes;

    public long BytesToGrow => Growing.BytesToGrow;

    /// <summary>A source may be another index's text. If that comes first, it keeps its positions and codes.</summary>
    public void Add(TextSource source) =>
        Add(source.ReadBlocks(_options, reporter, execution.Cancellation), source.Share);

    /// <summary>Adds a text's first <paramref name="length"/> positions. A record that this cuts ends there.</summary>
    public void AddPrefix(IndexText text, long length)
    {
        var reader = new IndexTextReader(text, Math.Min(length, text.Length), _options);
        Add(reader.ReadBlocks(reporter, execution.Cancellation), Share.Whole);
    }

    public IndexText Build() => Growing.Build();

    private void Add(IEnumerable<TextBlock> blocks, Share share)
    {
        foreach (TextBlock block in blocks)
        {
            execution.Cancellation.ThrowIfCancellationRequested();
            Growing.Add(block);
            Grown?.Invoke(block.FractionRead);
            reporter.Progress($"Reading {block.Origin.Path ?? "strings"}", share.At(block.FractionRead));
        }
    }
}
