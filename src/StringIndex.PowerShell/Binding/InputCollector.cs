using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.PowerShell;

/// <summary>Gathers a call's inputs into sources, in their order, and numbers the strings among them.</summary>
internal sealed class InputCollector
{
    private readonly FilePaths _paths;
    private readonly CmdletReporter _reporter;
    private readonly InputFiles _files;

    /// <summary>One for each string and record that is in no source yet, or none at all.</summary>
    private readonly Queue<PipedItem> _items = [];
    private PipedObjects? _objects;
    private LooseRecords? _loose;
    private List<TextSource> _sources = [];
    private List<string> _strings = [];
    private List<SequenceRecord> _records = [];
    private long _stringsSeen;
    private bool _hasInput;

    public InputCollector(FilePaths paths, CmdletReporter reporter, FileFilter? filter = null)
    {
        _paths = paths;
        _reporter = reporter;
        _files = new InputFiles(paths, reporter) { Filter = filter };
    }

    /// <summary>The alphabet that the user named, which spares records without one the guess.</summary>
    public Alphabet Alphabet { get; init; }

    public InputFormat Format { get; init; }

    /// <summary>Each input is searched as it comes. Otherwise all become one text, as in an index.</summary>
    public bool IsStreamed { get; init; }

    /// <summary>Takes an object that is no kind of input. By default its text is searched.</summary>
    public Action<object>? Refuse { get; init; }

    /// <summary>Strings and records keep the objects that they were piped as, for the output to give back.</summary>
    public bool KeepsObjects { get; set; }

    /// <summary>If set, it alone decides what is read of a piped object.</summary>
    public PropertyReader? Properties { get; set; }

    /// <summary>Null for a call without patterns.</summary>
    public PipedDates? Dates { get; set; }

    /// <summary>All that came was folders, or wildcards that match nothing.</summary>
    public bool FoundNoFile => !_hasInput && _files.HasSkippedAny;

    private LooseRecords Loose => _loose ??= new LooseRecords(AddToRecords, needsOneAlphabet: !IsStreamed);

    /// <summary>One object from the pipeline, or a list of them given to -InputObject.</summary>
    public void AddObject(PSObject? value) => (_objects ??= new PipedObjects(this, _paths, _reporter)).Add(value);

    public void AddFiles(IEnumerable<string> paths, bool expandWildcards)
    {
        foreach (IEnumerable<FileSource> files in _files.FindSources(paths, expandWildcards).Select(Noted))
        {
            IEnumerable<TextSource> sources = IsStreamed ? [new SourceSeries(files)] : files;
            foreach (TextSource source in sources)
            {
                AddSource(source);
            }
        }
    }

    public void AddFile(FileInfo file)
    {
        if (_files.Admits(file.FullName))
        {
            _reporter.Call.NoteFile(file.FullName);
            AddSource(new FileSource(file.FullName));
        }
    }

    public void AddFolder(DirectoryInfo folder)
    {
        if (_files.Filter is { Recurses: true })
        {
            AddFiles([folder.FullName], expandWildcards: false);
        }
        else
        {
            _files.SkipFolder(folder.FullName);
        }
    }

    /// <summary>An index, or the path of saved ones.</summary>
    public void AddIndex(object? value)
    {
        switch (Arguments.Unwrap(value))
        {
            case TextIndex index:
                AddSource(new IndexSource(index));
                break;
            case FileSystemInfo file:
                AddSource(new IndexSource(file.FullName));
                break;
            case PathInfo path:
                AddSource(new IndexSource(_paths.Literal(path.Path)));
                break;
            case string path:
                foreach (string file in _files.Find([path], expandWildcards: true, keepNamedFolders: true))
                {
                    AddSource(new IndexSource(file));
                }

                break;
            case var other:
                throw IndexErrors.InvalidIndex(other);
        }
    }

    public void AddSource(TextSource source)
    {
        _loose?.Flush();
        EndStrings();
        EndRecords();
        _sources.Add(source);
        _hasInput = true;
    }

    public void AddString(string? text) => AddString(text, item: null);

