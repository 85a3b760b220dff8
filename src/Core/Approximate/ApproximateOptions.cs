namespace StringIndex;

/// <summary>What counts as one error.</summary>
public enum DistanceMetric
{
    /// <summary>A changed, missing or extra letter.</summary>
    Edit,

    /// <summary>A changed letter.</summary>
    Hamming,
}

/// <summary>Which of the places within the distance are reported.</summary>
public enum MatchReport
{
    /// <summary>The ends at which the edit distance is 0 or a local minimum; for Hamming distance, all.</summary>
    Locus,

    /// <summary>Every end.</summary>
    Every,

    /// <summary>The loci at each pattern's least distance over the whole call.</summary>
    Best,
}

/// <summary>The side of a pattern on which its PAM stands.</summary>
public enum PamSide
{
    /// <summary>After the pattern's last letter (3'), as for Cas9.</summary>
    End,

    /// <summary>Before its first letter (5'), as for Cas12a.</summary>
    Start,
}
