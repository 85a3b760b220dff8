namespace StringIndex.Reading;

/// <summary>The remedies for an input that cannot be read, or may have been read wrongly.</summary>
internal abstract record ReadAdvice : Advice
{
    public sealed record NameTheEncoding : ReadAdvice;

    public sealed record ReadAsUtf8 : ReadAdvice;

    public sealed record ReadAsUtf16(bool IsBigEndian) : ReadAdvice;

    public sealed record SearchAsBinary : ReadAdvice;

    /// <summary>For a ZIP, 7z or tar file that cannot be read as it is.</summary>
    public sealed record ExtractTheMembers : ReadAdvice;

    public sealed record Unpack : ReadAdvice;

    /// <summary>For compressed data that does not start its file.</summary>
    public sealed record CutOutAndUnpack : ReadAdvice;

    /// <summary>For an archive that is given as a list of patterns.</summary>
    public sealed record ExtractTheList(string Path) : ReadAdvice;

    public sealed record SaveAsText : ReadAdvice;

    public sealed record ConvertToFastq : ReadAdvice;

    public sealed record ConfirmTheAlphabet(Alphabet Alphabet) : ReadAdvice;

    public sealed record SearchAsIndex : ReadAdvice;

    public sealed record NameTheSequenceFormat : ReadAdvice;

    public sealed record AddHeaderOrDropFormat : ReadAdvice;

    public sealed record MendOrReadAsText : ReadAdvice;
}
