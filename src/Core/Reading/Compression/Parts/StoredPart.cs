namespace StringIndex.Reading;

/// <summary>
/// Compressed data that can be decoded by itself: a range of a file, between bytes that make it a whole file.
/// </summary>
/// <param name="Start">Where the range starts.</param>
/// <param name="End">Where it ends, unless the file ends sooner.</param>
internal sealed record StoredPart(long Start, long End)
{
    public byte[] Before { get; init; } = [];

    public byte[] After { get; init; } = [];

    /// <summary>
    /// The last place, at or before the part, from which the file can be decoded without splitting it.
    /// </summary>
    public long Restart { get; init; } = Start;
}
