namespace StringIndex.Storage;

internal static class SymbolicLinks
{
    /// <summary>As many as Linux follows in one path.</summary>
    private const int MostLinks = 40;

    /// <summary>The file that the system would open for this path. It need not exist.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        if (OperatingSystem.IsWindows())
        {
            return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        }

        // A folder on the way may be a link, as /tmp is on macOS. ResolveLinkTarget would leave it, and would take a
        // link's ".." from the path as it is spelled. The system takes it from the folder that the link is really in.
        return ResolveNameByName(file.FullName);
    }

    private static string ResolveNameByName(string fullPath)
    {
        // What is resolved holds no link, so its parent by spelling is its true parent.
        string resolved = "/";
        var names = new Stack<string>();
        PushNames(names, fullPath);
        int linksFollowed = 0;
        while (names.TryPop(out string? name))
        {
            if (!Directory.Exists(resolved))
            {
                throw new DirectoryNotFoundException();
            }

            string next = Path.GetFullPath(name, resolved);
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                resolved = next;
                continue;
            }

            linksFollowed++;
            if (linksFollowed > MostLinks)
            {
                throw new IOException("Its links form a loop.");
            }

            PushNames(names, target);
            if (Path.IsPathRooted(target))
            {
                resolved = "/";
            }
        }

        return resolved;
    }

    /// <summary>Leaves the path's first name on top.</summary>
    private static void PushNames(Stack<string> names, string path)
    {
        foreach (string name in Enumerable.Reverse(path.Split('/', StringSplitOptions.RemoveEmptyEntries)))
        {
            names.Push(name);
        }
    }
}
