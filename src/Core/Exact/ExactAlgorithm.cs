namespace StringIndex;

/// <summary>The engine that scans for exact matches. It changes the cost, never the answer.</summary>
public enum ExactAlgorithm
{
    Auto,
    AhoCorasick,
    MultiBndm,
}
