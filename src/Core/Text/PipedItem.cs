namespace StringIndex.Text;

/// <summary>The object from the pipeline that a record was taken from.</summary>
/// <param name="Value">The object as it was piped.</param>
/// <param name="Property">The property that the record is the value of, if one was named.</param>
/// <param name="IsLast">False if the next record comes from the same object.</param>
internal sealed record PipedItem(object? Value, string? Property = null, bool IsLast = true)
{
    /// <summary>
    /// The object without the shell's wrapper, if it is a sequence record or has a record's properties.
    /// </summary>
    public object? Record { get; init; }

    /// <summary>The object's place in the pipeline, from 1, where that is not the number of its record.</summary>
    public long? Ordinal { get; init; }
}
