using StringIndex.Primitives;

namespace StringIndex.Exact;

/// <summary>A variant that has a seed, and the position in the variant at which the seed starts.</summary>
internal readonly record struct SeedOwner(int Variant, int Offset);

/// <summary>Where a seed may start in a text.</summary>
internal readonly record struct SeedPlace(int Position, SeedOwner[] Owners);

/// <summary>Finds the seeds of some of a <see cref="WildcardScanner"/>'s variants, on several threads.</summary>
internal interface IWildcardSeeds
{
    /// <summary>Two letters of prose are equal about one time in ten, and two amino acids less often.</summary>
    const double LetterChance = 0.1;

    /// <summary>
    /// What each other pattern with the same seed adds to its chance. A seed that many share, such as ".example", tends
    /// to be common in their text too.
    /// </summary>
    const double SharingChance = 1e-5;

    /// <summary>Adds at least every seed that starts in a range of a <see cref="CodedWindow"/>, each once.</summary>
    void Find(PaddedSpan codes, int from, int to, List<SeedPlace> found);
}
