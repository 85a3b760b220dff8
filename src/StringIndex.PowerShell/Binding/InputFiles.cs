using System.Management.Automation;
using StringIndex.Reading;

namespace StringIndex.PowerShell;

/// <summary>Finds the files that a call's paths name, and says so if in the end there were none.</summary>
internal sealed class InputFiles(FilePaths paths, CmdletReporter reporter)
{
    private readonly List<string> _emptyWildcards = [];
    private string? _firstFolder;
    private int _folderCount;
    private bool _hasFoundFile;
    private bool _hasLeftOutFile;

    /// <summary>Null for paths that -Recurse, -Include and -Exclude do not apply to.</summary>
    public FileFilter? Filter { get; init; }

    /// <summary>There was a folder, a wildcard that matches nothing, or a file that the filter left out.</summary>
    public bool HasSkippedAny { get; private set; }

    private string FilterClause => Filter is { TestsNames: true } ? " and passes -Include and -Exclude" : "";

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

    /// <summary>
    /// Like <see cref="Find"/>, with the filter. Each item has at least one file and can be enumerated once; the rest
    /// of a tree is listed as it is read.
    /// </summary>
    public List<IEnumerable<FileSource>> FindSources(IEnumerable<string> given, bool expandWildcards)
    {
        if (Filter is not ({ Recurses: true } or { TestsNames: true }))
        {
            return FileShares.Divide([.. Find(given, expandWildcards).Select(file => new[] { new FileSource(file) })]);
        }

        var found = new List<IEnumerable<FileSource>>();
        foreach (string path in given)
        {
            try
            {
                AddSourcesOf(path, expandWildcards, Filter, found);
            }
            catch (StringIndexException error)
            {
                reporter.Error(error);
            }
        }

        _hasFoundFile |= found.Count > 0;
        if (_hasFoundFile)
        {
            WarnOfEmptyWildcards();
        }

        return FileShares.Divide(found);
    }

    /// <summary>Whether the filter lets a file through that was named or piped in.</summary>
    public bool Admits(string file)
    {
        if (Filter?.Admits(Path.GetFileName(file)) == false)
        {
            HasSkippedAny = true;
            _hasLeftOutFile = true;
            return false;
        }

        return true;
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
        else if (_hasLeftOutFile)
        {
            reporter.NothingSearched("No file passes -Include and -Exclude, so nothing was read.");
        }

        _hasLeftOutFile = false;
    }

    /// <summary>Null if there are none. The first is found now, so that a call without files can say so.</summary>
    private static IEnumerable<FileSource>? Started(IEnumerable<FileSource> files)
    {
        IEnumerator<FileSource> rest = files.GetEnumerator();
        return rest.MoveNext() ? Resume() : null;

        IEnumerable<FileSource> Resume()
        {
            do
            {
                yield return rest.Current;
            }
            while (rest.MoveNext());
        }
    }

    private void AddSourcesOf(string path, bool expandWildcards, FileFilter filter, List<IEnumerable<FileSource>> found)
    {
        if (SharedFile.IsWindowsPipe(path))
        {
            found.Add([new FileSource(path)]);
            return;
        }

        string literal = paths.Literal(path);
        bool isFolder = Directory.Exists(literal);
        bool isWildcard = expandWildcards && FilePaths.IsWildcard(path, literal);
        if (isFolder && !filter.Recurses)
        {
            SkipFolder(literal);
        }
        else if (isFolder)
        {
            AddTree(new FileTree(filter.Admits, recurses: true, filter.Cancellation).FilesIn(literal));
        }
        else if (isWildcard || (expandWildcards && filter.Recurses))
        {
            AddTree(FilesNamedLike(literal, isWildcard, filter));
        }
        else if (!File.Exists(literal) || Admits(literal))
        {
            found.Add([new FileSource(literal)]);
        }

        void AddTree(IEnumerable<FileSource> tree)
        {
            if (Started(tree) is { } files)
            {
                found.Add(files);
            }
            else if (!isFolder && !isWildcard && !File.Exists(literal))
            {
                // Its reader reports that it is missing.
                found.Add([new FileSource(literal)]);
            }
            else
            {
                HasSkippedAny = true;
                _emptyWildcards.Add(path);
            }
        }
    }

    /// <summary>
    /// As in Get-ChildItem, the last part of the path is a name to look for in the folders before it.
    /// </summary>
    private IEnumerable<FileSource> FilesNamedLike(string literal, bool isWildcard, FileFilter filter)
    {
        if (Path.EndsInDirectorySeparator(literal))
        {
            literal += "*";
        }

        string leaf = Path.GetFileName(literal);
        string parent = Path.GetDirectoryName(literal) ?? literal;
        WildcardPattern name = FileFilter.WildcardOf(isWildcard ? leaf : WildcardPattern.Escape(leaf));
        var tree =
            new FileTree(file => name.IsMatch(file) && filter.Admits(file), filter.Recurses, filter.Cancellation);
        IEnumerable<string> folders = Directory.Exists(parent) || !isWildcard ? [parent] : paths.Expand(parent, parent);
        IEnumerable<IEnumerable<FileSource>> trees = folders
            .Where(Directory.Exists)
            .OrderBy(folder => folder + Path.DirectorySeparatorChar, StringComparer.Ordinal)
            .Select(tree.FilesIn);
        return FileShares.Divide([.. trees]).SelectMany(files => files);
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
        _emptyWildcards.ForEach(wildcard => reporter.Warning($"No file matches '{wildcard}'{FilterClause}."));
        _emptyWildcards.Clear();
    }

    private string WhyNothingWasRead()
    {
        string noMatch = $"No file matches '{string.Join("' or '", _emptyWildcards)}'{FilterClause}";
        if (_folderCount == 0)
        {
            return $"{noMatch}, so nothing was read.";
        }

        string onlyFolders = _folderCount == 1
            ? $"'{_firstFolder}' is a folder, which is skipped"
            : $"'{_firstFolder}' and {_folderCount - 1:N0} more are folders, which are skipped";
        string reason = _emptyWildcards.Count == 0 ? onlyFolders : $"{noMatch}, and {onlyFolders}";
        string advice = Filter is null
            ? "List the files inside with Get-ChildItem -Recurse -File."
            : "To read the files inside, give -Recurse.";
        return $"{reason}, so nothing was read. {advice}";
    }
}
