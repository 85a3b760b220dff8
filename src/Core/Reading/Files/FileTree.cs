using System.IO.Enumeration;
using System.Runtime.CompilerServices;
using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Finds the files in a folder, hidden ones too, in the ordinal order of their paths.</summary>
/// <param name="admits">Chooses files by name. One thread at a time calls it.</param>
/// <param name="recurses">Folders inside are entered, unless they are links.</param>
/// <param name="cancellation">Is checked before each folder.</param>
internal sealed class FileTree(Func<string, bool> admits, bool recurses, CancellationToken cancellation)
{
    private const int FilesInTypicalFolder = 32;

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>Lists each folder only when it is reached. One that cannot be listed comes with its fault.</summary>
    /// <remarks>
    /// The size of the tree is not known before its end, so each folder divides its share of the progress among its
    /// entries. A file also takes the shares of the empty folders before it.
    /// </remarks>
    public IEnumerable<FileSource> FilesIn(string root)
    {
        var pending = new Stack<(string Path, Share Share)>();
        pending.Push((Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar, Share.Whole));
        double reached = 0;
        while (pending.TryPop(out (string Path, Share Share) next))
        {
            (string path, Share share) = next;
            if (!Path.EndsInDirectorySeparator(path))
            {
                yield return new FileSource(path) { IsFromTree = true, Share = share with { Start = reached } };
                reached = share.End;
            }
            else if (PushContent(path, share, pending) is { } fault)
            {
                yield return new FileSource(path) { IsFromTree = true, Fault = fault, Share = new(reached, reached) };
            }
        }
    }

    private static int WeightOf(string name) => Path.EndsInDirectorySeparator(name) ? FilesInTypicalFolder : 1;

    private static bool IsLink(ref FileSystemEntry entry) =>
        entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.ToFileSystemInfo().LinkTarget is not null;

    [MethodImpl(Kernel.Hot)]
    private StringIndexException? PushContent(string folder, Share share, Stack<(string Path, Share Share)> pending)
    {
        cancellation.ThrowIfCancellationRequested();
        var names = new List<string>();
        StringIndexException? fault = null;
        try
        {
            foreach (string? name in new FileSystemEnumerable<string?>(folder, NameOf, Everything))
            {
                if (name is not null)
                {
                    names.Add(name);
                }
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            fault = ReadErrors.CannotList(Path.TrimEndingDirectorySeparator(folder), cause);
        }

        names.Sort(StringComparer.Ordinal);
        double total = 0;
        foreach (string name in names)
        {
            total += WeightOf(name);
        }

        double end = total;
        for (int i = names.Count - 1; i >= 0; i--)
        {
            double start = end - WeightOf(names[i]);
            pending.Push((folder + names[i], share.Narrow(new Share(start / total, end / total))));
            end = start;
        }

        return fault;
    }

    /// <summary>Null for what is left out. A folder ends in a separator, so it sorts as the paths inside do.</summary>
    [MethodImpl(Kernel.Hot)]
    private string? NameOf(ref FileSystemEntry entry)
    {
        string name = entry.FileName.ToString();
        if (entry.IsDirectory)
        {
            return recurses && !IsLink(ref entry) ? name + Path.DirectorySeparatorChar : null;
        }

        return admits(name) ? name : null;
    }
}
