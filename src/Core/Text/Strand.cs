namespace StringIndex;

/// <summary>The strand of DNA that a match lies on.</summary>
public enum Strand
{
    Forward,
    Reverse,
}

/// <summary>The strands of DNA to search.</summary>
public enum StrandSelection
{
    Both,
    Forward,
    Reverse,
}
