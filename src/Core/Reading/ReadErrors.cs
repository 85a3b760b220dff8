namespace StringIndex.Reading;

/// <summary>Every fault that reading a file can report.</summary>
internal static class ReadErrors
{
    private const string NameIsNotUtf8 =
        "its path has bytes that are not UTF-8, shown as \uFFFD, which PowerShell cannot pass to the system. "
        + "Rename it in another shell, or with convmv.";

    public static StringIndexException CannotOpen(string path, Exception cause) => cause switch
    {
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => new(
            "PathNotFound",
            ErrorKind.ObjectNotFound,
            WhyNotFound(path),
            path,
            cause),
        UnauthorizedAccessException when Directory.Exists(path) => new(
            "FileUnreadable",
            ErrorKind.InvalidArgument,
            $"'{path}' is a folder. Give the path of a file.",
            path,
            cause),
        UnauthorizedAccessException => new(
            "FileUnreadable",
            ErrorKind.PermissionDenied,
            $"Cannot read '{path}': access is denied. Check its permissions.",
            path,
            cause),
        _ => new("FileUnreadable", ErrorKind.ReadError, $"Cannot read '{path}': {cause.Message}", path, cause),
    };

    public static StringIndexException CannotList(string folder, Exception cause) => new(
        "FolderUnreadable",
        cause is UnauthorizedAccessException ? ErrorKind.PermissionDenied : ErrorKind.ReadError,
        $"Cannot list the folder '{folder}', so its files are not read: {WhyNotListed(folder, cause)}",
        folder,
        cause);

    public static StringIndexException CannotRead(string path, long line, Exception cause) => new(
        "FileUnreadable",
        ErrorKind.ReadError,
        $"Cannot read '{path}' from line {line} on: {cause.Message}",
        path,
        cause);

    public static StringIndexException Truncated(string path, string compression, long offset, long line) => new(
        "TruncatedFile",
        ErrorKind.InvalidData,
        $"'{path}' is truncated: its {compression} data breaks off after {offset} bytes, "
            + $"at line {line} of the text. Copy or download it again.",
        path);

    public static StringIndexException Damaged(
        string path, string compression, long offset, long line, Exception cause) => new(
        "DamagedFile",
        ErrorKind.InvalidData,
        $"'{path}' is damaged: its {compression} data is invalid within the first {offset} bytes, "
            + $"and reading stopped at line {line} of the text. "
            + "Copy or download it again.",
        path,
        cause);

    public static StringIndexException UnsupportedCompression(string path, string compression, Exception cause) => new(
        "UnsupportedCompression",
        ErrorKind.ReadError,
        $"Cannot read '{path}': its {compression} data needs a filter or a dictionary that is not supported.",
        path,
        cause)
    {
        Advice = new ReadAdvice.Unpack(),
    };

    public static StringIndexException NoDecompressor(string path, string compression, string library) => new(
        "DecompressorMissing",
        ErrorKind.ObjectNotFound,
        $"Cannot read '{path}': {compression} needs '{library}', which is missing. Install the module again.",
        path);

    public static StringIndexException BadTable(string path, long line, string fault) => new(
        "InvalidPatternTable", ErrorKind.InvalidData, $"Line {line} of the pattern table '{path}' {fault}.", path);

    public static StringIndexException OpenQuote(string path, long line) => BadTable(
        path, line, "opens a quote that is never closed. Close it, and double any quote inside the field");

    public static StringIndexException EmptyCell(string path, long line, string column) => new(
        "EmptyPattern",
        ErrorKind.InvalidData,
        $"Line {line} of '{path}' has nothing in the column {column}. Fill it in or remove the row.",
        path);

    public static StringIndexException ArchiveAsList(string path, ArchiveFormat format) => new(
        "InvalidPatternTable",
        ErrorKind.InvalidData,
        $"'{path}' is a {format.Name} archive, not a list of patterns."
            + (format == ArchiveFormat.Zip ? " If it is a workbook, save the patterns as CSV or as text." : ""),
        path)
    {
        Advice = new ReadAdvice.ExtractTheList(path),
    };

