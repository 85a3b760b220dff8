namespace StringIndex.Text;

internal enum RecordKind
{
    /// <summary>Lines of a file, or strings: a match has a line number and a line.</summary>
    Lines,

    /// <summary>FASTA or FASTQ entries: a match has a record name.</summary>
    Sequences,
}

/// <summary>Where records come from. The path is null for strings, and the alphabet is never Auto.</summary>
internal sealed record TextOrigin(string? Path, RecordKind Kind, Alphabet Alphabet)
{
    /// <summary>False for a binary format of sequences, whose file has no lines to fall back on.</summary>
    public bool HasTextForm { get; init; } = true;
}
