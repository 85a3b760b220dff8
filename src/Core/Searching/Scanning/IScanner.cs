using StringIndex.Text;

namespace StringIndex.Searching;

/// <summary>One job's search for one <see cref="PatternSet"/>. Several threads call it at once.</summary>
internal interface IScanner
{
    /// <summary>
    /// Adds, in any order, every match that starts in [<paramref name="from"/>, <paramref name="to"/>). Both are
    /// character borders. The whole block may be read for context, and the answer must not depend on where it is cut.
    /// </summary>
    void Scan(TextBlock block, int from, int to, HitBuffer hits);

    /// <summary>
    /// Whether the matches that start after these bytes, which are a <see cref="Margins.Before"/> long, depend on no
    /// letter before them.
    /// </summary>
    bool IsEnoughContext(TextBlock block, int from, int to) => true;
}
