namespace StringIndex;

/// <summary>A fault in what the user gave: a file, a pattern, an option or an index.</summary>
public sealed class StringIndexException : Exception
{
    internal StringIndexException(
        string errorId, ErrorKind kind, string message, object? target = null, Exception? cause = null)
        : base(message, cause)
    {
        ErrorId = errorId;
        Kind = kind;
        Target = target;
    }

    /// <summary>The name of the fault, which stays the same from release to release.</summary>
    public string ErrorId { get; }

    internal ErrorKind Kind { get; }

    /// <summary>The path, pattern or index at fault.</summary>
    internal object? Target { get; }

    internal Advice? Advice { get; init; }
}

/// <summary>Each name is also that of the PowerShell error category it becomes.</summary>
internal enum ErrorKind
{
    InvalidArgument,
    InvalidData,
    InvalidOperation,
    LimitsExceeded,
    ObjectNotFound,
    PermissionDenied,
    ReadError,
    ResourceExists,
    WriteError,
}
