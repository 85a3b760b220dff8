using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>
/// An index of any kind, with its own copy of the text. Any number of threads may search it at once. Its memory is freed
/// when it has been disposed and the last running search has ended.
/// </summary>
public abstract class TextIndex : IDisposable
{
    private readonly MemoryArena _memory;

    /// <summary><paramref name="memory"/> holds the text and the structure, and now belongs to the index.</summary>
    private protected TextIndex(IndexText text, MemoryArena memory) => (Text, _memory) = (text, memory);

    /// <summary>The name of the structure.</summary>
    public abstract string Kind { get; }

    public Alphabet Alphabet => Text.Rules.Alphabet;

    public bool CaseSensitive => Text.Rules.CaseSensitive;

    /// <summary>The characters in all records.</summary>
    public long Length => Text.Length - Text.Records.Count;

    public long RecordCount => Text.Records.Count;

    /// <summary>The memory that the text and the structure take, or the size of the mapped file; 0 once freed.</summary>
    public long SizeInBytes => _memory.SizeInBytes;

    /// <summary>The file that the index is mapped from; null if it was built in this process.</summary>
    public string? Path { get; internal set; }

    public bool IsDisposed => _memory.IsDisposed;

    /// <summary>Hold a <see cref="Lease"/> to read its letters or records.</summary>
    internal IndexText Text { get; }

    public void Dispose()
    {
        _memory.Dispose();
        GC.SuppressFinalize(this);
    }

    public override string ToString() => FormattableString.Invariant($"{Kind} index of {Length} characters ({Alphabet})");

    /// <summary>Keeps the index's memory until the result is disposed.</summary>
    internal IDisposable Lease() => _memory.TryLease() ?? throw IndexErrors.Disposed(this);

    /// <summary>How the structure would do a job; null to have the text scanned.</summary>
    internal virtual IndexPlan? Plan(IndexJob job) => null;

    /// <summary>Names the structure's arrays and numbers. The text is saved already, in sections that start with "text.".</summary>
    internal abstract void Save(IndexWriter writer);
}
