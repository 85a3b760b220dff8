using StringIndex.Text;

namespace StringIndex.Exact;

/// <summary>The keywords that one engine searches, by their numbers in the set.</summary>
internal sealed record KeywordGroup(KeywordSet Keywords, KeywordMode Mode, int[] Members)
{
    public bool IsDna => Mode == KeywordMode.Dna;

    /// <summary>The most <see cref="Readings"/> that a keyword may enter, so that all fit in 4 million.</summary>
    public int MostReadings => Math.Clamp((1 << 22) / Keywords.Count, 4, 64);

    public static KeywordGroup All(KeywordSet keywords, KeywordMode mode) =>
        new(keywords, mode, [.. Enumerable.Range(0, keywords.Count)]);
}
