namespace StringIndex.Reading;

/// <summary>The faults of archives and their members.</summary>
internal static class ArchiveErrors
{
    /// <summary>Decoders throw many types on bad data, so any exception not named here means damage.</summary>
    /// <param name="failure">What a reader or a decoder threw.</param>
    /// <param name="name">The archive or the member.</param>
    /// <param name="format">The archive's.</param>
    /// <param name="loss">Ends the sentence with what is not read.</param>
    public static StringIndexException Explain(Exception failure, string name, ArchiveFormat format, string loss) =>
        failure switch
        {
            StringIndexException fault => fault,
            { InnerException: StringIndexException fault } => fault,
            OutOfMemoryException => ReadErrors.OutOfMemory(name, failure),
            _ when SharpCompressLibrary.MeansEncrypted(failure) => Encrypted(name),
            EndOfStreamException => new(
                "TruncatedFile",
                ErrorKind.InvalidData,
                $"'{name}' is truncated: its {format.Name} data breaks off, {loss}. Copy or download it again.",
                name,
                failure),
            IOException or UnauthorizedAccessException => new(
                "FileUnreadable",
                ErrorKind.ReadError,
                $"Cannot read '{name}', {loss}: {failure.Message}",
                name,
                failure),
            NotSupportedException or NotImplementedException => new(
                "UnsupportedCompression",
                ErrorKind.ReadError,
                $"'{name}' uses a feature of {format.Name} that is not supported, {loss}.",
                name,
                failure)
            {
                Advice = new ReadAdvice.ExtractTheMembers(),
            },
            _ => new(
                "DamagedFile",
                ErrorKind.InvalidData,
                $"'{name}' is damaged or incomplete: its {format.Name} data is invalid, {loss}. "
                    + "Copy or download it again.",
                name,
                failure),
        };

    public static StringIndexException WrongChecksum(string name) => new(
        "DamagedFile",
        ErrorKind.InvalidData,
        $"'{name}' is damaged: it fails its checksum, so its matches may be wrong. Copy or download it again.",
        name);

    public static StringIndexException Encrypted(string name) =>
        Unread("EncryptedFile", ErrorKind.PermissionDenied, name, "is encrypted");

    public static StringIndexException TooDeep(string name, int limit) =>
        Unread("ArchiveTooDeep", ErrorKind.LimitsExceeded, name, $"is an archive inside {limit} others");

    public static StringIndexException CannotGoBack(string name) => Unread(
        "ArchiveNotSeekable",
        ErrorKind.LimitsExceeded,
        name,
        "is a large archive that needs random access, which a pipe or an enclosing archive does not allow");

    public static StringIndexException MoreFaults(string path, long count) => new(
        "TooManyFaults",
        ErrorKind.LimitsExceeded,
        $"'{path}' has {count:N0} more errors, which are not listed. Its undamaged members were read.",
        path);

    private static StringIndexException Unread(string id, ErrorKind kind, string name, string reason) =>
        new(id, kind, $"'{name}' {reason}, so it is not read.", name) { Advice = new ReadAdvice.ExtractTheMembers() };
}
