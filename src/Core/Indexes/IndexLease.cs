namespace StringIndex.Indexes;

/// <summary>
/// Keeps one version of an index in memory. Work on <see cref="Index"/>, which does not change when text is appended.
/// </summary>
internal sealed class IndexLease(TextIndex index, IDisposable memory) : IDisposable
{
    public TextIndex Index => index;

    public void Dispose() => memory.Dispose();
}
