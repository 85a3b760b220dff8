namespace StringIndex;

/// <summary>The formats that matches can be written in.</summary>
public enum MatchFormat
{
    /// <summary>BED with six columns.</summary>
    Bed,

    /// <summary>GFF3.</summary>
    Gff,
    Sam,
    Paf,
}
