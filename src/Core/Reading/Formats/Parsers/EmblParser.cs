namespace StringIndex.Reading;

/// <summary>
/// Reads EMBL, and UniProt and IMGT, which have its shape. A record is named by its <c>ID</c> line, with the version
/// if that states one: "X56734; SV 1; ..." gives X56734.1. Its description is the <c>DE</c> lines.
/// </summary>
internal sealed class EmblParser(ParserInput input) : FlatFileParser(input, Keywords)
{
    private static readonly FlatFileKeywords Keywords = new("EMBL", entry: "ID", letters: "SQ");

    public static AnnotatedFormat Format { get; } =
        new(Keywords.FormatName, Keywords.Recognizes, Keywords.FindSequences, input => new EmblParser(input));

    protected override void ReadFirstLine(ReadOnlySpan<byte> value)
    {
        EntryName.Add(Layout.TakeWord(ref value).TrimEnd((byte)';'));
        if (!Layout.TakeWord(ref value).SequenceEqual("SV"u8))
        {
            return;
        }

        ReadOnlySpan<byte> version = Layout.TakeWord(ref value).TrimEnd((byte)';');
        if (!version.IsEmpty && !version.ContainsAnyExceptInRange((byte)'0', (byte)'9'))
        {
            EntryName.Add("."u8);
            EntryName.Add(version);
        }
    }

    protected override void ReadAnnotation(ReadOnlySpan<byte> keyword, ReadOnlySpan<byte> value)
    {
        if (keyword.SequenceEqual("DE"u8))
        {
            AddDescription(value);
        }
    }
}
