namespace StringIndex.Reading;

/// <summary>The remedies for an input that cannot be read, or may have been read wrongly.</summary>
internal abstract record ReadAdvice : Advice
{
    public sealed record NameTheEncoding : ReadAdvice;

    public sealed record ConfirmTheAlphabet(Alphabet Alphabet) : ReadAdvice;

    public sealed record SearchAsIndex : ReadAdvice;

    public sealed record NameTheSequenceFormat : ReadAdvice;

    public sealed record AddHeaderOrDropFormat : ReadAdvice;

    public sealed record MendOrReadAsText : ReadAdvice;
}
