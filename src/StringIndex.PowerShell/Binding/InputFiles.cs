namespace StringIndex.PowerShell;

/// <summary>Finds the files that a call's paths name, and says so if in the end there were none.</summary>
internal sealed class InputFiles(FilePaths paths, CmdletReporter reporter)
{
    private readonly List<string> _emptyWildcards = [];
    private string? _firstFolder;
    private int _folderCount;
    private bool _hasFoundFile;

    /// <summary>There was a folder, or a wildcard that matches nothing.</summary>
    public bool HasSkippedAny { get; private set; }

    /// <summary>Skips folders and reports bad paths. A missing file stays, for its reader to report in order.</summary>
    public List<string> Find(IEnumerable<string> given, bool expandWildcards, bool keepNamedFolders = false)
    {
        var files = new List<string>();
        foreach (string path in given)
        {
            try
            {
                AddFilesOf(path, expandWildcards, keepNamedFolders, files);
            }
            catch (StringIndexException error)
            {
                reporter.Error(error);
            }
        }

        _hasFoundFile |= files.Count > 0;
        if (_hasFoundFile)
        {
            WarnOfEmptyWildcards();
        }

        return files;
    }

    public void SkipFolder(string path)
    {
        reporter.Verbose($"Skipping the folder '{path}'.");
        HasSkippedAny = true;
        _firstFolder ??= path;
        _folderCount++;
    }

    /// <summary>Call this when no more paths will come.</summary>
    public void Finish(bool hasOtherInput = false)
    {
        if (_hasFoundFile || hasOtherInput)
        {
            WarnOfEmptyWildcards();
        }
        else if (_emptyWildcards.Count > 0 || _folderCount > 0)
        {
            reporter.NothingSearched(WhyNothingWasRead());
            _emptyWildcards.Clear();
            _folderCount = 0;
        }
    }

    private void AddFilesOf(string path, bool expandWildcards, bool keepNamedFolders, List<string> files)
    {
        string literal = paths.Literal(path);
        IReadOnlyList<string> found = expandWildcards ? paths.Expand(path, literal) : [literal];
        if (found.Count == 0)
        {
            HasSkippedAny = true;
            _emptyWildcards.Add(path);
        }

        foreach (string item in found)
        {
            bool isKept = keepNamedFolders && item == literal;
            if (!isKept && Directory.Exists(item))
            {
                SkipFolder(item);
            }
            else
            {
                files.Add(item);
            }
        }
    }

    private void WarnOfEmptyWildcards()
    {
        _emptyWildcards.ForEach(wildcard => reporter.Warning($"No file matches '{wildcard}'."));
        _emptyWildcards.Clear();
    }

    private string WhyNothingWasRead()
    {
        string noMatch = $"No file matches '{string.Join("' or '", _emptyWildcards)}'";
        if (_folderCount == 0)
        {
            return $"{noMatch}, so nothing was read.";
        }

        string onlyFolders = _folderCount == 1
            ? $"'{_firstFolder}' is a folder, which is skipped"
            : $"'{_firstFolder}' and {_folderCount - 1:N0} more are folders, which are skipped";
        string reason = _emptyWildcards.Count == 0 ? onlyFolders : $"{noMatch}, and {onlyFolders}";
        return $"{reason}, so nothing was read. List the files inside with Get-ChildItem -Recurse -File.";
    }
}
