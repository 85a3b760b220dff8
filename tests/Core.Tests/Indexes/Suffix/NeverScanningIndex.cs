using StringIndex.Indexes;
using StringIndex.Indexes.Suffix;
using StringIndex.Primitives;
using StringIndex.Storage;

namespace StringIndex.Tests.Indexes.Suffix;

/// <summary>
/// The suffix index, told that a scan is never cheaper. On a test's small texts the real one rightly scans for most
/// approximate patterns, which would leave its seeds untested. These are priced for a text of a given length: a short
/// one gets exact seeds, and a long one also seeds with errors.
/// </summary>
internal sealed class NeverScanningIndex(SuffixIndex inner, MemoryArena memory, long pricedLength)
    : TextIndex(inner.Text, memory)
{
    public const string Name = "NeverScanning";

    public override string Kind => Name;

    public static NeverScanningIndex Open(IndexText text, IndexReader reader) =>
        new(SuffixIndex.Open(text, reader), reader.Memory, reader.Number("pricedLength", 1, IndexText.MaxLength));

    internal override IndexPlan Plan(IndexJob job)
    {
        SeedCosts costs = Text.Rules.IsDna
            ? SeedCosts.ForDna(job, pricedLength, Math.Max(inner.PrefixLength, DnaSuffixes.TableBasesFor(pricedLength)))
            : SeedCosts.ForBytes(job, pricedLength, Text.CodeCount, matchChance: 0.3);
        return new SuffixPlan(inner.Suffixes, job, costs with { Scan = double.PositiveInfinity });
    }

    internal override void Save(IndexWriter writer)
    {
        inner.Save(writer);
        writer.Write("pricedLength", pricedLength);
    }

    internal sealed class Recipe(long pricedLength) : IndexRecipe
    {
        private readonly SuffixRecipe _inner = new();

        public override string Kind => Name;

        public override long EstimateBytes(TextShape shape) => _inner.EstimateBytes(shape);

        public override TextIndex Build(IndexText text, IndexBuild build) =>
            new NeverScanningIndex((SuffixIndex)_inner.Build(text, build), build.Memory, pricedLength);
    }
}
