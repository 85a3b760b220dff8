namespace StringIndex.Storage;

internal static class StorageErrors
{
    private const string Rebuild = "Copy the file again, or build and export the index anew.";

    public static StringIndexException NotAnIndex(string path) =>
        new("NotAnIndex", ErrorKind.InvalidData,
            $"'{path}' is not a saved index. Search it with -Path, or index it with New-SuffixIndex and save that with Export-StringIndex.", path);

    public static StringIndexException Truncated(string path, long length) =>
        new("IndexTruncated", ErrorKind.InvalidData, $"The index '{path}' is cut short after {length} bytes. {Rebuild}", path);

    public static StringIndexException Damaged(string? path, string what, Exception? cause = null) =>
        new("IndexDamaged", ErrorKind.InvalidData, $"The index '{path}' is damaged: {what}. {Rebuild}", path, cause);

    public static StringIndexException TooNew(string path, string what) =>
        new("IndexTooNew", ErrorKind.InvalidData,
            $"The index '{path}' has {what}, which this release does not know. Update the StringIndex module, or build the index anew.", path);

    public static StringIndexException Exists(string path) =>
        new("FileExists", ErrorKind.ResourceExists, $"'{path}' already exists. Use -Force to replace it.", path);

    public static StringIndexException NotWritten(string path, Exception cause) =>
        new("WriteFailed", cause is UnauthorizedAccessException ? ErrorKind.PermissionDenied : ErrorKind.WriteError,
            $"'{path}' could not be written, and is as it was. {(cause is DirectoryNotFoundException ? "Its folder does not exist." : cause.Message)}", path, cause);
}
