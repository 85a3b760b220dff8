using StringIndex.Indexes;
using StringIndex.Indexes.CacheOblivious;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes.CacheOblivious;

/// <summary>Memory and builds for the parts of the cache-oblivious index, all freed together.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly List<TextIndex> _indexes = [];

    public IndexBuild Build { get; } = new(new MemoryArena(), new Execution(), new RecordingReporter(), (_, _) => { });

    public CellHeap NewHeap() => new(new MemoryBudget(Build, 0, 1), 0);

    public OrderedSet<uint> SetOf(uint[] values) => NewHeap().AddSet(values);

    public CacheObliviousIndex Index(
        string text,
        int maxDistance = 0,
        CacheObliviousLayout layout = CacheObliviousLayout.Errata,
        int spacing = Checkpoints.DefaultSpacing,
        Alphabet alphabet = Alphabet.Text) => Index([text], maxDistance, layout, spacing, alphabet);

    public CacheObliviousIndex Index(
        string[] records, int maxDistance, CacheObliviousLayout layout, int spacing, Alphabet alphabet)
    {
        _indexes.Add(IndexBuilder.Build(
            new CacheObliviousRecipe(maxDistance, layout, spacing),
            [new StringSource(records)],
            new ReadOptions { Alphabet = alphabet },
            false,
            new Execution(),
            new RecordingReporter()));
        return (CacheObliviousIndex)_indexes[^1];
    }

    public void Dispose()
    {
        _indexes.ForEach(index => index.Dispose());
        Build.Memory.Dispose();
    }
}
