namespace StringIndex.Storage;

internal static class StorageErrors
{
    private const string Rebuild = "Copy the file again, or build and export the index anew.";

    public static StringIndexException NotAnIndex(string path) =>
        new("NotAnIndex", ErrorKind.InvalidData, $"'{path}' is not a saved index.", path)
        {
            Advice = new StorageAdvice.SearchOrIndexTheFile(),
        };

    public static StringIndexException Truncated(string path, long length)
    {
        string message = $"The index '{path}' is cut short after {length} bytes. {Rebuild}";
        return new StringIndexException("IndexTruncated", ErrorKind.InvalidData, message, path);
    }

    public static StringIndexException Damaged(string? path, string what, Exception? cause = null) =>
        new("IndexDamaged", ErrorKind.InvalidData, $"The index '{path}' is damaged: {what}. {Rebuild}", path, cause);

    public static StringIndexException TooNew(string path, string what)
    {
        string message = $"The index '{path}' has {what}, which this release does not know. "
            + "Update the StringIndex module, or build the index anew.";
        return new StringIndexException("IndexTooNew", ErrorKind.InvalidData, message, path);
    }

    public static StringIndexException Exists(string path) =>
        new("FileExists", ErrorKind.ResourceExists, $"'{path}' already exists.", path)
        {
            Advice = new StorageAdvice.AllowReplacing(),
        };

    public static StringIndexException NotWritten(string path, Exception cause)
    {
        ErrorKind kind = cause is UnauthorizedAccessException ? ErrorKind.PermissionDenied : ErrorKind.WriteError;
        string reason = cause switch
        {
            DirectoryNotFoundException => "Its folder does not exist.",
            _ when WindowsFiles.MeansInUse(cause) =>
                "It is in use by another program or command. Close it there and try again, or choose another path.",
            _ => cause.Message,
        };
        string message = $"'{path}' could not be written, and is as it was. {reason}";
        return new StringIndexException("WriteFailed", kind, message, path, cause);
    }

    public static StringIndexException LeftAside(string path, string aside, Exception cause)
    {
        string message = $"'{path}' could not be written. The old file is whole, but is now named '{aside}'. "
            + $"Rename it back. {cause.Message}";
        return new StringIndexException("WriteFailed", ErrorKind.WriteError, message, path, cause);
    }
}
