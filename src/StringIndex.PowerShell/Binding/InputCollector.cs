using System.Collections;
using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Sorts the things that a user may pipe or name into sources, and numbers the strings among them.</summary>
internal sealed class InputCollector(FilePaths paths)
{
    private LooseRecords? _loose;
    private List<TextSource> _sources = [];
    private List<string> _strings = [];
    private List<SequenceRecord> _records = [];
    private long _stringsSeen;

    /// <summary>The last paths were only folders, or wildcards that match nothing.</summary>
    public bool FoundNoFile { get; private set; }

    /// <summary>Takes an object that is no kind of input. By default its text is searched, as by Select-String.</summary>
    public Action<object>? Refuse { get; init; }

    public void AddFiles(IEnumerable<string> files, bool expandWildcards)
    {
        EndRuns();
        List<string> found = paths.Files(files, expandWildcards);
        _sources.AddRange(found.Select(file => new FileSource(file)));
        FoundNoFile = found.Count == 0;
    }

    /// <summary>An index, or the path of saved ones.</summary>
    public void AddIndex(object? value)
    {
        EndRuns();
        _sources.AddRange(Arguments.Unwrap(value) switch
        {
            TextIndex index => [new IndexSource(index)],
            FileSystemInfo file => [new IndexSource(file.FullName)],
            PathInfo path => [new IndexSource(paths.Literal(path.Path))],
            string path => paths.Files([path], expandWildcards: true, keepNamedFolders: true).Select(file => new IndexSource(file)),
            var other => throw IndexErrors.InvalidIndex(other),
        });
    }

    public void AddString(string? text)
    {
        _loose?.Flush();
        EndRecords();
        _strings.Add(text ?? "");
    }

    /// <summary>Counts a string that is not searched. No string may be waiting to be taken.</summary>
    public void SkipString() => _stringsSeen++;

    /// <summary>One object from the pipeline, or a list of them given to -InputObject.</summary>
    public void AddObject(PSObject? value)
    {
        if (value?.BaseObject is IList items)
        {
            foreach (object? item in items)
            {
                AddOne(item);
            }
        }
        else
        {
            AddOne(value);
        }
    }

    /// <summary>The sources added since the last call. Neighbouring strings, or records, share one.</summary>
    public List<TextSource> Take()
    {
        _loose?.Flush();
        return TakeReady();
    }

    /// <summary>The same while more may come, so without the records whose alphabet is still in doubt.</summary>
    public List<TextSource> TakeReady()
    {
        EndStrings();
        EndRecords();
        List<TextSource> taken = _sources;
        _sources = [];
        return taken;
    }

    private void AddOne(object? value)
    {
        switch (Arguments.Unwrap(value))
        {
            case null or string or ValueType:
                AddString(Arguments.ToText(value));
                break;
            case TextIndex index:
                AddIndex(index);
                break;
            case DirectoryInfo:
                break;
            case FileInfo file:
                EndRuns();
                _sources.Add(new FileSource(file.FullName));
                break;
            case PathInfo path:
                AddFiles([path.Path], expandWildcards: false);
                break;
            case SequenceRecord record:
                _loose?.Flush();
                AddRecord(record);
                break;
            case IDictionary dictionary:
                AddDictionary(dictionary);
                break;
            case not null when Arguments.PropertyText(value!, "Sequence") is { } sequence:
                AddLoose(sequence, property => Arguments.PropertyText(value!, property));
                break;
            case not null when Arguments.PropertyText(value!, "PSPath") is { } path:
                AddFiles([path], expandWildcards: false);
                break;
            case PSObject custom when Arguments.PropertyText(custom, "FullName", "Path") is { Length: > 0 } named:
                AddFiles([named], expandWildcards: false);
                break;
            case { } other when Refuse is not null:
                Refuse(other);
                break;
            default:
                AddString(Arguments.ToText(value));
                break;
        }
    }

    /// <summary>One record's properties, or names with their sequences.</summary>
    private void AddDictionary(IDictionary dictionary)
    {
        if (Arguments.EntryText(dictionary, "Sequence") is { } sequence)
        {
            AddLoose(sequence, key => Arguments.EntryText(dictionary, key));
            return;
        }

        foreach (object key in Arguments.KeysInOrder(dictionary))
        {
            AddLoose(Arguments.ToText(dictionary[key]), property => property == "Name" ? Arguments.ToText(key) : null);
        }
    }

    /// <summary>A record that has been through remoting, a CSV file or Select-Object may still know its alphabet and file.</summary>
    private void AddLoose(string sequence, Func<string, string?> propertyOf)
    {
        string name = propertyOf("Name") ?? "";
        string? path = propertyOf("Path") is { Length: > 0 } known ? known : null;
        if (Enum.TryParse(propertyOf("Alphabet"), ignoreCase: true, out Alphabet alphabet) && alphabet != Alphabet.Auto && Enum.IsDefined(alphabet))
        {
            AddOne(new SequenceRecord(name, string.Empty, sequence, null, path, alphabet));
        }
        else
        {
            (_loose ??= new LooseRecords(AddRecord)).Add(name, sequence, path);
        }
    }

    private void AddRecord(SequenceRecord record)
    {
        EndStrings();
        _records.Add(record);
    }

    private void EndRuns()
    {
        _loose?.Flush();
        EndStrings();
        EndRecords();
    }

    private void EndStrings()
    {
        if (_strings.Count > 0)
        {
            _sources.Add(new StringSource(_strings, _stringsSeen + 1));
            _stringsSeen += _strings.Count;
            _strings = [];
        }
    }

    private void EndRecords()
    {
        if (_records.Count > 0)
        {
            _sources.Add(new RecordSource(_records));
            _records = [];
        }
    }
}
