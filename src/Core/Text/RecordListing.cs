using System.Text;

namespace StringIndex.Text;

/// <summary>
/// The names and lengths of all sequences of an index, in its order. It is a copy, so it outlives the index, and it is
/// empty until a search fills it.
/// </summary>
internal sealed class RecordListing
{
    private Contents? _contents;

    public bool IsFilled => _contents is not null;

    /// <param name="names">In UTF-8, each followed by <see cref="TextBlock.Separator"/>.</param>
    /// <param name="lengths">One for each name.</param>
    public void Fill(ReadOnlyMemory<byte> names, long[] lengths) => _contents = new Contents(names, lengths);

    public bool HasSameRecordsAs(RecordListing other) =>
        _contents == other._contents
        || (_contents is { } own && other._contents is { } others
            && own.Lengths.AsSpan().SequenceEqual(others.Lengths)
            && own.Names.Span.SequenceEqual(others.Names.Span));

    public IEnumerable<(string Name, long Length)> Records()
    {
        if (_contents is not (ReadOnlyMemory<byte> names, long[] lengths))
        {
            yield break;
        }

        foreach (long length in lengths)
        {
            int nameLength = names.Span.IndexOf(TextBlock.Separator);
            yield return (Encoding.UTF8.GetString(names.Span[..nameLength]), length);
            names = names[(nameLength + 1)..];
        }
    }

    private sealed record Contents(ReadOnlyMemory<byte> Names, long[] Lengths);
}
