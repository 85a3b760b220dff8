namespace StringIndex;

/// <summary>How many matches one file or archive member has.</summary>
public sealed class FileCount
{
    internal FileCount(string? path, string? entry, long count)
    {
        Path = path;
        Entry = entry;
        Count = count;
    }

    /// <summary>Null for strings and objects that come from no file.</summary>
    public string? Path { get; }

    /// <summary>The member, if the file is an archive.</summary>
    public string? Entry { get; }

    public long Count { get; }

    public override string ToString() =>
        FormattableString.Invariant($"{Path}{(Entry is null ? "" : "/")}{Entry}: {Count}");
}

/// <summary>What matches are counted by.</summary>
public enum CountGrouping
{
    Pattern,
    File,
}
