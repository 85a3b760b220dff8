namespace StringIndex.Searching;

/// <summary>
/// The characters around a start that a scanner needs, so that a long sequence can be scanned in sections.
/// </summary>
/// <param name="Before">Before the start.</param>
/// <param name="After">After the start's own character.</param>
internal readonly record struct Margins(int Before, int After)
{
    public int Overlap => Before + After;

    /// <summary>Null if the overlap would not fit a block; then records stay whole.</summary>
    public static Margins? Of(long before, long after) =>
        before + after < Array.MaxLength ? new Margins((int)before, (int)after) : null;
}
