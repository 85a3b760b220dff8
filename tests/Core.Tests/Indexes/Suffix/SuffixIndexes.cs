using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Text;

namespace StringIndex.Tests.Indexes.Suffix;

internal static class SuffixIndexes
{
    public static SuffixIndex Build(Alphabet alphabet, string[] records, int threads = 1) =>
        (SuffixIndex)IndexUnderTest.Named("Suffix").Build(
            new StringSource(records),
            new ReadOptions { Alphabet = alphabet },
            execution: new Execution { Threads = threads });

    public static byte[] Codes(this SuffixIndex index)
    {
        byte[] codes = new byte[index.Text.Length];
        index.Text.CopyCodes(0, codes);
        return codes;
    }

    public static IndexJob Job(
        JobKind kind, int maxDistance, IEnumerable<byte[]> patterns, VectorWidth width = VectorWidth.Bits128)
    {
        var variants = new KeywordSet();
        foreach (byte[] pattern in patterns)
        {
            variants.Add(pattern);
        }

        var execution = new Execution { Width = width };
        return new IndexJob(maxDistance == 0 ? JobKind.Exact : kind, maxDistance, variants, execution);
    }

    public static byte[] Sets(string letters) => [.. letters.Select(letter => Nucleotides.PatternSet(letter))];

    /// <summary>Searches for every variant by its seeds, even those that the plan would rather have scanned.</summary>
    public static IndexHits Search(
        this SuffixIndex index, IndexJob job, SeedCosts? costs = null, bool countsOnly = false)
    {
        var hits = new IndexHits(index.Text.Length, job.Variants) { CountsOnly = countsOnly };
        var plan = new SuffixPlan(index.Suffixes, job, costs ?? index.Suffixes.CostsOf(job));
        using var searcher = (SeedSearcher)plan.CreateSearcher();
        searcher.Search([.. Enumerable.Range(0, job.Variants.Count)], hits);
        return hits;
    }
}
