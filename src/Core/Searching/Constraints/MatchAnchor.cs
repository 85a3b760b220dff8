namespace StringIndex;

/// <summary>The ends of its record, on the forward strand, that a match must reach.</summary>
public enum MatchAnchor
{
    /// <summary>The match may lie anywhere.</summary>
    None,

    /// <summary>The match begins the record.</summary>
    Start,

    /// <summary>The match ends the record.</summary>
    End,

    /// <summary>The match is the whole record.</summary>
    Both,
}
