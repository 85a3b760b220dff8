namespace StringIndex;

/// <summary>How a file is divided into records.</summary>
public enum InputFormat
{
    /// <summary>Told by the file's content.</summary>
    Auto,
    Text,
    Fasta,
    Fastq,
}
