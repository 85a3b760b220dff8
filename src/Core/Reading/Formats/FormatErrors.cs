namespace StringIndex.Reading;

/// <summary>The faults of GenBank, EMBL, GFF3 and 2bit files.</summary>
internal static class FormatErrors
{
    public const string NoSequenceId = "NoSequence";
    public const string InvalidRecordId = "InvalidRecord";

    private const string FetchAgain = "Copy or download it again.";

    public static StringIndexException EntryWithoutSequence(string path, string name, long line) => Invalid(
        NoSequenceId,
        path,
        $"has no sequence in the entry '{name}', which ends at line {line}. Get the full entry, or its FASTA.");

    public static StringIndexException GffWithoutSequence(string path) => Invalid(
        NoSequenceId, path, "is GFF without a FASTA part, so it has no sequence. Give the file that it annotates.");

    public static StringIndexException CutEntry(string path, string name, long line) => Invalid(
        "TruncatedRecord", path, $"is truncated: it ends at line {line}, inside the entry '{name}'. {FetchAgain}");

    public static StringIndexException BadEntry(string path, string format, long line, string fault) => Invalid(
        InvalidRecordId, path, $"is not valid {format} at line {line}: {fault}. Fix the file, or download it again.");

    public static StringIndexException MoreOf(string errorId, string path, long count) =>
        Invalid(errorId, path, $"has {count} more of these errors ({errorId}), which are not listed.");

    public static StringIndexException CutTwoBit(string path, long offset, string part) => Invalid(
        "TruncatedFile", path, $"is truncated: its 2bit data breaks off after {offset} bytes, in {part}. {FetchAgain}");

    public static StringIndexException BadTwoBit(string path, long offset, string fault) => Invalid(
        "DamagedFile", path, $"is damaged after {offset} bytes of its 2bit data: {fault}. {FetchAgain}");

    private static StringIndexException Invalid(string errorId, string path, string fault) =>
        new(errorId, ErrorKind.InvalidData, $"'{path}' {fault}", path);
}
