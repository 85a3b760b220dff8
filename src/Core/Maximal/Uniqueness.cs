namespace StringIndex;

/// <summary>Where the letters of a maximal match must occur only once.</summary>
public enum Uniqueness
{
    None,

    /// <summary>In all records of the reference together.</summary>
    Reference,

    /// <summary>There, and on the matched strand of the query's record.</summary>
    Both,
}
