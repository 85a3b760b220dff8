namespace StringIndex;

/// <summary>The formats in which sequences are written.</summary>
public enum SequenceFormat
{
    Fasta,
    Fastq,
}
