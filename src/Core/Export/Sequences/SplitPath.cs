using System.Text.RegularExpressions;
using StringIndex.Storage;

namespace StringIndex.Export;

/// <summary>
/// A path with <c>{name}</c> in it, in a file's name or a folder's. It makes the folders that need it.
/// </summary>
internal sealed partial class SplitPath
{
    /// <summary>What stands before, between and after the names.</summary>
    private readonly string[] _parts;
    private readonly List<string> _madeFolders = [];

    private SplitPath(string[] parts) => _parts = parts;

    /// <summary>The deepest folder that is the same for every name. It must exist.</summary>
    private string Root => Path.GetDirectoryName(_parts[0] + "name")!;

    /// <summary>Null if the path is that of one file. Braces in the current folder's name do not count.</summary>
    public static SplitPath? Of(string typedPath, string fullPath)
    {
        string[] parts = Placeholder().Split(fullPath);
        int names = Math.Min(Placeholder().Count(typedPath), parts.Length - 1);
        if (names == 0)
        {
            return null;
        }

        int firstName = Placeholder().Matches(fullPath)[^names].Index;
        var path = new SplitPath([fullPath[..firstName], .. parts[^names..]]);
        return Directory.Exists(path.Root)
            ? path
            : throw StorageErrors.NotWritten(fullPath, new DirectoryNotFoundException());
    }

    public string For(string spelling)
    {
        string path = string.Join(spelling, _parts);
        try
        {
            MakeFolder(Path.GetDirectoryName(path)!);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw StorageErrors.NotWritten(path, error);
        }

        return path;
    }

    /// <summary>Removes the folders that it made, and that no file was saved in.</summary>
    public void RemoveEmptyFolders()
    {
        foreach (string folder in Enumerable.Reverse(_madeFolders))
        {
            try
            {
                if (!Directory.EnumerateFileSystemEntries(folder).Any())
                {
                    Directory.Delete(folder);
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // An empty folder does no harm, and the fault that led here is the one to report.
            }
        }

        _madeFolders.Clear();
    }

    [GeneratedRegex(@"\{name\}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Placeholder();

    private void MakeFolder(string folder)
    {
        if (folder.Length > Root.Length && !Directory.Exists(folder))
        {
            MakeFolder(Path.GetDirectoryName(folder)!);
            Directory.CreateDirectory(folder);
            _madeFolders.Add(folder);
        }
    }
}
