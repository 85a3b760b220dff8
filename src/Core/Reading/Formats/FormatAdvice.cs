namespace StringIndex.Reading;

/// <summary>The remedies for a wrong guess at a file's format or alphabet.</summary>
internal abstract record FormatAdvice : Advice
{
    public sealed record ReadAsLines : FormatAdvice;

    public sealed record ReadAsFasta : FormatAdvice;

    /// <summary>For a file that is read as FASTA or FASTQ and may as well be text.</summary>
    public sealed record ReadAsLinesOrConfirm(InputFormat Format) : FormatAdvice;

    /// <summary>For an annotated file that is read as text.</summary>
    public sealed record AskForSequences(Alphabet Alphabet) : FormatAdvice;

    public sealed record SearchInAlphabet(Alphabet Alphabet) : FormatAdvice;

    /// <summary>For a few letters that are read as DNA.</summary>
    public sealed record NameTheAlphabet(bool MayBeText) : FormatAdvice;

    public sealed record RemoveColours : FormatAdvice;

    public sealed record AddHeaderOrConfirmLines : FormatAdvice;

    public sealed record SearchAsCircular : FormatAdvice;
}
