namespace StringIndex.Reading;

/// <summary>What the start of a file says about its format and alphabet.</summary>
/// <param name="Format">Never Auto. It is Text for an annotated format.</param>
/// <param name="Evidence">What the lines under the first headers look like.</param>
internal sealed record FormatGuess(InputFormat Format, SequenceEvidence Evidence = default)
{
    public AnnotatedFormat? Annotated { get; init; }

    /// <summary>The number of the first line above the first header that is neither blank nor a comment.</summary>
    public int? TitleLine { get; init; }

    /// <summary>A line above the first header looks like a sequence that has lost its own.</summary>
    public bool HasLettersInTitle { get; init; }

    public Alphabet Alphabet => Format == InputFormat.Text ? Alphabet.Text : Evidence.Census.Alphabet;

    /// <summary>Null if the file is to be read as lines.</summary>
    public SequenceParser? OpenParser(ParserInput input, bool asksForSequences) => Format switch
    {
        InputFormat.Fasta => new FastaParser(input, Alphabet),
        InputFormat.Fastq => new FastqParser(input, Alphabet),
        _ => asksForSequences ? Annotated?.Open(input) : null,
    };
}
