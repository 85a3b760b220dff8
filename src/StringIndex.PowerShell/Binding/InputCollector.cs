using System.Collections;
using System.Management.Automation;
using StringIndex.Indexes;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Sorts the things that a user may pipe or name into sources, and numbers the strings among them.</summary>
internal sealed class InputCollector(FilePaths paths)
{
    private List<TextSource> _sources = [];
    private List<string> _strings = [];
    private List<SequenceRecord> _records = [];
    private long _stringsSeen;

    /// <summary>The last paths were only folders, or wildcards that match nothing.</summary>
    public bool FoundNoFile { get; private set; }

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
        EndRecords();
        _strings.Add(text ?? "");
    }

    /// <summary>Counts a string that is not searched. Nothing may be waiting to be taken.</summary>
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
        EndRuns();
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
                AddRecord(record);
                break;
            case not null when Arguments.PropertyText(value!, "Sequence") is { } sequence:
                AddRecord(new SequenceRecord(Arguments.PropertyText(value!, "Name") ?? "", sequence));
                break;
            case not null when Arguments.PropertyText(value!, "PSPath") is { } path:
                AddFiles([path], expandWildcards: false);
                break;
            case PSObject custom when Arguments.PropertyText(custom, "FullName", "Path") is { Length: > 0 } named:
                AddFiles([named], expandWildcards: false);
                break;
            default:
                AddString(Arguments.ToText(value));
                break;
        }
    }

    private void AddRecord(SequenceRecord record)
    {
        EndStrings();
        _records.Add(record);
    }

    private void EndRuns()
    {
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
