namespace StringIndex.Reading;

/// <summary>
/// Reads GenBank and GenPept. A record is named by its <c>VERSION</c>, as in NCBI's FASTA of the same entry, or else
/// by its <c>LOCUS</c>. Its description is the <c>DEFINITION</c>.
/// </summary>
internal sealed class GenBankParser(ParserInput input) : FlatFileParser(input, Keywords)
{
    private static readonly FlatFileKeywords Keywords = new("GenBank", entry: "LOCUS", letters: "ORIGIN");

    private bool _isInDefinition;

    public static AnnotatedFormat Format { get; } =
        new(Keywords.FormatName, Keywords.Recognizes, Keywords.FindSequences, input => new GenBankParser(input));

    protected override void ReadFirstLine(ReadOnlySpan<byte> value)
    {
        _isInDefinition = false;
        EntryName.Add(Layout.TakeWord(ref value));
    }

    protected override void ReadAnnotation(ReadOnlySpan<byte> keyword, ReadOnlySpan<byte> value)
    {
        if (!keyword.IsEmpty)
        {
            _isInDefinition = keyword.SequenceEqual("DEFINITION"u8);
        }

        // Plasmid editors write a dot where they have nothing to say.
        if (value is [] or [(byte)'.'])
        {
            return;
        }

        if (_isInDefinition)
        {
            AddDescription(value);
        }
        else if (keyword.SequenceEqual("VERSION"u8) && Layout.TakeWord(ref value) is var version && IsVersion(version))
        {
            EntryName.Clear();
            EntryName.Add(version);
        }
    }

    /// <summary>"NC_001416.1" is one. The placeholders of other programs, such as "unknown", are not.</summary>
    private static bool IsVersion(ReadOnlySpan<byte> word) =>
        word.LastIndexOf((byte)'.') > 0 && char.IsAsciiDigit((char)word[^1]);
}
