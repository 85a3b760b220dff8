namespace StringIndex;

/// <summary>How the letters of a text are read.</summary>
public enum Alphabet
{
    /// <summary>DNA or protein for sequences, by their content; text otherwise.</summary>
    Auto,

    /// <summary>Every character stands for itself.</summary>
    Text,

    /// <summary>Two strands, U equal to T, and IUPAC codes in patterns.</summary>
    Dna,

    /// <summary>The letters A to Z and the stop sign <c>*</c>, each standing for itself.</summary>
    Protein,
}
