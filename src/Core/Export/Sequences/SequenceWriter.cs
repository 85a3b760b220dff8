using System.Runtime.CompilerServices;
using StringIndex.Primitives;
using StringIndex.Searching;
using StringIndex.Storage;
using StringIndex.Text;

namespace StringIndex.Export;

/// <summary>
/// Writes entries to one file, or to a file for each name. No file takes its place before all are whole, and disposing
/// an unfinished writer leaves nothing behind.
/// </summary>
internal sealed class SequenceWriter : IDisposable
{
    /// <summary>When the files' buffers are larger together, all are written out.</summary>
    private const int MostBuffered = 64 << 20;

    private readonly SequenceLayout _layout;
    private readonly bool _overwrite;
    private readonly SplitPath? _split;
    private readonly SplitNames _names;
    private readonly ChunkWriter _chunks;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<string, ChunkedFile> _byTarget = new(AtomicFile.PathComparer);
    private readonly Dictionary<string, ChunkedFile> _byName = [];
    private readonly HashSet<string> _sources = [];

    /// <summary>The only file or, in a split, the file for ties.</summary>
    private ChunkedFile? _unnamed;
    private string? _lastSource;
    private bool _isLastSourceOurs;

    /// <summary>Checks the path, and writes nothing yet. The typed path tells whether to split.</summary>
    public SequenceWriter(
        (string Typed, string Full) path,
        SequenceLayout layout,
        bool overwrite,
        IReporter reporter,
        CancellationToken cancellation)
    {
        _layout = layout;
        _overwrite = overwrite;
        _cancellation = cancellation;
        _names = new SplitNames(reporter);
        _split = SplitPath.Of(path.Typed, path.Full);
        _chunks = new ChunkWriter(Bgzf.IsAskedFor(path.Full), cancellation);
        _unnamed = Splits ? null : Open(path.Full);
    }

    public bool Splits => _split is not null;

    public bool NeedsQuality => _layout.Format == SequenceFormat.Fastq;

    /// <summary>The paths of the files so far.</summary>
    public IEnumerable<string> Paths => Files.Select(file => file.GivenPath);

    private IEnumerable<AtomicFile> Files => _byTarget.Values.Select(file => file.Target);

    /// <summary>
    /// Takes note of the file that an entry was read from. False if that is one of the unfinished files, as a search of
    /// their folder may find. Writing its entries again would feed the search without end.
    /// </summary>
    [MethodImpl(Kernel.Inline)]
    public bool AdmitsSource(string? path)
    {
        if (path is not null && !ReferenceEquals(path, _lastSource))
        {
            _lastSource = path;
            _sources.Add(path);
            _isLastSourceOurs = AtomicFile.MayBeTemporary(path) && Files.Any(file => file.IsWrittenAt(path));
        }

        return path is null || !_isLastSourceOurs;
    }

    public void NoteSource(string path) => _sources.Add(path);

    /// <summary>Whether an entry came from a file that finishing would replace.</summary>
    public bool ReplacesItsSource() => _sources.Any(path => _byTarget.ContainsKey(AtomicFile.RealPathOf(path)));

    /// <summary>Writes an entry. The name is null for a tie, and when nothing is split.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Add(in WholeEntry entry, string? name)
    {
        _layout.Check(entry);
        Write(entry, FileFor(name));
    }

    /// <summary>
    /// Writes a record that gives no cause for a message: it fits the format, and its file is already open. False, with
    /// nothing written, for any other.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public bool TryAddRoutine(SequenceRecord record)
    {
        WholeEntry entry = record.Whole;
        if (!record.IsFromFile || !_layout.CanHold(entry) || !AdmitsSource(record.Path))
        {
            return false;
        }

        if (OpenFileOf(record) is not { } file)
        {
            return false;
        }

        Write(entry, file);
        return true;
    }

    public void Finish()
    {
        Flush();
        _chunks.Finish(Files);
        AtomicFile.CommitAll([.. Files], _cancellation);
    }

    public void Dispose()
    {
        _chunks.Dispose();
        foreach (AtomicFile file in Files)
        {
            file.Dispose();
        }

        _split?.RemoveEmptyFolders();
    }

    [MethodImpl(Kernel.Inline)]
    private void Write(in WholeEntry entry, ChunkedFile file)
    {
        _layout.Write(entry, file);
        if (_chunks.BytesLent > MostBuffered)
        {
            Flush();
        }
    }

    [MethodImpl(Kernel.Inline)]
    private ChunkedFile? OpenFileOf(SequenceRecord record)
    {
        if (!Splits)
        {
            return _unnamed;
        }

        string? name;
        if (record.PendingMatches is PendingMatches pending)
        {
            name = ClosestPattern.NameAmong(pending);
        }
        else if (record.Matches is { Count: > 0 } matches)
        {
            name = ClosestPattern.NameAmong(matches);
        }
        else
        {
            return null;
        }

        return name is null ? _unnamed : _byName.GetValueOrDefault(name);
    }

    [MethodImpl(Kernel.Inline)]
    private ChunkedFile FileFor(string? name)
    {
        if (name is null)
        {
            return _unnamed ??= Open(_split!.For(SplitNames.Ambiguous));
        }

        if (!_byName.TryGetValue(name, out ChunkedFile? file))
        {
            file = Open(_split!.For(_names.Spell(name)));
            _byName[name] = file;
        }

        return file;
    }

    private ChunkedFile Open(string path)
    {
        var file = new ChunkedFile(new AtomicFile(path, _overwrite), _chunks);
        return _byTarget.TryAdd(file.Target.RealPath, file) ? file : throw SequenceErrors.SharedFile(path);
    }

    private void Flush()
    {
        foreach (ChunkedFile file in _byTarget.Values)
        {
            file.Flush();
        }
    }
}
