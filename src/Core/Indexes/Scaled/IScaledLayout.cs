using StringIndex.Scaled;
using StringIndex.Storage;

namespace StringIndex.Indexes.Scaled;

/// <summary>The structure that answers for a <see cref="ScaledIndex"/>.</summary>
internal interface IScaledLayout
{
    /// <summary>The symbols whose suffixes are sorted.</summary>
    long SortedLength { get; }

    bool Serves(ScaleRounding rounding);

    /// <summary>The matches of a pattern, lazily and in any order.</summary>
    /// <param name="letters">Codes of the text.</param>
    /// <param name="pattern">The same as runs.</param>
    /// <param name="rounding">One that the layout serves.</param>
    /// <returns>A null for each candidate that fails, so that the caller can count them and stop.</returns>
    IEnumerable<RunMatch?> Find(byte[] letters, RunPattern pattern, ScaleRounding rounding);

    void Save(IndexWriter writer);
}
