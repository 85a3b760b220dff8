namespace StringIndex;

/// <summary>One entry of a file of sequences.</summary>
public sealed class SequenceRecord
{
    internal SequenceRecord(
        string name, string description, string sequence, string? quality, string? path, Alphabet alphabet)
    {
        Name = name;
        Description = description;
        Sequence = sequence;
        Quality = quality;
        Path = path;
        Alphabet = alphabet;
    }

    /// <summary>The header up to its first blank.</summary>
    public string Name { get; }

    /// <summary>The rest of the header, which may be empty.</summary>
    public string Description { get; }

    /// <summary>The letters as written, without line ends, blanks and position numbers.</summary>
    public string Sequence { get; }

    public int Length => Sequence.Length;

    /// <summary>One character per letter in FASTQ; null in other formats.</summary>
    public string? Quality { get; }

    /// <summary>The file that the record was read from.</summary>
    public string? Path { get; }

    /// <summary>That of the whole file, so that a record is searched as it would be there.</summary>
    public Alphabet Alphabet { get; }

    /// <summary>The matches of the last search that passed the record on; null if none has.</summary>
    public IReadOnlyList<object>? Matches { get; internal set; }

    public override string ToString() => Name;
}
