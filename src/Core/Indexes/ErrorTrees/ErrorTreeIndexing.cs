namespace StringIndex;

/// <summary>What an error tree indexes, so as to tell whether a string occurs below a node.</summary>
public enum ErrorTreeIndexing
{
    /// <summary>Every position, at the longest node that ends just before it.</summary>
    BaseSuffix,

    /// <summary>The paths between internal nodes that no other path extends to the left.</summary>
    BasePath,

    /// <summary>Every position, at its base uncle node if it has one, and else as for base suffixes.</summary>
    BaseUncleSuffix,

    /// <summary>Nothing: a plain suffix tree, searched by backtracking.</summary>
    None,
}
