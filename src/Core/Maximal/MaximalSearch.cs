using StringIndex.Indexes;
using StringIndex.Primitives;
using StringIndex.Reading;
using StringIndex.Searching;

namespace StringIndex.Maximal;

/// <summary>One call's search for maximal matches. All its inputs together are the reference.</summary>
internal sealed class MaximalSearch(MaximalQuery query, Execution execution, IReporter reporter)
{
    /// <summary>Asking what is free costs more than a small comparison.</summary>
    private const long AlwaysAllowed = 1 << 25;

    private long? _memoryLimit;

    public SearchCounters Counters { get; } = new();

    /// <summary>The query positions in one piece of work.</summary>
    public int PartLength { get; init; } = 1 << 16;

    /// <summary>The most matches to hold for one step of that work.</summary>
    public int MatchLimit { get; init; } = 1 << 19;

    /// <param name="references">A lone index answers by its structure, if it can. Anything else is read and sampled.</param>
    /// <param name="options">For the reference and the query, which takes the reference's alphabet.</param>
    /// <param name="caseSensitive">Null if the user did not say, so that an index's own setting holds.</param>
    public IEnumerable<MaximalMatch> Run(IReadOnlyList<TextSource> references, ReadOptions options, bool? caseSensitive) =>
        references is [IndexSource source]
            ? source.Use(execution, reporter, index => CompareIndex(index.Checked(options.Alphabet, caseSensitive), options))
            : ReadAndCompare(references, options, caseSensitive);

    private IEnumerable<MaximalMatch> CompareIndex(TextIndex index, ReadOptions options) => index.Text.HasForeignCase
        ? ReadAndCompare([index.Text], options, index.CaseSensitive)
        : Compare(index.Text, index, options);

    private IEnumerable<MaximalMatch> ReadAndCompare(IReadOnlyList<TextSource> references, ReadOptions options, bool? caseSensitive)
    {
        var sound = new List<TextSource>();
        foreach (TextSource reference in references)
        {
            sound.AddRange(reference is not IndexSource source ? [reference] : source.Use<TextSource>(execution, reporter, index =>
            {
                caseSensitive = index.Checked(options.Alphabet, caseSensitive).CaseSensitive;
                return [reference];
            }));
        }

        using var memory = new MemoryArena();
        foreach (MaximalMatch match in Compare(Read(sound, options, caseSensitive == true, memory), null, options))
        {
            yield return match;
        }
    }

    private IndexText Read(IReadOnlyList<TextSource> sources, ReadOptions options, bool caseSensitive, MemoryArena memory)
    {
        IndexTextBuilder builder = null!;
        builder = new IndexTextBuilder(memory, options, caseSensitive, execution, reporter) { Grown = _ => RequireMemory(2 * builder.SizeInBytes) };
        foreach (TextSource source in sources)
        {
            builder.Add(source);
        }

        return builder.Build();
    }

    private IEnumerable<MaximalMatch> Compare(IndexText reference, TextIndex? index, ReadOptions options)
    {
        using var memory = new MemoryArena();
        IndexText queryText = Read(query.Sources, options.Imposing(reference.Rules.Alphabet), reference.Rules.CaseSensitive, memory);
        Strand[] strands = !reference.Rules.IsDna || query.Strands == StrandSelection.Forward ? [Strand.Forward]
            : query.Strands == StrandSelection.Reverse ? [Strand.Reverse]
            : [Strand.Forward, Strand.Reverse];
        Dictionary<Strand, TextPair> pairs = strands.ToDictionary(strand => strand, strand => new TextPair(reference, queryText, strand, memory));
        using MaximalFinder finder = ChooseFinder(reference, index, queryText);
        var search = new PieceSearch(reference, queryText, pairs, finder, query.MinimumLength) { MatchLimit = MatchLimit };
        var output = new MaximalOutput(reference, queryText, query.Unique);
        IEnumerable<List<QueryPiece>> parts = QueryPiece.PartsOf(queryText, strands, query.MinimumLength, Math.Max(PartLength, query.MinimumLength));
        foreach (List<(QueryPiece Piece, List<CommonRun> Runs)> step in OrderedParallel.SelectMany(parts, part => search.Find(part, Counters), execution))
        {
            reporter.Progress("Comparing", (double)step[^1].Piece.To / queryText.Length);
            foreach (MaximalMatch match in step.SelectMany(found => output.Add(found.Piece, found.Runs)))
            {
                yield return match;
            }
        }

        foreach (MaximalMatch match in output.Finish())
        {
            yield return match;
        }
    }

    private MaximalFinder ChooseFinder(IndexText reference, TextIndex? index, IndexText queryText)
    {
        MaximalFinder? own = index?.CreateMaximalFinder(query.MinimumLength, execution);
        MaximalFinder finder = own ?? new SampledFinder(reference, queryText.Length, query.MinimumLength, execution, reporter, RequireMemory);
        Counters.NoteEngine(finder.Engine);
        Counters.Add(finder.Counter, 0);
        Counters.NoteScanned(own is null ? queryText.Records.Count : 0);
        reporter.Verbose(index is not null && own is null
            ? $"A {index.Kind} index cannot find maximal matches, so its own copy of the text is sampled."
            : $"Comparing as {reference.Rules.Alphabet}, with {finder.Engine}.");
        return finder;
    }

    /// <summary>The texts and the samples lie outside the managed heap, where running out ends the process.</summary>
    private void RequireMemory(long bytes)
    {
        if (bytes > AlwaysAllowed && bytes > (_memoryLimit ??= IndexBuilder.DefaultMemoryLimit()))
        {
            throw IndexErrors.ComparisonTooLarge(bytes, _memoryLimit.Value);
        }
    }
}
