using System.Collections.ObjectModel;
using System.Management.Automation;
using StringIndex.Primitives;

namespace StringIndex.PowerShell;

/// <summary>Turns PowerShell paths into file system paths.</summary>
internal sealed class FilePaths(PSCmdlet cmdlet, IReporter reporter)
{
    private bool? _isInFileSystem;

    /// <summary>Skips folders and reports bad paths. A missing file stays in the list, for its reader to report in order.</summary>
    public List<string> Files(IEnumerable<string> paths, bool expandWildcards, bool keepNamedFolders = false)
    {
        var files = new List<string>();
        foreach (string path in paths)
        {
            try
            {
                string literal = Literal(path);
                files.AddRange((expandWildcards ? Expand(path, literal) : [literal]).Where(file => (keepNamedFolders && file == literal) || IsNoFolder(file)));
            }
            catch (StringIndexException error)
            {
                reporter.Error(error);
            }
        }

        return files;
    }

    /// <summary>The full path of one file, which need not exist.</summary>
    public string Literal(string path)
    {
        // PowerShell reads the table of mounts for each path, which takes longer than searching a small file.
        if (!OperatingSystem.IsWindows() && path.StartsWith('/') && path.AsSpan().IndexOfAny(":\\\0") < 0 && (_isInFileSystem ??= cmdlet.SessionState.Path.CurrentLocation.Provider.Name == "FileSystem"))
        {
            return Path.GetFullPath(path);
        }

        try
        {
            string full = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? full : throw InvalidPath(path, $"It belongs to the {provider.Name} provider, which holds no files.");
        }
        catch (Exception error) when (IsPathFault(error))
        {
            throw InvalidPath(path, error.Message, error);
        }
    }

    /// <summary>For hints about any text, which need not be a valid path.</summary>
    public bool Exists(string text, Func<string, bool> test) => text.Length is > 0 and < 260 && test(Path.Combine(cmdlet.SessionState.Path.CurrentFileSystemLocation.ProviderPath, text));

    private static bool IsPathFault(Exception error) =>
        error is SessionStateException or ProviderInvocationException or WildcardPatternException or ArgumentException
            or NotSupportedException or IOException or UnauthorizedAccessException;

    private static StringIndexException InvalidPath(string path, string reason, Exception? cause = null) =>
        new("InvalidPath", ErrorKind.InvalidArgument, $"The path '{path}' cannot be used. {reason}", path, cause);

    private Collection<string> Expand(string path, string literal)
    {
        // A name such as report[1].log means that file if it exists.
        if (path.AsSpan().IndexOfAny("*?[`") < 0 || File.Exists(literal))
        {
            return [literal];
        }

        try
        {
            var found = cmdlet.GetResolvedProviderPathFromPSPath(path, out _);
            if (found.Count == 0)
            {
                reporter.Warning($"No file matches '{path}'.");
            }

            return found;
        }
        catch (ItemNotFoundException)
        {
            return [literal];
        }
        catch (Exception error) when (IsPathFault(error))
        {
            throw InvalidPath(path, error.Message, error);
        }
    }

    private bool IsNoFolder(string path)
    {
        bool isFolder = Directory.Exists(path);
        if (isFolder)
        {
            reporter.Verbose($"Skipping the folder '{path}'.");
        }

        return !isFolder;
    }
}
