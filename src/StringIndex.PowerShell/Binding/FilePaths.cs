using System.Management.Automation;

namespace StringIndex.PowerShell;

/// <summary>Turns PowerShell paths into file system paths.</summary>
internal sealed class FilePaths(PSCmdlet cmdlet)
{
    private const string FileSystem = "FileSystem";

    private bool? _isInFileSystem;

    private PathIntrinsics Session => cmdlet.SessionState.Path;

    /// <summary>The full path of one file, which need not exist.</summary>
    public string Literal(string path)
    {
        // PowerShell reads the table of mounts for each path, which takes longer than searching a small file.
        if (IsPlainFullPath(path))
        {
            return Path.GetFullPath(path);
        }

        try
        {
            string full = Session.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name != FileSystem)
            {
                throw InvalidPath(path, $"It belongs to the {provider.Name} provider, which holds no files.");
            }

            return full;
        }
        catch (Exception error) when (IsPathFault(error))
        {
            throw InvalidPath(path, error.Message, error);
        }
    }

    /// <summary>A name such as report[1].log means that file if it exists.</summary>
    public static bool IsWildcard(string path, string literal) =>
        path.AsSpan().IndexOfAny("*?[`") >= 0 && !File.Exists(literal);

    /// <summary>The files and folders that a wildcard matches. Another path gives its <see cref="Literal"/>.</summary>
    public IReadOnlyList<string> Expand(string path, string literal)
    {
        if (!IsWildcard(path, literal))
        {
            return [literal];
        }

        try
        {
            // On Windows, PowerShell fails on a wildcard after "FileSystem::", which Split-Path puts before a folder.
            bool dropsProvider = OperatingSystem.IsWindows() && Session.IsProviderQualified(path);
            return cmdlet.GetResolvedProviderPathFromPSPath(dropsProvider ? literal : path, out _);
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

    /// <summary>For hints about any text, which need not be a valid path.</summary>
    public bool NamesFile(string text)
    {
        const int LongestLikelyPath = 260;
        return text.Length is > 0 and < LongestLikelyPath
            && File.Exists(Path.Combine(Session.CurrentFileSystemLocation.ProviderPath, text));
    }

    private static bool IsPathFault(Exception error) =>
        error is SessionStateException or ProviderInvocationException or WildcardPatternException or ArgumentException
            or NotSupportedException or IOException or UnauthorizedAccessException;

    private static StringIndexException InvalidPath(string path, string reason, Exception? cause = null) =>
        new("InvalidPath", ErrorKind.InvalidArgument, $"The path '{path}' cannot be used. {reason}", path, cause);

    /// <summary>A full Unix path with nothing that PowerShell would read otherwise than the system does.</summary>
    private bool IsPlainFullPath(string path)
    {
        if (OperatingSystem.IsWindows() || !path.StartsWith('/') || path.AsSpan().IndexOfAny(":\\\0") >= 0)
        {
            return false;
        }

        _isInFileSystem ??= Session.CurrentLocation.Provider.Name == FileSystem;
        return _isInFileSystem.Value;
    }
}
