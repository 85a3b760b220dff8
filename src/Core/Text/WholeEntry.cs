namespace StringIndex.Text;

/// <summary>All that a file says of one sequence, as UTF-8 without line ends.</summary>
internal readonly ref struct WholeEntry
{
    /// <summary>The header line as it was written, after its <c>&gt;</c> or <c>@</c>.</summary>
    public ReadOnlySpan<byte> Header { get; init; }

    public ReadOnlySpan<byte> Letters { get; init; }

    /// <summary>The third line of FASTQ, with its <c>+</c>. Empty in other formats.</summary>
    public ReadOnlySpan<byte> PlusLine { get; init; }

    /// <summary>One byte a letter in FASTQ. Empty in other formats.</summary>
    public ReadOnlySpan<byte> Quality { get; init; }

    public bool HasQuality => !PlusLine.IsEmpty;
}
