namespace StringIndex.Exact;

/// <summary>How a keyword's bytes are compared with a text's.</summary>
internal enum KeywordMode
{
    /// <summary>Byte for byte.</summary>
    Literal,

    /// <summary>Keywords hold no lower-case ASCII letter, and a text may have either case.</summary>
    IgnoreAsciiCase,

    /// <summary>Keywords are <see cref="Text.Nucleotides"/> sets, and a text is letters of either case.</summary>
    Dna,
}
