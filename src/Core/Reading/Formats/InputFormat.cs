namespace StringIndex;

/// <summary>How a file is divided into records.</summary>
public enum InputFormat
{
    /// <summary>Told by the file's content.</summary>
    Auto,
    Text,
    Fasta,
    Fastq,

    /// <summary>Bytes without lines, in which text is sought as UTF-8 and as UTF-16 LE at any offset.</summary>
    Binary,

    /// <summary>One record, in which any run of white space equals one blank.</summary>
    Document,
}
