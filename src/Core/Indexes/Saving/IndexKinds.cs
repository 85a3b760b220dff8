using StringIndex.Indexes.CacheOblivious;
using StringIndex.Indexes.ErrorTrees;
using StringIndex.Indexes.Scaled;
using StringIndex.Indexes.Spine;
using StringIndex.Indexes.Suffix;
using StringIndex.Indexes.Vpac;
using StringIndex.Storage;

namespace StringIndex.Indexes;

internal delegate TextIndex IndexOpener(IndexText text, IndexReader reader);

internal static class IndexKinds
{
    /// <summary>How to reopen each <see cref="TextIndex.Kind"/>. A new structure adds its line here.</summary>
    public static IReadOnlyDictionary<string, IndexOpener> Openers { get; } = new Dictionary<string, IndexOpener>
    {
        [SuffixRecipe.KindName] = SuffixIndex.Open,
        [SpineRecipe.KindName] = SpineIndex.Open,
        [VpacRecipe.KindName] = VpacTree.Open,
        [ErrorTreeRecipe.KindName] = ErrorTree.Open,
        [ScaledRecipe.KindName] = ScaledIndex.Open,
        [CacheObliviousRecipe.KindName] = CacheObliviousIndex.Open,
    };
}