    public void AddString(string? text, PipedItem? item)
    {
        Keep(item);
        _loose?.Flush();
        EndRecords();
        _strings.Add(text ?? "");
        _hasInput = true;
    }

    /// <summary>
    /// Counts a piped string and gives its ordinal, for a caller that has taken all that was ready and will search the
    /// string at once. Null if it cannot skip the queue.
    /// </summary>
    public long? CountStringAtOnce()
    {
        if (_loose is not null || Properties is not null || Format is not (InputFormat.Auto or InputFormat.Text))
        {
            return null;
        }

        _hasInput = true;
        return ++_stringsSeen;
    }

    public void AddRecord(SequenceRecord record, PipedItem? item = null)
    {
        Keep(item);
        _loose?.Flush();
        AddToRecords(record);
    }

    /// <summary>A record that does not know its alphabet.</summary>
    public void AddLoose(string name, string letters, string? path, bool isSequence, PipedItem? item)
    {
        Keep(item);
        if (Alphabet != Alphabet.Auto)
        {
            AddRecord(new SequenceRecord(name, string.Empty, letters, null, path, Alphabet));
        }
        else if (isSequence)
        {
            Loose.AddSequence(name, letters, path);
        }
        else
        {
            Loose.AddText(name, letters, path);
        }
    }

    /// <summary>The sources added since the last call, but for records whose alphabet is still in doubt.</summary>
    public List<TextSource> TakeReady()
    {
        if (IsStreamed)
        {
            // A match should flow while its object does, or -PipelineVariable already holds a later one.
            _loose?.FlushIfEvident();
        }

        EndStrings();
        EndRecords();
        List<TextSource> taken = _sources;
        _sources = [];
        return FormatParameters.Adapt(taken, Format);
    }

    /// <summary>All sources that are left, once no more will come. Says so if there was nothing to read.</summary>
    public List<TextSource> Take()
    {
        _loose?.Flush();
        _files.Finish(_hasInput);
        Properties?.Finish();
        if (_loose is { IsEarlyGuessInDoubt: true })
        {
            _reporter.Warning(
                $"The first piped records were read as {_loose.EarlyGuess}, but later ones look different. "
                + "Give -Alphabet Dna or -Alphabet Protein to read them all alike.");
        }
        else if (_loose is { MayBePeptides: true })
        {
            _reporter.Warning(
                "The piped records are read as DNA, but they are so short that they could also be protein.",
                new FormatAdvice.NameTheAlphabet(MayBeText: false));
        }

        return TakeReady();
    }

    private void Keep(PipedItem? item)
    {
        if (item is not null)
        {
            _items.Enqueue(item);
        }
    }

    private PipedItem[]? TakeItems(int count)
    {
        if (_items.Count == 0)
        {
            return null;
        }

        var taken = new PipedItem[count];
        for (int i = 0; i < count; i++)
        {
            taken[i] = _items.Dequeue();
        }

        return taken;
    }

    /// <summary>A tree is walked lazily, on any thread, so only files that were named are noted.</summary>
    private IEnumerable<FileSource> Noted(IEnumerable<FileSource> files)
    {
        foreach (FileSource file in files as IReadOnlyCollection<FileSource> ?? [])
        {
            _reporter.Call.NoteFile(file.Path);
        }

        return files;
    }

    private void AddToRecords(SequenceRecord record)
    {
        EndStrings();
        _records.Add(record);
        _hasInput = true;
    }

    /// <summary>Neighbouring strings share one source, and so do neighbouring records.</summary>
    private void EndStrings()
    {
        if (_strings.Count > 0)
        {
            _sources.Add(new StringSource(_strings, _stringsSeen + 1) { PipedItems = TakeItems(_strings.Count) });
            _stringsSeen += _strings.Count;
            _strings = [];
        }
    }

    private void EndRecords()
    {
        if (_records.Count > 0)
        {
            _sources.Add(new RecordSource(_records) { PipedItems = TakeItems(_records.Count) });
            _records = [];
        }
    }
}
