namespace StringIndex.Export;

internal static class SequenceErrors
{
    /// <summary>One sequence is refused, and the export goes on.</summary>
    public static StringIndexException NotExportable(string reason, SequenceAdvice? advice = null) =>
        new("SequenceNotExportable", ErrorKind.InvalidData, reason) { Advice = advice };

    /// <summary>A refusal with the refused object as its target.</summary>
    public static StringIndexException About(object item, StringIndexException refusal) =>
        new(refusal.ErrorId, refusal.Kind, refusal.Message, item) { Advice = refusal.Advice };

    public static StringIndexException NoInput() =>
        new("NoInput", ErrorKind.InvalidArgument, "There is nothing to write.")
        {
            Advice = new SequenceAdvice.GiveSequences(),
        };

    public static StringIndexException UnknownFormat(string path)
    {
        string message = $"'{path}' does not end in .fa, .fasta, .fq or .fastq, with or without .gz.";
        return new StringIndexException("UnknownFormat", ErrorKind.InvalidArgument, message, path)
        {
            Advice = new SequenceAdvice.NameTheFormat(),
        };
    }

    public static StringIndexException SharedFile(string path)
    {
        string message = $"'{path}' is linked to the file for another pattern name, so no file was written.";
        return new StringIndexException("WriteFailed", ErrorKind.WriteError, message, path);
    }
}
