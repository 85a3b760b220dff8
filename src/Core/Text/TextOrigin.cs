namespace StringIndex.Text;

internal enum RecordKind
{
    /// <summary>Lines of a file, or strings: a match has a line number and a line.</summary>
    Lines,

    /// <summary>FASTA or FASTQ entries: a match has a record name.</summary>
    Sequences,

    /// <summary>A binary file as one record. Its blocks hold any bytes, and each byte is a position.</summary>
    Bytes,
}

/// <summary>Where records come from. The path is null for strings, and the alphabet is never Auto.</summary>
internal sealed record TextOrigin(string? Path, RecordKind Kind, Alphabet Alphabet)
{
    /// <summary>False for a binary format of sequences, whose file has no lines to fall back on.</summary>
    public bool HasTextForm { get; init; } = true;

    /// <summary>
    /// The member of the archive at <see cref="Path"/>, with a slash between levels; null outside archives.
    /// </summary>
    public string? Entry { get; init; }

    /// <summary>What messages call the file or member.</summary>
    public string? Name => Entry is null ? Path : $"{Path}/{Entry}";

    /// <summary>
    /// The object behind each record, from record <see cref="FirstPipedNumber"/> on. Null unless the call gives piped
    /// objects back.
    /// </summary>
    public IReadOnlyList<PipedItem>? PipedItems { get; init; }

    /// <summary>Set if the origin's one record is a document's collapsed text.</summary>
    public Document? Document { get; init; }

    public long FirstPipedNumber { get; init; } = 1;

    /// <summary>In an index of DNA, all its sequences; null elsewhere.</summary>
    public RecordListing? Listing { get; init; }

    public PipedItem? PipedItemOf(long recordNumber) => PipedItems?[(int)(recordNumber - FirstPipedNumber)];

    /// <summary>Also true if both come from no file.</summary>
    public bool IsSameFileAs(TextOrigin? other) => other is not null && Path == other.Path && Entry == other.Entry;
}
