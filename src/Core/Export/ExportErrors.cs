namespace StringIndex.Export;

internal static class ExportErrors
{
    /// <summary>One match is refused, and the export goes on.</summary>
    public static StringIndexException NotExportable(string reason, ExportAdvice? advice = null) =>
        new("MatchNotExportable", ErrorKind.InvalidData, reason) { Advice = advice };

    public static StringIndexException MissingProperty(string property) =>
        NotExportable($"A piped object has no {property}.", new ExportAdvice.GiveWholeMatches());

    /// <summary>The export ends, since a file with only some of the unmatched reads would mislead.</summary>
    public static StringIndexException UnknownReads(string reason, ExportAdvice advice) =>
        new("UnknownReads", ErrorKind.InvalidArgument, $"Cannot tell which reads have no match, because {reason}.")
        {
            Advice = advice,
        };

    public static StringIndexException UnknownFormat(string path)
    {
        string message = $"'{path}' does not end in .bed, .gff, .gff3, .sam or .paf.";
        return new StringIndexException("UnknownFormat", ErrorKind.InvalidArgument, message, path)
        {
            Advice = new ExportAdvice.NameTheFormat(),
        };
    }

    public static StringIndexException NotDrawable(TextIndex index)
    {
        string message = $"A {index.Kind} index cannot be drawn. Only a SPINE index, a vpac tree or an error tree can.";
        return new StringIndexException("IndexNotDrawable", ErrorKind.InvalidArgument, message, index);
    }

    public static StringIndexException TooLargeToDraw(TextIndex index, long length, int limit)
    {
        string message = $"Only an index of up to {limit} characters can be drawn, and this one has {length:N0}. "
            + "The end of each record counts as a character. Index a shorter text.";
        return new StringIndexException("IndexTooLargeToDraw", ErrorKind.LimitsExceeded, message, index);
    }
}
