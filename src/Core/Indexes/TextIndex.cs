using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex;

/// <summary>
/// An index of any kind, with its own copy of the text. Any number of threads may search it at once. Its memory is
/// freed when it has been disposed and the last running search has ended.
/// </summary>
public abstract class TextIndex : IDisposable
{
    // Appending makes a new version, and the object that the user holds, the owner, then stands for that.
    private TextIndex _owner;
    private volatile TextIndex _latest;

    /// <summary><paramref name="memory"/> holds the text and the structure, and now belongs to the index.</summary>
    private protected TextIndex(IndexText text, MemoryArena memory)
    {
        Text = text;
        Memory = memory;
        _owner = this;
        _latest = this;
    }

    /// <summary>The name of the structure.</summary>
    public abstract string Kind { get; }

    public Alphabet Alphabet => Text.Rules.Alphabet;

    public bool CaseSensitive => Text.Rules.CaseSensitive;

    /// <summary>The characters in all records.</summary>
    public long Length => Latest.Text.Length - RecordCount;

    public long RecordCount => Latest.Text.Records.Count;

    /// <summary>The memory of the text and the structure, or the size of the mapped file; 0 once freed.</summary>
    public long SizeInBytes => Latest.Memory.SizeInBytes;

    /// <summary>The file that the index is mapped from; null if it was built in this process.</summary>
    public string? Path { get; internal set; }

    public bool IsDisposed => Latest.Memory.IsDisposed;

    /// <summary>Hold a <see cref="Lease"/> to read its letters or records.</summary>
    internal IndexText Text { get; }

    /// <summary>The saved file that the arrays came from. Unlike <see cref="Path"/>, it outlasts a copy.</summary>
    internal string? SourceFile { get; set; }

    internal TextIndex Latest => _owner._latest;

    /// <summary>That of this version. Versions that grew from each other in place share it.</summary>
    internal MemoryArena Memory { get; }

    /// <summary>While it is held, no search starts and the index is not disposed.</summary>
    internal Lock Switching { get; } = new();

    public void Dispose()
    {
        lock (Switching)
        {
            _latest.Memory.Dispose();
            DisposeSpare();
        }

        GC.SuppressFinalize(this);
    }

    public override string ToString() =>
        FormattableString.Invariant($"{Kind} index of {Length} characters ({Alphabet})");

    /// <summary>Keeps the index's memory until the result is disposed.</summary>
    internal IndexLease Lease()
    {
        lock (_owner.Switching)
        {
            IDisposable memory = Latest.Memory.TryLease() ?? throw IndexErrors.Disposed(_owner);
            return new IndexLease(Latest, memory);
        }
    }

    /// <summary>
    /// This index, unless it was built with another alphabet or case than a call names. Auto and null name none.
    /// </summary>
    internal TextIndex Checked(Alphabet alphabet, bool? caseSensitive)
    {
        if (alphabet != Alphabet.Auto && alphabet != Alphabet)
        {
            throw IndexErrors.AlphabetConflict(_owner, alphabet);
        }

        if (caseSensitive is not null && caseSensitive != CaseSensitive)
        {
            throw IndexErrors.CaseConflict(_owner);
        }

        return this;
    }

    /// <summary>How the structure would do a job; null to have the text scanned.</summary>
    internal virtual IndexPlan? Plan(IndexJob job) => null;

    /// <summary>The same for a scaled search.</summary>
    internal virtual IndexPlan? PlanScaled(IndexJob job, ScaledQuery query) => null;

    /// <summary>How the structure would find maximal matches; null to have the text sampled.</summary>
    internal virtual MaximalFinder? CreateMaximalFinder(int minimumLength, Execution execution) => null;

    /// <summary>Writes the structure's arrays and numbers. Names that start with "text." are the text's.</summary>
    internal abstract void Save(IndexWriter writer);

    /// <summary>Makes this object stand for another version. The caller frees or keeps the old one's memory.</summary>
    internal void SwitchTo(TextIndex next)
    {
        lock (Switching)
        {
            if (IsDisposed)
            {
                next.Memory.Dispose();
                throw IndexErrors.Disposed(this);
            }

            next._owner = this;
            _latest = next;
            Path = null;
        }
    }

    /// <summary>Frees any memory that is kept besides the latest version's.</summary>
    private protected virtual void DisposeSpare()
    {
    }
}
