using StringIndex.Indexes;
using StringIndex.Indexes.CacheOblivious;
using StringIndex.Indexes.ErrorTrees;
using StringIndex.Indexes.Scaled;
using StringIndex.Indexes.Spine;
using StringIndex.Indexes.Suffix;
using StringIndex.Indexes.Vpac;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Tests.Indexes.Suffix;
using StringIndex.Tests.Support;

namespace StringIndex.Tests.Indexes;

/// <summary>A pattern and a job, as far as an index's claim may depend on them. The length is in characters.</summary>
internal readonly record struct Question(JobKind Kind, int MaxDistance, int Length, bool HasAmbiguityCodes);

/// <summary>An index in the conformance suite.</summary>
/// <param name="Name">Names the tests.</param>
/// <param name="Recipe">Builds it.</param>
/// <param name="Claims">True for what it must answer by its own structure, without scanning.</param>
internal sealed record IndexUnderTest(string Name, IndexRecipe Recipe, Func<Question, bool> Claims)
{
    /// <summary>An index joins the suite with a line here.</summary>
    public static IReadOnlyList<IndexUnderTest> All { get; } =
    [
        new("Plain", new PlainIndex.Recipe(shortest: 1), _ => true),
        new("Plain, declining short patterns", new PlainIndex.Recipe(shortest: 9), question => question.Length >= 9),
        new("Suffix", new SuffixRecipe(), question => question is { Kind: JobKind.Exact, HasAmbiguityCodes: false }),
        new("Suffix, seeds for a short text", new NeverScanningIndex.Recipe(pricedLength: 1000), _ => true),
        new("Suffix, seeds for a genome", new NeverScanningIndex.Recipe(pricedLength: 10_000_000), _ => true),
        new("Spine", new SpineRecipe(), question => question.Kind == JobKind.Exact || question.MaxDistance == 1),
        new("Vpac", new VpacRecipe(8), question => question is { Length: >= 8, HasAmbiguityCodes: false }),
        new(
            "Vp",
            new VpacRecipe(3, allianceCut: false),
            question => question is { Length: >= 3, HasAmbiguityCodes: false }),
        new(
            "Vpac, long window",
            new VpacRecipe(66),
            question => question is { Length: >= 66, HasAmbiguityCodes: false }),
        new("Scaled", new ScaledRecipe(ScaleRounding.Floor, ScaledLayout.Compact), _ => false),
        new("Scaled, expanded", new ScaledRecipe(ScaleRounding.Floor, ScaledLayout.Expanded), _ => false),
        new("Errata", new CacheObliviousRecipe(2, CacheObliviousLayout.Errata), question => question.MaxDistance <= 2),
        new(
            "Checkpoint",
            new CacheObliviousRecipe(2, CacheObliviousLayout.Checkpoint),
            question => question.MaxDistance <= 2),
        new(
            "Checkpoint, every third",
            new CacheObliviousRecipe(1, CacheObliviousLayout.Checkpoint, 3),
            question => question.MaxDistance <= 1),
        .. Enum.GetValues<ErrorTreeIndexing>().Select(indexing =>
            new IndexUnderTest($"ErrorTree, {indexing}", new ErrorTreeRecipe(indexing), _ => true)),
    ];

    public static IReadOnlyDictionary<string, IndexOpener> Openers { get; } =
        new Dictionary<string, IndexOpener>(IndexKinds.Openers)
        {
            [PlainIndex.Name] = PlainIndex.Open,
            [NeverScanningIndex.Name] = NeverScanningIndex.Open,
        };

    public static TheoryData<string> Names => [.. All.Select(index => index.Name)];

    public static IndexUnderTest Named(string name) => All.Single(index => index.Name == name);

    public static TextIndex Open(string path, bool verify = true) =>
        IndexFile.Open(path, verify, new Execution(), new RecordingReporter(), Openers);

    /// <summary>The bytes that a save would write; a real one waits for the disk.</summary>
    public static byte[] Serialize(TextIndex index)
    {
        using var writer = new Storage.IndexWriter(index.Kind);
        using var stream = new MemoryStream();
        using IndexLease lease = index.Lease();
        lease.Index.Text.Save(writer);
        lease.Index.Save(writer);
        writer.WriteTo(stream, new RecordingReporter(), default);
        return stream.ToArray();
    }

    public TextIndex Build(
        TextSource source, ReadOptions options, bool caseSensitive = false, Execution? execution = null) =>
        IndexBuilder.Build(
            Recipe, [source], options, caseSensitive, execution ?? new Execution(), new RecordingReporter());

    public TextIndex Build(Alphabet alphabet, params string[] records) =>
        Build(new StringSource(records), new ReadOptions { Alphabet = alphabet });
}