    public static StringIndexException LineTooLong(string path, long line) => new(
        "LineTooLong",
        ErrorKind.LimitsExceeded,
        $"Line {line} of '{path}' is longer than 1 GB. "
            + "Break it into shorter lines or, if it is a sequence, put a FASTA header above it.",
        path);

    public static StringIndexException RecordTooLong(string path, string name, int gigabytes) => new(
        "RecordTooLong",
        ErrorKind.LimitsExceeded,
        $"The sequence '{name}' in '{path}' is longer than {gigabytes} GB, and this command needs it in one piece. "
            + "Split it into shorter records.",
        path);

    public static StringIndexException SavedIndex(string path) => new(
        "FileIsIndex", ErrorKind.InvalidArgument, $"'{path}' is a saved index, not a text file.", path)
    {
        Advice = new ReadAdvice.SearchAsIndex(),
    };

    public static StringIndexException OutOfMemory(string path, Exception cause) => new(
        "OutOfMemory",
        ErrorKind.LimitsExceeded,
        $"There is not enough memory for a line or record of '{path}'. Split it, or allow PowerShell more memory.",
        path,
        cause);

    public static StringIndexException TooManyPatterns(string path, int patterns, int letters) => new(
        "PatternsTooLarge",
        ErrorKind.LimitsExceeded,
        $"'{path}' holds more than {patterns:N0} patterns or {letters:N0} letters, so none of them is searched. "
            + "Split the file.",
        path);

    public static StringIndexException NotSequences(string path) => new(
        "NotSequenceFile",
        ErrorKind.InvalidData,
        $"'{path}' does not look like FASTA or FASTQ.",
        path)
    {
        Advice = new ReadAdvice.NameTheSequenceFormat(),
    };

    public static StringIndexException NoHeader(string path, string format, char mark) => new(
        "NotSequenceFile",
        ErrorKind.InvalidData,
        $"'{path}' is not {format}: no line starts with '{mark}'.",
        path)
    {
        Advice = new ReadAdvice.AddHeaderOrDropFormat(),
    };

    public static StringIndexException CutFastq(string path, string name, long line, string missing) => new(
        "TruncatedRecord",
        ErrorKind.InvalidData,
        $"'{path}' is truncated: it ends at line {line}, inside the FASTQ record '{name}', which {missing}. "
            + "Copy or download it again.",
        path);

    public static StringIndexException BadFastq(string path, long line, string fault) => new(
        "InvalidRecord",
        ErrorKind.InvalidData,
        $"'{path}' is not valid FASTQ at line {line}: {fault}.",
        path)
    {
        Advice = new ReadAdvice.MendOrReadAsText(),
    };

    private static string WhyNotFound(string path)
    {
        if (LinkTargetOf(path) is { } target)
        {
            return $"'{path}' is a link to '{target}', which leads to no file. Fix or remove the link.";
        }

        return HasLostBytes(path)
            ? $"Cannot open '{path}': {NameIsNotUtf8}"
            : $"Cannot find the file '{path}'. Check the path.";
    }

    private static string WhyNotListed(string folder, Exception cause) => cause switch
    {
        DirectoryNotFoundException when HasLostBytes(folder) => NameIsNotUtf8,
        DirectoryNotFoundException => "it is no longer there.",
        UnauthorizedAccessException => "access is denied. Check its permissions.",
        _ => cause.Message,
    };

    /// <summary>On Unix a name is any bytes, and .NET lists those that are not UTF-8 as U+FFFD.</summary>
    private static bool HasLostBytes(string path) =>
        !OperatingSystem.IsWindows() && path.Contains('\uFFFD', StringComparison.Ordinal);

    private static string? LinkTargetOf(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
