using StringIndex.Primitives;

namespace StringIndex.Reading;

/// <summary>Divides one progress bar among the files and trees of a call.</summary>
internal static class FileShares
{
    /// <summary>
    /// Among more files each is a small step anyway, and asking for their sizes would delay the search.
    /// </summary>
    private const int MostMeasured = 1000;

    /// <summary>
    /// Gives each group of files a share: by size if all are single files, and otherwise equal. A single file stays
    /// a list, and a tree is still listed as it is read.
    /// </summary>
    public static List<IEnumerable<FileSource>> Divide(List<IEnumerable<FileSource>> groups)
    {
        if (groups.Count < 2)
        {
            return groups;
        }

        bool isMeasured = groups.Count <= MostMeasured && groups.TrueForAll(group => SingleOf(group) is not null);
        Share[] shares = Share.BySize(groups.Select(group => isMeasured ? SizeOf(SingleOf(group)!) : 1));
        return [.. groups.Zip(shares, Place)];
    }

    private static FileSource? SingleOf(IEnumerable<FileSource> group) =>
        group is IReadOnlyList<FileSource> and [var file] ? file : null;

    private static IEnumerable<FileSource> Place(IEnumerable<FileSource> group, Share share)
    {
        return SingleOf(group) is { } single ? [Narrowed(single)] : group.Select(Narrowed);

        FileSource Narrowed(FileSource file)
        {
            file.Share = share.Narrow(file.Share);
            return file;
        }
    }

    private static long SizeOf(FileSource file)
    {
        try
        {
            var info = new FileInfo(file.Path);
            return info.Exists ? info.Length : 0;
        }
        catch (Exception fault) when (fault is IOException or ArgumentException or UnauthorizedAccessException)
        {
            // Its reader reports what is wrong with it.
            return 0;
        }
    }
}
